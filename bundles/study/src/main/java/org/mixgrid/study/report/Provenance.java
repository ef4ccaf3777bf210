package org.mixgrid.study.report;

/** What it takes to repeat a report. */
public record Provenance(String command, long seed, String version) {}
