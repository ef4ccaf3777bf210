package org.mixgrid.access.ssh;

import static java.util.Objects.requireNonNullElseGet;

import javax.security.auth.Subject;
import org.apache.karaf.jaas.boot.principal.RolePrincipal;
import org.apache.karaf.shell.ssh.KarafJaasAuthenticator;
import org.apache.sshd.common.session.Session;

/** Whoever is behind an SSH session; one with no roles before the login. */
record SshUser(Subject subject) {
  static SshUser of(Session session) {
    return new SshUser(
        requireNonNullElseGet(
            session.getAttribute(KarafJaasAuthenticator.SUBJECT_ATTRIBUTE_KEY), Subject::new));
  }

  boolean isAdmin() {
    return hasRole("admin");
  }

  boolean isViewer() {
    return hasRole("viewer");
  }

  private boolean hasRole(String role) {
    return subject.getPrincipals(RolePrincipal.class).stream()
        .anyMatch(principal -> principal.getName().equals(role));
  }
}
