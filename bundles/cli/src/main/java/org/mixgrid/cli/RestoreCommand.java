package org.mixgrid.cli;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Words;
import org.mixgrid.store.Backups;
import org.mixgrid.store.Database;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mixgrid restore}. */
@Command(
    name = "restore",
    sortOptions = false,
    description = "Fills the store of a stopped controller from a backup.")
final class RestoreCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "A file from 'mixgrid backup'.")
  Path file;

  @Mixin StoreFlags store;

  @Option(names = "--replace", description = "Overwrite a store that is there already.")
  boolean replace;

  private final Console console;

  RestoreCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    if (!Database.isSqliteFile(Input.largeFile(file))) {
      throw new InvalidInputException(file + ": not a file from 'mixgrid backup'");
    }
    try (Closeable lock = store.folder().lock()) {
      console.print(
          "restored "
              + Words.count(Backups.restore(file, store.database(), replace), "intent")
              + " to "
              + store.database()
              + "\n");
    }
    return 0;
  }
}
