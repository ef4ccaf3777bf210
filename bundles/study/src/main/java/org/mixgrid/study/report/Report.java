package org.mixgrid.study.report;

import java.util.List;

/** What a report says, apart from how it is written. */
public record Report(String title, String introduction, List<Section> sections) {}
