package org.mixgrid.cli.container;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.NoSuchAlgorithmException;
import java.security.interfaces.RSAPrivateCrtKey;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.RSAPublicKeySpec;
import java.util.Base64;
import org.mixgrid.api.InvalidInputException;

/** An RSA key pair in a PKCS #8 PEM file, the form in which Karaf reads its host key. */
public final class RsaKeyFile {
  private RsaKeyFile() {}

  public static KeyPair readOrCreate(Path file) throws IOException {
    if (Files.exists(file)) {
      return read(file);
    }
    try {
      KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
      generator.initialize(2048);
      KeyPair pair = generator.generateKeyPair();
      String body =
          Base64.getMimeEncoder(64, new byte[] {'\n'})
              .encodeToString(pair.getPrivate().getEncoded());
      DataFolder.writeSecret(
          file,
          ("-----BEGIN PRIVATE KEY-----\n" + body + "\n-----END PRIVATE KEY-----\n")
              .getBytes(US_ASCII));
      return pair;
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java runtime has RSA", e);
    }
  }

  static KeyPair read(Path file) throws IOException {
    try {
      byte[] encoded =
          Base64.getMimeDecoder()
              .decode(Files.readString(file, ISO_8859_1).replaceAll("-----[A-Z ]+-----", ""));
      KeyFactory factory = KeyFactory.getInstance("RSA");
      RSAPrivateCrtKey key =
          (RSAPrivateCrtKey) factory.generatePrivate(new PKCS8EncodedKeySpec(encoded));
      return new KeyPair(
          factory.generatePublic(new RSAPublicKeySpec(key.getModulus(), key.getPublicExponent())),
          key);
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      throw new InvalidInputException(
          file + ": not an RSA key in PKCS #8 form; delete it, and the next start makes a new one",
          e);
    }
  }
}
