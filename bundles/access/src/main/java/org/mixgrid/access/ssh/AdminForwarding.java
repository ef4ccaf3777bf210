package org.mixgrid.access.ssh;

import java.lang.reflect.Type;
import org.apache.sshd.common.session.Session;
import org.apache.sshd.common.util.net.SshdSocketAddress;
import org.apache.sshd.server.forward.ForwardingFilter;

/** Only an admin may tunnel: through the controller, one reaches its devices and its database. */
final class AdminForwarding implements ForwardingFilter {
  @Override
  public boolean canForwardAgent(Session session, String requestType) {
    return SshUser.of(session).isAdmin();
  }

  @Override
  public boolean canForwardX11(Session session, String requestType) {
    return SshUser.of(session).isAdmin();
  }

  @Override
  public boolean canListen(SshdSocketAddress address, Session session) {
    return SshUser.of(session).isAdmin();
  }

  @Override
  public boolean canConnect(Type type, SshdSocketAddress address, Session session) {
    return SshUser.of(session).isAdmin();
  }
}
