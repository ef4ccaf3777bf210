package org.mixgrid.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.formats.Words;
import org.mixgrid.store.Backups;
import org.mixgrid.store.Database;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code mixgrid backup}. */
@Command(
    name = "backup",
    sortOptions = false,
    description = "Copies a controller's store to a file, also while it runs.")
final class BackupCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "A file that does not exist yet.")
  Path file;

  @Mixin StoreFlags store;

  private final Console console;

  BackupCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    if (store.url == null && !Files.exists(store.folder().root().resolve(Database.FILE_NAME))) {
      throw new InvalidInputException(
          "there is no store in " + store.folder().root() + "; name one with --data or --db");
    }
    console.print(
        "saved "
            + Words.count(Backups.backUp(store.database(), file), "intent")
            + " to "
            + file
            + "\n");
    return 0;
  }
}
