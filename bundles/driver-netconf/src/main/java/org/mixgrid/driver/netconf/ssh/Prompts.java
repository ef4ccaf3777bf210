package org.mixgrid.driver.netconf.ssh;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.sshd.client.auth.keyboard.UserInteraction;
import org.apache.sshd.client.session.ClientSession;
import org.jspecify.annotations.Nullable;

/**
 * Answers the keyboard-interactive prompts (RFC 4256) of one login. Their words are the device's to
 * choose, so whatever does not ask for the user gets the password. It is given only once: a second
 * question is for a new password or a second factor, or is the first again.
 */
final class Prompts implements UserInteraction {
  private static final Pattern ASKS_FOR_USER =
      Pattern.compile("(?is)(?!.*pass).*\\b(user ?(name|id)?|login( as)?)\\W*");

  private final Credentials credentials;
  private volatile @Nullable String answered;
  private volatile @Nullable String unanswered;

  Prompts(Credentials credentials) {
    this.credentials = credentials;
  }

  boolean gavePassword() {
    return answered != null;
  }

  /** The question at which the login stopped, unless it was the password's again. */
  Optional<String> unanswered() {
    return Optional.ofNullable(unanswered).filter(prompt -> !prompt.equals(answered));
  }

  @Override
  public String @Nullable [] interactive(
      ClientSession session,
      String name,
      String instruction,
      String language,
      String[] prompts,
      boolean[] echo) {
    boolean anyHidden = IntStream.range(0, echo.length).anyMatch(index -> !echo[index]);
    String forPassword = answered;
    String[] answers = new String[prompts.length];
    for (int index = 0; index < prompts.length; index++) {
      String prompt = prompts[index].strip();
      if ((echo[index] && anyHidden) || ASKS_FOR_USER.matcher(prompt).matches()) {
        answers[index] = credentials.username();
      } else if (forPassword == null && credentials.password().isPresent()) {
        answers[index] = credentials.password().get();
        forPassword = prompt;
      } else {
        unanswered = prompt;
        return null;
      }
    }
    answered = forPassword;
    return answers;
  }

  @Override
  public @Nullable String getUpdatedPassword(
      ClientSession session, String prompt, String language) {
    unanswered = prompt.strip();
    return null;
  }
}
