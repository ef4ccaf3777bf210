package org.mixgrid.cli.container;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.Map;
import org.apache.sshd.common.util.buffer.ByteArrayBuffer;
import org.jspecify.annotations.Nullable;

/** Sets up the user {@code admin}: a password for REST, and a key for {@code mixgrid shell}. */
public final class Accounts {
  static final String ADMIN = "admin";

  private static final String ROLES = "admin,manager,viewer,systembundles,ssh";
  private static final int PASSWORD_BYTES = 18;

  private final DataFolder folder;

  public Accounts(DataFolder folder) {
    this.folder = folder;
  }

  /** Returns where the user finds the password. */
  public String prepare(@Nullable String givenPassword) throws IOException {
    Path passwordFile = folder.root().resolve("admin-password");
    boolean given = givenPassword != null && !givenPassword.isEmpty();
    if (given) {
      Files.deleteIfExists(passwordFile);
    }
    String password = given ? requireNonNull(givenPassword) : readOrCreate(passwordFile);
    // Locked until the access bundle, which owns the hashes, has taken the password from here.
    PropertyFile.set(folder.etc().resolve("users.properties"), Map.of(ADMIN, "," + ROLES));
    System.setProperty("mixgrid.admin-password", password);

    KeyFile.readOrCreate(folder.hostKey());
    ByteArrayBuffer key = new ByteArrayBuffer();
    key.putRawPublicKey(KeyFile.readOrCreate(folder.shellKey()).getPublic());
    PropertyFile.set(
        folder.etc().resolve("keys.properties"),
        Map.of(ADMIN, Base64.getEncoder().encodeToString(key.getCompactData()) + "," + ROLES));
    return given ? "the password in MIXGRID_ADMIN_PASSWORD" : "the password in " + passwordFile;
  }

  private static String readOrCreate(Path file) throws IOException {
    String password = Files.exists(file) ? Files.readString(file).strip() : "";
    if (password.isEmpty()) {
      password = randomPassword();
      DataFolder.writeSecret(file, (password + "\n").getBytes(UTF_8));
    }
    return password;
  }

  public static String randomPassword() {
    byte[] random = new byte[PASSWORD_BYTES];
    new SecureRandom().nextBytes(random);
    return Base64.getUrlEncoder().encodeToString(random);
  }
}
