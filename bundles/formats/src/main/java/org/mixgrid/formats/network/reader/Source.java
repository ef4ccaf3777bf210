package org.mixgrid.formats.network.reader;

import org.jspecify.annotations.Nullable;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Syntax;
import org.mixgrid.formats.Text;
import org.mixgrid.formats.json.JsonValue;
import org.mixgrid.formats.network.context.NetworkOptions;
import org.mixgrid.formats.network.draft.Draft;
import org.mixgrid.formats.table.TableFinder;
import org.mixgrid.formats.tree.Element;
import org.mixgrid.formats.tree.Xml;

/** A file that may hold a network. It is parsed once, however many formats look at it. */
public final class Source {
  /** Takes each demand of a file. */
  public interface Demands {
    void add(String place, String source, String target, double value);
  }

  final Input input;
  final NetworkOptions options;
  final Notices notices;

  /** Absent if only the network is wanted. */
  final @Nullable Demands demands;

  private final Syntax syntax;
  private @Nullable JsonValue json;
  private @Nullable Element xml;
  private @Nullable TableFinder tables;

  public Source(Input input, NetworkOptions options, Notices notices, @Nullable Demands demands) {
    this.input = input;
    this.options = options;
    this.notices = notices;
    this.demands = demands;
    syntax = Syntax.of(input);
  }

  public Syntax syntax() {
    return syntax;
  }

  Text text() {
    return Text.of(input).noting(notices);
  }

  JsonValue json() {
    if (json == null) {
      json = JsonValue.parse(text());
    }
    return json;
  }

  Element xml() {
    if (xml == null) {
      xml = Xml.parse(Text.of(input), notices);
    }
    return xml;
  }

  public TableFinder tables() {
    if (tables == null) {
      tables = TableFinder.in(input, notices);
    }
    return tables;
  }

  Draft draft(String format) {
    return new Draft(input, format, notices);
  }

  void addDemand(Draft draft, String place, String source, String target, double value) {
    if (demands == null) {
      draft.passedOver.add("its demands");
    } else {
      demands.add(place, source, target, value);
    }
  }
}
