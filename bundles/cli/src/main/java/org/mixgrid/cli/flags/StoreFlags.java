package org.mixgrid.cli.flags;

import org.jspecify.annotations.Nullable;
import org.mixgrid.store.Database;
import picocli.CommandLine.Option;

/** The options that say where a controller's store is. */
public final class StoreFlags extends DataFlag {
  @Option(
      names = "--db",
      paramLabel = "JDBC-URL",
      defaultValue = "${env:MIXGRID_DB}",
      description = "PostgreSQL, in place of SQLite in the data folder (default: $MIXGRID_DB).")
  public @Nullable String url;

  public Database database() {
    return Database.of(folder().root(), url);
  }
}
