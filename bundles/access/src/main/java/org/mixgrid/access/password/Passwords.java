package org.mixgrid.access.password;

import java.io.IOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.Map;
import org.apache.karaf.jaas.modules.Encryption;
import org.apache.karaf.jaas.modules.EncryptionService;
import org.mixgrid.formats.Words;
import org.osgi.framework.BundleContext;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Checks passwords for Karaf's realm, and keeps users.properties hashed.
 * etc/org.apache.karaf.jaas.cfg names it, and sets no prefix or suffix: so it is shown whole
 * entries, and Karaf rewrites none.
 */
final class Passwords implements EncryptionService, Encryption {
  private static final Logger LOG = LoggerFactory.getLogger(Passwords.class);

  // Shared with `mixgrid serve`, in the same JVM.
  private static final String ADMIN_PASSWORD_PROPERTY = "mixgrid.admin-password";
  private static final String FAILURE_PROPERTY = "mixgrid.failure";

  /** Lets an editor finish writing. */
  private static final long SETTLE_MILLIS = 50;

  private final PasswordHashes hashes = new PasswordHashes();
  private final Path file;
  private final UsersFile users;
  private final WatchService changes;

  Passwords(BundleContext context) throws IOException {
    String adminPassword = System.clearProperty(ADMIN_PASSWORD_PROPERTY);
    Path etc = Path.of(context.getProperty("karaf.etc"));
    file = etc.resolve("users.properties");
    users = new UsersFile(file, hashes);
    try {
      if (adminPassword != null) {
        users.setPassword("admin", adminPassword);
      }
      changes = etc.getFileSystem().newWatchService();
      etc.register(
          changes, StandardWatchEventKinds.ENTRY_CREATE, StandardWatchEventKinds.ENTRY_MODIFY);
    } catch (IOException e) {
      System.setProperty(FAILURE_PROPERTY, file + ": " + Words.reason(e));
      throw e;
    }
    Thread watcher = new Thread(this::watch, "mixgrid-passwords");
    watcher.setDaemon(true);
    watcher.start();
  }

  void stop() throws IOException {
    changes.close();
  }

  @Override
  public Encryption createEncryption(Map<String, String> options) {
    return this;
  }

  @Override
  public String encryptPassword(String password) {
    return hashes.hash(password);
  }

  @Override
  public boolean checkPassword(String password, String stored) {
    boolean matches = hashes.matches(password, stored);
    if (matches && PasswordHashes.isWeak(stored)) {
      upgrade();
    }
    return matches;
  }

  private void watch() {
    try {
      upgrade();
      while (true) {
        WatchKey key = changes.take();
        Thread.sleep(SETTLE_MILLIS);
        boolean touched =
            key.pollEvents().stream()
                .anyMatch(
                    event -> event.context() == null || event.context().equals(file.getFileName()));
        key.reset();
        if (touched) {
          upgrade();
        }
      }
    } catch (ClosedWatchServiceException | InterruptedException stopped) {
      // The bundle has stopped.
    }
  }

  private void upgrade() {
    try {
      users.upgrade();
    } catch (NoSuchFileException beingSaved) {
      // Its return is another change.
    } catch (IOException e) {
      LOG.warn("cannot hash the passwords in {}: {}", file, Words.reason(e));
    }
  }
}
