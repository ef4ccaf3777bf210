package org.mixgrid.harness;

import com.fasterxml.jackson.databind.JsonNode;

/** What a finished command gave. */
public record Outcome(int status, String out, String err) {
  /** The output of a command that must have succeeded. */
  public String succeeded() {
    if (status != 0) {
      throw new IllegalStateException("exit " + status + ": " + err);
    }
    return out;
  }

  public JsonNode json() {
    return Reply.parse(succeeded());
  }
}
