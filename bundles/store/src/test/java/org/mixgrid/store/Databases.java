package org.mixgrid.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.UUID;
import org.mixgrid.harness.PostgresFixture;

/** New databases for tests. */
final class Databases {
  private Databases() {}

  /** An empty one of the kind "sqlite" or "postgresql". */
  static Database create(String kind, PostgresFixture postgres, Path folder) {
    return kind.equals("sqlite")
        ? Database.sqlite(folder.resolve("a b?" + UUID.randomUUID() + ".db"))
        : at(postgres.server().url(postgres.newDatabase("UTF8")));
  }

  static Database at(String url) {
    return Database.of(Path.of(""), url);
  }

  /** Fills an empty database with a store that the release of that format wrote. */
  static Database withFormat(int format, Database empty) throws IOException, SQLException {
    try (InputStream in = Databases.class.getResourceAsStream("format-" + format + ".sql")) {
      Site.sql(empty, new String(in.readAllBytes(), UTF_8).lines().toArray(String[]::new));
    }
    return empty;
  }
}
