package org.mixgrid.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.mixgrid.api.policy.Modulation;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Text;
import org.mixgrid.formats.json.CatalogueJson;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.formats.json.JsonOutput;
import org.mixgrid.formats.json.JsonValue;
import org.mixgrid.formats.json.NetworkJson;
import org.mixgrid.formats.network.Networks;
import org.mixgrid.formats.network.context.NetworkOptions;
import org.mixgrid.intent.ControllerSetup;
import org.mixgrid.intent.store.Store;
import org.mixgrid.pce.policy.PathOrder;
import org.mixgrid.pce.policy.PolicySettings;
import org.mixgrid.pce.policy.Reach;

/** Turns the controller's changes into rows, and rows into what a controller starts from. */
final class Rows {
  /**
   * @param setup absent if no controller has written to the store
   * @param rows those that were parsed, whose intents now share their memory with the setup
   */
  record Parsed(Optional<ControllerSetup> setup, List<Row> rows) {}

  private static final String NOTE = "note ";

  private Rows() {}

  static Map<String, String> notes(List<Row> found) {
    return found.stream()
        .filter(row -> row.id().table() == Table.DOCUMENTS && row.id().name().startsWith(NOTE))
        .collect(Collectors.toMap(row -> row.id().name().substring(NOTE.length()), Row::document));
  }

  static List<Row> of(List<? extends Store.Change> changes) {
    List<Row> rows = new ArrayList<>(changes.size());
    for (Store.Change change : changes) {
      if (change instanceof Store.IntentChange intent) {
        Row.Id id = new Row.Id(Table.INTENTS, intent.key());
        rows.add(intent.intent() == null ? Row.delete(id) : intent(id, intent.intent()));
      } else if (change instanceof Store.NetworkChange network) {
        rows.add(document("network", () -> NetworkJson.write(network.network())));
        rows.add(document("catalogue", () -> CatalogueJson.write(network.catalogue())));
      } else if (change instanceof Store.LinkChange links) {
        rows.add(document("links", () -> LinksDocument.write(links.links())));
      } else if (change instanceof Store.NoteChange note) {
        Row.Id id = new Row.Id(Table.DOCUMENTS, NOTE + note.name());
        String text = note.text();
        rows.add(text == null ? Row.delete(id) : Row.set(id, () -> text));
      } else if (change instanceof Store.SettingsChange changed) {

        rows.add(document("settings", () -> write(changed.settings())));
      }
    }
    return rows;
  }

  /** The intents keep the order of their rows. */
  static Parsed parse(List<Row> found, Database database) {
    List<Row> rows = new ArrayList<>(found.size());
    List<Row> intentRows = new ArrayList<>(found.size());
    Map<String, String> documents = new HashMap<>();
    for (Row row : found) {
      if (row.id().table() == Table.INTENTS) {
        intentRows.add(row);
      } else {
        rows.add(row);
        documents.put(row.id().name(), row.document());
      }
    }
    if (documents.isEmpty()) {
      return new Parsed(Optional.empty(), found);
    }
    List<Store.SavedIntent> intents =
        intentRows.parallelStream().map(row -> readIntent(row, database)).toList();
    for (int index = 0; index < intents.size(); index++) {
      Row row = intentRows.get(index);
      rows.add(intent(row.id(), intents.get(index)).numbered(row.written()));
    }
    Function<String, Input> document =
        name -> Input.of(database + ": " + name, documents.getOrDefault(name, "{}"));
    ControllerSetup setup =
        new ControllerSetup(
            Networks.read(document.apply("network"), NetworkOptions.NONE, new Notices()),
            CatalogueJson.read(JsonValue.parse(document.apply("catalogue"))),
            readSettings(JsonValue.parse(document.apply("settings"))),
            ControllerSetup.Timing.DEFAULT,
            LinksDocument.read(JsonValue.parse(document.apply("links"))),
            intents);
    return new Parsed(Optional.of(setup), rows);
  }

  private static Row intent(Row.Id id, Store.SavedIntent intent) {
    return Row.set(id, () -> IntentDocument.write(intent));
  }

  private static Row document(String name, Supplier<Fields> document) {
    return Row.set(new Row.Id(Table.DOCUMENTS, name), () -> JsonOutput.compact(document.get()));
  }

  private static Store.SavedIntent readIntent(Row row, Database database) {
    Input input = Input.of(database + ": intent " + row.id().name(), row.document());
    return IntentDocument.read(JsonValue.parse(new Text(input, UTF_8, 0)));
  }

  private static Fields write(PolicySettings settings) {
    return Fields.of("policy", settings.policy())
        .put("modulation", settings.modulation())
        .put("reach", settings.reach())
        .put("k", settings.k())
        .put("pathOrder", settings.pathOrder())
        .put("moves", settings.moves());
  }

  private static PolicySettings readSettings(JsonValue settings) {
    return new PolicySettings(
        settings.get("policy").text(),
        settings.get("modulation").word(Modulation.class),
        settings.get("reach").word(Reach.class),
        settings.get("k").integer(),
        settings.find("pathOrder").map(order -> order.word(PathOrder.class)).orElse(null),
        settings.get("moves").integer());
  }
}
