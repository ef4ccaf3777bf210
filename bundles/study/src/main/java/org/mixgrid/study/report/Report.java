package org.mixgrid.study.report;

import java.util.List;
import java.util.stream.Stream;

/** What a report says, apart from how it is written. */
public record Report(String title, String introduction, List<Section> sections) {
  /** With further sections at its end. */
  public Report with(List<Section> more) {
    return new Report(
        title, introduction, Stream.concat(sections.stream(), more.stream()).toList());
  }
}
