package org.mixgrid.study.report;

/** A picture that is written as {@code NAME.svg}, with its data beside it. */
public sealed interface Figure permits Chart, LoadMap, SpectrumChart, StackedBars, UpgradeMap {
  String name();

  String svg();

  /** What it shows, as a table with its name. */
  DataTable data();
}
