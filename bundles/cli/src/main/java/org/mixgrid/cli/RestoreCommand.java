package org.mixgrid.cli;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.cli.container.Secrets;
import org.mixgrid.cli.context.Console;
import org.mixgrid.cli.flags.StoreFlags;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.Fields;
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

  @Option(
      names = "--replace",
      description = "Overwrite a store and secrets that are there already.")
  boolean replace;

  @Option(names = "--json", description = "Print one JSON document.")
  boolean json;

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
      Map<String, byte[]> files = Backups.files(file);
      Secrets secrets = new Secrets(store.folder());
      secrets.check(file, files, replace);
      int intents = Backups.restore(file, store.database(), replace);
      secrets.write(files);
      if (json) {
        console.print(Fields.of("intents", intents).put("files", List.copyOf(files.keySet())));
      } else {
        console.print(
            "restored "
                + Words.count(intents, "intent")
                + " to "
                + store.database()
                + (files.isEmpty()
                    ? ""
                    : ", and "
                        + Words.count(files.size(), "secret file")
                        + " to "
                        + store.folder().root())
                + "\n");
      }
    }
    return 0;
  }
}
