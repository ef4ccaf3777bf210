package org.mixgrid.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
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
import org.mixgrid.formats.network.NetworkOptions;
import org.mixgrid.formats.network.Networks;
import org.mixgrid.intent.ControllerSetup;
import org.mixgrid.intent.Store;
import org.mixgrid.pce.policy.PathOrder;
import org.mixgrid.pce.policy.PolicySettings;
import org.mixgrid.pce.policy.Reach;

/** Changes as the rows that they set or delete. A later change to a row replaces an earlier one. */
record Rows(Map<String, Optional<String>> documents, Map<String, Optional<String>> intents) {
  Rows() {
    this(new HashMap<>(), new HashMap<>());
  }

  Rows add(List<? extends Store.Change> changes) {
    for (Store.Change change : changes) {
      if (change instanceof Store.IntentChange intent) {
        intents.put(intent.key(), Optional.ofNullable(intent.intent()).map(IntentDocument::write));
      } else if (change instanceof Store.NetworkChange network) {
        put("network", NetworkJson.write(network.network()));
      } else if (change instanceof Store.LinkChange links) {
        put("links", Fields.of("down", new TreeSet<>(links.down())));
      } else if (change instanceof Store.SettingsChange changed) {
        PolicySettings settings = changed.settings();
        put("catalogue", CatalogueJson.write(changed.catalogue()));
        put(
            "settings",
            Fields.of("policy", settings.policy())
                .put("modulation", settings.modulation())
                .put("reach", settings.reach())
                .put("k", settings.k())
                .put("pathOrder", settings.pathOrder())
                .put("moves", settings.moves()));
      }
    }
    return this;
  }

  void add(Rows later) {
    documents.putAll(later.documents);
    intents.putAll(later.intents);
  }

  boolean isEmpty() {
    return documents.isEmpty() && intents.isEmpty();
  }

  void write(Connection connection) throws SQLException {
    Schema.write(connection, Schema.DOCUMENTS, documents);
    Schema.write(connection, Schema.INTENTS, intents);
  }

  /** What the rows of a store say; nothing if no controller has written to it. */
  static Optional<ControllerSetup> read(Connection connection, Database database)
      throws SQLException {
    Map<String, String> documents = Schema.read(connection, Schema.DOCUMENTS);
    Map<String, String> intents = Schema.read(connection, Schema.INTENTS);
    connection.commit();
    if (documents.isEmpty()) {
      return Optional.empty();
    }
    Function<String, Input> document =
        name -> Input.of(database + ": " + name, documents.getOrDefault(name, "{}"));
    JsonValue settings = JsonValue.parse(document.apply("settings"));
    return Optional.of(
        new ControllerSetup(
            Networks.read(document.apply("network"), NetworkOptions.NONE, new Notices()),
            CatalogueJson.read(JsonValue.parse(document.apply("catalogue"))),
            new PolicySettings(
                settings.get("policy").text(),
                settings.get("modulation").word(Modulation.class),
                settings.get("reach").word(Reach.class),
                settings.get("k").integer(),
                settings.find("pathOrder").map(order -> order.word(PathOrder.class)).orElse(null),
                settings.get("moves").integer()),
            ControllerSetup.Timing.DEFAULT,
            JsonValue.parse(document.apply("links")).listOrEmpty("down").stream()
                .map(JsonValue::text)
                .collect(Collectors.toSet()),
            intents.entrySet().parallelStream()
                .map(
                    row ->
                        IntentDocument.read(
                            JsonValue.parse(
                                new Text(
                                    Input.of(database + ": intent " + row.getKey(), row.getValue()),
                                    UTF_8,
                                    0))))
                .toList()));
  }

  private void put(String name, Fields document) {
    documents.put(name, Optional.of(JsonOutput.compact(document)));
  }
}
