package org.mixgrid.formats.network;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.network.Network;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Text;
import org.mixgrid.formats.json.JsonValue;
import org.mixgrid.formats.json.NetworkJson;

/** The one way in for a network, wherever one is taken. */
public final class Networks {
  public static final List<String> BUILT_IN = List.of("nsfnet", "usnet");

  private Networks() {}

  public static Network builtIn(String name) {
    return load(name, Path.of(""), NetworkOptions.NONE, new Notices());
  }

  /** A built-in network, or a file relative to {@code folder}. */
  public static Network load(
      String nameOrFile, Path folder, NetworkOptions options, Notices notices) {
    return read(input(nameOrFile, folder), options, notices);
  }

  public static Network read(Input input, NetworkOptions options, Notices notices) {
    JsonValue root = JsonValue.parse(Text.of(input).noting(notices));
    return options.applyTo(NetworkJson.read(root, nameOf(input), options.slots()));
  }

  private static Input input(String nameOrFile, Path folder) {
    if (BUILT_IN.contains(nameOrFile)) {
      try (InputStream in =
          requireNonNull(Networks.class.getResourceAsStream(nameOrFile + ".json"))) {
        return Input.read(nameOrFile, in);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    if (!Files.exists(folder.resolve(nameOrFile))) {
      throw new InvalidInputException(
          nameOrFile
              + ": no such file, and not a built-in network ("
              + String.join(", ", BUILT_IN)
              + ")");
    }
    return Input.file(folder.resolve(nameOrFile), nameOrFile);
  }

  private static String nameOf(Input input) {
    return input.name().replaceFirst(".*[/\\\\]", "").replaceFirst("(?<=.)\\.\\w+$", "");
  }
}
