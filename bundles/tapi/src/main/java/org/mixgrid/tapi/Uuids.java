package org.mixgrid.tapi;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/**
 * The UUIDs of one network: version 5 (RFC 4122) of what each thing is, so they need no storing.
 * For one thread at a time.
 */
final class Uuids {
  private static final UUID URL_NAMESPACE = UUID.fromString("6ba7b811-9dad-11d1-80b4-00c04fd430c8");
  private static final long LEAST_PORT_NUMBER = 100_000_000_000L;
  private static final int LAST_GROUP = 24;

  private final MessageDigest sha1 = DigestUtils.getSha1Digest();
  private final UUID namespace;
  private final Map<String, String> nodes = new HashMap<>();
  private final Map<List<String>, String> edgePoints = new HashMap<>();
  final String topology;

  Uuids(String networkName) {
    namespace = version5(URL_NAMESPACE, "mixgrid:" + networkName);
    topology = of("topology");
  }

  String of(String... parts) {
    return version5(namespace, String.join("\n", parts)).toString();
  }

  String node(String id) {
    return nodes.computeIfAbsent(id, unused -> of("node", id));
  }

  String edgePoint(String node, String port) {
    return edgePoints.computeIfAbsent(List.of(node, port), unused -> of("nep", node, port));
  }

  /** Given the node that it leaves, where each direction is a link of its own. */
  String link(String id, @Nullable String from) {
    return from == null ? of("link", id) : of("link", id, from);
  }

  /** ONOS reads its last group as a decimal port number. */
  String interfacePoint(String node) {
    String plain = of("sip", node);
    return plain.substring(0, LAST_GROUP)
        + (LEAST_PORT_NUMBER
            + Long.parseLong(plain.substring(LAST_GROUP), 16) % (9 * LEAST_PORT_NUMBER));
  }

  private UUID version5(UUID space, String name) {
    sha1.update(
        ByteBuffer.allocate(2 * Long.BYTES)
            .putLong(space.getMostSignificantBits())
            .putLong(space.getLeastSignificantBits())
            .array());
    ByteBuffer hash = ByteBuffer.wrap(sha1.digest(name.getBytes(UTF_8)));
    return new UUID(
        (hash.getLong() & ~0xF000L) | 0x5000L, (hash.getLong() & (-1L >>> 2)) | Long.MIN_VALUE);
  }
}
