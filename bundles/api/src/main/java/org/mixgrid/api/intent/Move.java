package org.mixgrid.api.intent;

/**
 * A lightpath that gave way to a request or a drain, or would. It may be the intent's backup.
 *
 * @param hitless false if the working lightpath went dark before the new one was lit
 */
public record Move(String intent, Lightpath from, Lightpath to, boolean hitless) {
  public Move(String intent, Lightpath from, Lightpath to) {
    this(intent, from, to, true);
  }
}
