package org.mixgrid.study.report;

import org.jspecify.annotations.Nullable;

/** What it takes to repeat a report. */
public record Provenance(String command, @Nullable Long seed, String version) {}
