package org.mixgrid.access.password;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.generators.OpenBSDBCrypt;

/**
 * A password is kept as the bcrypt hash of its SHA-256 in hexadecimal. So it may be longer than
 * bcrypt's 72 bytes, and an entry that is a bare SHA-256 can be upgraded without its password.
 */
final class PasswordHashes {
  private static final String PREFIX = "{BCRYPT-SHA256}";
  private static final int COST = 10;
  private static final int SALT_BYTES = 16;
  private static final Pattern BARE_DIGEST = Pattern.compile("\\{CRYPT}(\\p{XDigit}{64})\\{CRYPT}");

  /** Karaf replaces this, as in ${env:NAME}, each time it reads the file. */
  private static final Pattern REFERENCE = Pattern.compile("\\$\\{[^}]+}");

  private final SecureRandom random = new SecureRandom();
  private final String pepper = HexFormat.of().formatHex(salt());

  /** For each hash, a quick proof of the password that fits it: only a guess has to be slow. */
  private final Map<String, String> proofs = new ConcurrentHashMap<>();

  String hash(String password) {
    return hashDigest(sha256(Accents.composed(password)));
  }

  /** Whether this is a plain password or a bare SHA-256. */
  static boolean isWeak(String stored) {
    return BARE_DIGEST.matcher(stored).matches()
        || (isPlain(stored) && !REFERENCE.matcher(stored).matches());
  }

  /** The hash that takes the place of a weak entry. */
  String strengthen(String weak) {
    Matcher bare = BARE_DIGEST.matcher(weak);
    return bare.matches()
        ? hashDigest(bare.group(1).toLowerCase(Locale.ROOT))
        : hash(Accents.repaired(weak));
  }

  boolean matches(String password, String stored) {
    // Karaf's own hashing took a password as it had misread it.
    String[] digests =
        Stream.of(Accents.composed(password), password, Accents.misread(password))
            .distinct()
            .map(PasswordHashes::sha256)
            .toArray(String[]::new);
    if (stored.startsWith(PREFIX)) {
      String proof = proofs.getOrDefault(stored, "");
      return Stream.of(digests).anyMatch(digest -> same(proofOf(digest), proof))
          || Stream.of(digests).anyMatch(digest -> fitsSlowly(digest, stored));
    }
    Matcher bare = BARE_DIGEST.matcher(stored);
    String wanted =
        bare.matches()
            ? bare.group(1).toLowerCase(Locale.ROOT)
            : isPlain(stored) ? sha256(stored) : "";
    return Stream.of(digests).anyMatch(digest -> same(digest, wanted));
  }

  /** An empty entry locks its user out, and so does a hash of an unknown kind. */
  private static boolean isPlain(String stored) {
    return !stored.isEmpty() && !stored.startsWith(PREFIX) && !stored.startsWith("{CRYPT}");
  }

  private String hashDigest(String digest) {
    String hash = PREFIX + OpenBSDBCrypt.generate(digest.toCharArray(), salt(), COST);
    proofs.put(hash, proofOf(digest));
    return hash;
  }

  private boolean fitsSlowly(String digest, String stored) {
    try {
      boolean fits =
          OpenBSDBCrypt.checkPassword(stored.substring(PREFIX.length()), digest.toCharArray());
      if (fits) {
        proofs.put(stored, proofOf(digest));
      }
      return fits;
    } catch (RuntimeException damagedHash) {
      return false;
    }
  }

  private String proofOf(String digest) {
    return sha256(pepper + digest);
  }

  private byte[] salt() {
    byte[] salt = new byte[SALT_BYTES];
    random.nextBytes(salt);
    return salt;
  }

  private static boolean same(String first, String second) {
    return MessageDigest.isEqual(first.getBytes(UTF_8), second.getBytes(UTF_8));
  }

  private static String sha256(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    SHA256Digest sha = new SHA256Digest();
    sha.update(bytes, 0, bytes.length);
    byte[] digest = new byte[sha.getDigestSize()];
    sha.doFinal(digest, 0);
    return HexFormat.of().formatHex(digest);
  }
}
