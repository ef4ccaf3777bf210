package org.mixgrid.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.cli.container.Secrets;
import org.mixgrid.cli.context.Console;
import org.mixgrid.cli.flags.StoreFlags;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.store.Backups;
import org.mixgrid.store.Database;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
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

  @Option(
      names = {"--secrets", "--with-secrets"},
      description =
          "Also users, keys, device credentials, pinned host keys and plug-ins: all that a new machine needs.")
  boolean secrets;

  @Option(names = "--json", description = "Print one JSON document.")
  boolean json;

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
    Notices notices = new Notices();
    Map<String, byte[]> files = secrets ? new Secrets(store.folder()).read(notices) : Map.of();
    if (secrets && files.isEmpty()) {
      throw new InvalidInputException(
          "--secrets: no controller has run in "
              + store.folder().root()
              + "; name its folder with --data");
    }
    int intents = Backups.backUp(store.database(), file, files);
    console.print(notices);
    if (json) {
      console.print(Fields.of("intents", intents).put("files", List.copyOf(files.keySet())));
    } else {
      console.print(
          "saved "
              + Words.count(intents, "intent")
              + (secrets ? " and " + Words.count(files.size(), "secret file") : "")
              + " to "
              + file
              + "\n");
    }
    return 0;
  }
}
