package org.mixgrid.study.report;

/** A claim beside what was measured, and whether the measurement bears it out. */
public record Finding(String claim, String measured, boolean holds) {
  public String verdict() {
    return holds ? "holds" : "does not hold";
  }
}
