package org.mixgrid.cli.container;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Words;

/**
 * What a controller needs of its data folder besides the store: users, keys, credentials, pinned
 * host keys and plug-ins.
 */
public record Secrets(DataFolder folder) {
  private static final List<String> PLACES =
      List.of(
          "admin-password",
          "shell-key",
          "etc/host.key",
          "etc/users.properties",
          "etc/keys.properties",
          "credentials",
          "host-keys",
          "deploy");

  /** By their names within the folder. */
  public Map<String, byte[]> read(Notices notices) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    for (Path place : PLACES.stream().map(folder.root()::resolve).filter(Files::exists).toList()) {
      try (Stream<Path> found = Files.walk(place, FileVisitOption.FOLLOW_LINKS)) {
        for (Path file : found.filter(Files::isRegularFile).toList()) {
          files.put(folder.root().relativize(file).toString(), Files.readAllBytes(file));
        }
      }
    }
    for (String name : files.keySet()) {
      if (name.startsWith("credentials/") && name.endsWith(".properties")) {
        Pattern.compile("(?m)^\\h*privateKey\\h*[=:]\\h*(/.*|\\.\\..*)")
            .matcher(new String(files.get(name), UTF_8))
            .results()
            .forEach(
                key ->
                    notices.warning(
                        name
                            + ": its key "
                            + key.group(1)
                            + " lies outside credentials/; copy that yourself"));
      }
    }
    return files;
  }

  /** Call this before anything is changed. */
  public void check(Path backup, Map<String, byte[]> files, boolean replace) throws IOException {
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      String name = file.getKey();
      if (PLACES.stream().noneMatch(place -> name.equals(place) || name.startsWith(place + "/"))
          || name.matches("(?s).*(/\\.\\.?(/|$)|\\x00).*")) {
        throw new InvalidInputException(
            backup + ": it holds " + Words.quote(name) + ", which no backup of Mixgrid's has");
      }
      Path target = folder.root().resolve(name);
      if (!replace
          && Files.exists(target)
          && !Arrays.equals(Files.readAllBytes(target), file.getValue())) {
        throw new InvalidInputException(target + " is there already; --replace overwrites it");
      }
    }
  }

  public void write(Map<String, byte[]> files) throws IOException {
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Path target = folder.root().resolve(file.getKey());
      Files.createDirectories(target.getParent());
      DataFolder.writeSecret(target, file.getValue());
    }
  }
}
