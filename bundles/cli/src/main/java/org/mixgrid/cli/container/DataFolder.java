package org.mixgrid.cli.container;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.UnavailableException;
import org.mixgrid.formats.Words;

/** The folder that holds every file which a controller writes. */
public record DataFolder(Path root) {
  private static final FileAttribute<?> OWNER_ONLY =
      PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"));

  Path etc() {
    return root.resolve("etc");
  }

  /**
   * What is made anew at each start, Karaf's bundle cache included: a crash cannot leave it broken.
   */
  public Path runtime() {
    return root.resolve("runtime");
  }

  public Path logFile() {
    return root.resolve("log/karaf.log");
  }

  Path hostKey() {
    return etc().resolve("host.key");
  }

  Path shellKey() {
    return root.resolve("shell-key");
  }

  /** Creates the folder if need be, and keeps other controllers out until the result is closed. */
  public Closeable lock() throws IOException {
    FileChannel channel;
    try {
      Files.createDirectories(root);
      channel =
          FileChannel.open(
              root.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw unwritable(e);
    }
    if (channel.tryLock() == null) {
      channel.close();
      throw new UnavailableException(
          "the data folder "
              + root
              + " is in use by another controller; choose another with --data");
    }
    return channel;
  }

  /** Tells {@code mixgrid shell} where the controller listens. */
  public void publish(Endpoints endpoints) throws IOException {
    Files.write(
        endpointsFile(),
        List.of(
            endpoints.address().getHostAddress(),
            Integer.toString(endpoints.httpPort()),
            Integer.toString(endpoints.sshPort())));
  }

  Endpoints endpoints() throws IOException {
    List<String> lines =
        Files.exists(endpointsFile()) ? Files.readAllLines(endpointsFile()) : List.of();
    if (lines.size() != 3) {
      throw notRunning();
    }
    return Endpoints.of(
        lines.get(0), Integer.parseInt(lines.get(1)), Integer.parseInt(lines.get(2)), null);
  }

  UnavailableException notRunning() {
    return new UnavailableException(
        "no controller is running in "
            + root
            + "; start one with 'mixgrid serve', or name its folder with --data");
  }

  /** Replaces a file in one step, so that it is never half written or readable by others. */
  public static void writeSecret(Path file, byte[] content) throws IOException {
    Path temporary = Files.createTempFile(file.getParent(), ".new", null, OWNER_ONLY);
    try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
      Channels.newOutputStream(channel).write(content);
      channel.force(true);
    }
    Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
  }

  private Path endpointsFile() {
    return runtime().resolve("endpoints");
  }

  public Path createFolder(String name) {
    try {
      return Files.createDirectories(root.resolve(name));
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  private InvalidInputException unwritable(IOException cause) {
    return new InvalidInputException(
        "--data: cannot write to " + root + ": " + Words.reason(cause), cause);
  }

  Path deployFolder() {
    return root.resolve("deploy");
  }

  public boolean hasDeployedBundles() {
    String[] names = deployFolder().toFile().list();
    return names != null && names.length > 0;
  }

  public void deploy(Path jar) throws IOException {
    Files.copy(jar, deployFolder().resolve(jar.getFileName()), StandardCopyOption.REPLACE_EXISTING);
  }
}
