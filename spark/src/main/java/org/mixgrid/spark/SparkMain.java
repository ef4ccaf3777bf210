package org.mixgrid.spark;

import org.mixgrid.cli.Main;

/** What {@code spark-submit} starts. */
public final class SparkMain {
  private SparkMain() {}

  @SuppressWarnings("SystemConsoleNull") // That is from Java 22 on, where Spark 4.1 does not run.
  public static void main(String[] args) {
    System.setProperty("mixgrid.terminal", Boolean.toString(System.console() != null));
    int status = Main.runOn(SparkRunner::new, args);
    // In cluster mode, an exit of any kind counts as a failure.
    if (status != 0) {
      System.exit(status);
    }
  }
}
