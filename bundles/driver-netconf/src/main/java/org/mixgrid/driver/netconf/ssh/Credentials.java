package org.mixgrid.driver.netconf.ssh;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.util.Optional;
import java.util.Properties;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.NamedResource;
import org.apache.sshd.common.config.keys.FilePasswordProvider;
import org.apache.sshd.common.util.security.SecurityUtils;

/**
 * A file of {@code username}, and {@code password} or {@code privateKey}. No message quotes a
 * secret.
 */
public final class Credentials {
  final Path file;
  private final Properties values = new Properties();

  public Credentials(Path file) throws IOException {
    this.file = file;
    try {
      values.load(new StringReader(decode(Files.readAllBytes(file))));
    } catch (IOException | IllegalArgumentException e) {
      throw new IOException(
          file
              + ": "
              + (e instanceof NoSuchFileException
                  ? "no such file"
                  : "cannot be read as a properties file"),
          e);
    }
    if (username().isEmpty()
        || !(values.containsKey("password") || values.containsKey("privateKey"))) {
      throw new IOException(file + ": it needs username, and password or privateKey");
    }
  }

  /** Editors save UTF-8 with or without a mark, UTF-16 with one, or Latin-1. */
  private static String decode(byte[] bytes) {
    if (bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE && (bytes[1] & 0xFE) == 0xFE) {
      return new String(bytes, UTF_16);
    }
    String text = new String(bytes, UTF_8);
    return text.contains("\uFFFD")
        ? new String(bytes, ISO_8859_1)
        : text.replaceFirst("^\uFEFF", "");
  }

  String username() {
    return values.getProperty("username", "").strip();
  }

  Optional<String> password() {
    return Optional.ofNullable(values.getProperty("password"));
  }

  void offerTo(ClientSession session) throws IOException {
    password().ifPresent(session::addPasswordIdentity);
    String key = values.getProperty("privateKey");
    if (key != null) {
      keys(key.strip()).forEach(session::addPublicKeyIdentity);
    }
  }

  private Iterable<KeyPair> keys(String pathOrKey) throws IOException {
    try (InputStream in =
        pathOrKey.startsWith("-----")
            ? new ByteArrayInputStream(pathOrKey.getBytes(UTF_8))
            : Files.newInputStream(file.resolveSibling(pathOrKey))) {
      Iterable<KeyPair> keys =
          SecurityUtils.loadKeyPairIdentities(
              null,
              NamedResource.ofName("privateKey"),
              in,
              FilePasswordProvider.of(values.getProperty("passphrase")));
      if (keys != null) {
        return keys;
      }
      throw new IOException("no key");
    } catch (IOException | GeneralSecurityException | RuntimeException e) {
      throw new IOException(
          file
              + ": privateKey: "
              + (e instanceof NoSuchFileException
                  ? "no such file"
                  : "not a private key in OpenSSH or PEM form, or its passphrase is wrong"),
          e);
    }
  }

  public boolean sameAs(Credentials other) {
    return values.equals(other.values);
  }
}
