package org.mixgrid.study.report;

import java.util.List;

/** A part of a report. */
public record Section(
    String title,
    List<String> paragraphs,
    List<? extends Figure> figures,
    List<Finding> findings,
    List<DataTable> tables) {}
