package org.mixgrid.cli.container;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.Key;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.interfaces.ECPublicKey;
import java.security.interfaces.RSAPrivateCrtKey;
import java.security.spec.ECGenParameterSpec;
import java.security.spec.ECPoint;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.RSAPublicKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mixgrid.api.InvalidInputException;

/** An SSH key pair in a PEM file with PKCS #8, the form in which Karaf reads its host key. */
public final class KeyFile {
  private static final Pattern BLOCK =
      Pattern.compile("-----BEGIN (PRIVATE|PUBLIC) KEY-----([^-]+)");

  private KeyFile() {}

  /** A new one is ECDSA, since making an RSA key would hold up the start. */
  public static KeyPair readOrCreate(Path file) throws IOException {
    if (Files.exists(file)) {
      return read(file);
    }
    try {
      KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
      generator.initialize(new ECGenParameterSpec("secp256r1"));
      KeyPair pair =
          Stream.generate(generator::generateKeyPair)
              .filter(KeyFile::suitsKaraf)
              .findFirst()
              .orElseThrow();
      DataFolder.writeSecret(
          file,
          (pem("PRIVATE", pair.getPrivate()) + pem("PUBLIC", pair.getPublic())).getBytes(US_ASCII));
      return pair;
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this Java runtime lacks the curve P-256", e);
    }
  }

  /** Karaf reads a public key's coordinates as signed numbers. */
  private static boolean suitsKaraf(KeyPair pair) {
    ECPoint point = ((ECPublicKey) pair.getPublic()).getW();
    return point.getAffineX().bitLength() < 256 && point.getAffineY().bitLength() < 256;
  }

  private static String pem(String kind, Key key) {
    return "-----BEGIN %s KEY-----\n%s\n-----END %s KEY-----\n"
        .formatted(
            kind,
            Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(key.getEncoded()),
            kind);
  }

  /** An ECDSA key with its public half, or an RSA key, which holds its own. */
  static KeyPair read(Path file) throws IOException {
    try {
      Map<String, byte[]> blocks = new HashMap<>();
      BLOCK
          .matcher(Files.readString(file, ISO_8859_1))
          .results()
          .forEach(
              block -> blocks.put(block.group(1), Base64.getMimeDecoder().decode(block.group(2))));
      byte[] publicHalf = blocks.get("PUBLIC");
      KeyFactory factory = KeyFactory.getInstance(publicHalf == null ? "RSA" : "EC");
      PrivateKey key =
          factory.generatePrivate(
              new PKCS8EncodedKeySpec(blocks.getOrDefault("PRIVATE", new byte[0])));
      return new KeyPair(
          factory.generatePublic(
              key instanceof RSAPrivateCrtKey rsa
                  ? new RSAPublicKeySpec(rsa.getModulus(), rsa.getPublicExponent())
                  : new X509EncodedKeySpec(requireNonNullElse(publicHalf, new byte[0]))),
          key);
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      throw new InvalidInputException(
          file + ": not a key in PKCS #8 form; delete it, and the next start makes a new one", e);
    }
  }
}
