package org.mixgrid.driver.netconf.ssh;

import java.io.IOException;
import java.security.KeyPair;
import java.time.Duration;
import org.apache.sshd.client.auth.password.PasswordAuthenticationReporter;
import org.apache.sshd.client.auth.pubkey.PublicKeyAuthenticationReporter;
import org.apache.sshd.client.future.AuthFuture;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.SshConstants;
import org.apache.sshd.common.SshException;

/**
 * One attempt to log in, which knows whether the device may have counted it against the account.
 */
final class Login {
  /** Servers put off their answer to a wrong password, and some are slow with a right one. */
  private static final int VERDICT_TIME_LIMITS = 2;

  private final Credentials credentials;
  private final Prompts prompts;
  private volatile boolean offered;

  Login(Credentials credentials) {
    this.credentials = credentials;
    prompts = new Prompts(credentials);
  }

  /**
   * Returns once logged in.
   *
   * @throws Refusal however it fails after a password or key was offered: a server may say no, hang
   *     up or stay silent
   */
  void perform(ClientSession session, Duration timeLimit) throws IOException {
    credentials.offerTo(session);
    session.setUserInteraction(prompts);
    noteOffers(session);
    AuthFuture verdict = session.auth();
    try {
      boolean slow = !verdict.await(timeLimit) && hasOffered();
      verdict.verify(slow ? timeLimit.multipliedBy(VERDICT_TIME_LIMITS) : Duration.ofMillis(1));
    } catch (IOException e) {
      if (e instanceof SshException ssh
          && ssh.getDisconnectCode()
              == SshConstants.SSH2_DISCONNECT_NO_MORE_AUTH_METHODS_AVAILABLE) {
        throw refusal("it refuses");
      }
      if (hasOffered()) {
        throw refusal(session.isOpen() ? "it does not answer" : "it hangs up at");
      }
      throw e;
    }
  }

  private boolean hasOffered() {
    return offered || prompts.gavePassword();
  }

  private void noteOffers(ClientSession session) {
    session.setPasswordAuthenticationReporter(
        new PasswordAuthenticationReporter() {
          @Override
          public void signalAuthenticationAttempt(
              ClientSession from, String service, String old, boolean changed, String password) {
            offered = true;
          }
        });
    session.setPublicKeyAuthenticationReporter(
        new PublicKeyAuthenticationReporter() {
          @Override
          public void signalAuthenticationAttempt(
              ClientSession from, String service, KeyPair key, String signature) {
            offered = true;
          }
        });
  }

  private Refusal refusal(String how) {
    String question =
        prompts
            .unanswered()
            .map(", and asks \"%s\", to which there is no answer"::formatted)
            .orElse("");
    return new Refusal(
        "%s the login as \"%s\"%s; check the password or key in %s"
            .formatted(how, credentials.username(), question, credentials.file),
        credentials,
        System.nanoTime());
  }
}
