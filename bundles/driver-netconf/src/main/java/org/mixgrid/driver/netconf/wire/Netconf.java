package org.mixgrid.driver.netconf.wire;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** The names of RFC 6241, and its hello. */
public final class Netconf {
  public static final String SUBSYSTEM = "netconf";
  public static final String NAMESPACE = "urn:ietf:params:xml:ns:netconf:base:1.0";
  public static final String BASE_1_0 = "urn:ietf:params:netconf:base:1.0";
  public static final String BASE_1_1 = "urn:ietf:params:netconf:base:1.1";
  public static final String CAPABILITY = "urn:ietf:params:netconf:capability:";
  public static final String CANDIDATE = CAPABILITY + "candidate:1.0";
  public static final String WRITABLE_RUNNING = CAPABILITY + "writable-running:1.0";
  public static final String STARTUP = CAPABILITY + "startup:1.0";
  public static final String ROLLBACK_ON_ERROR = CAPABILITY + "rollback-on-error:1.0";

  public static final String NOTIFICATION = CAPABILITY + "notification:1.0";
  public static final String NOTIFICATION_NAMESPACE =
      "urn:ietf:params:xml:ns:netconf:notification:1.0";

  private Netconf() {}

  /**
   * What a peer says of itself.
   *
   * @param capabilities less their parameters
   * @param sessionId empty from a client
   */
  public record Hello(Set<String> capabilities, String sessionId) {}

  /**
   * Exchanges hellos, and chooses the framing. Returns the peer's.
   *
   * @param sessionId a server gives one, and a client none
   */
  public static Hello greet(Framing framing, List<String> capabilities, @Nullable Long sessionId)
      throws IOException {
    Element hello = Xml.message("hello");
    Element list = Xml.add(hello, "capabilities");
    capabilities.forEach(capability -> Xml.addLeaf(list, "capability", capability));
    if (sessionId != null) {
      Xml.addLeaf(hello, "session-id", sessionId);
    }
    framing.send(Xml.write(hello));
    Element answer = Xml.parse(framing.receive());
    if (!"hello".equals(answer.getLocalName())
        || Xml.text(answer, "session-id").isEmpty() == (sessionId == null)) {
      throw new IOException("the first message is not a proper NETCONF hello");
    }
    Set<String> theirs =
        Xml.all(answer, "capabilities/capability").stream()
            .map(capability -> capability.getTextContent().strip().replaceFirst("(?s)\\?.*", ""))
            .collect(Collectors.toSet());
    if (capabilities.contains(BASE_1_1) && theirs.contains(BASE_1_1)) {
      framing.useChunks();
    } else if (!theirs.contains(BASE_1_0)) {
      throw new IOException("the hellos have no version of NETCONF in common");
    }
    return new Hello(theirs, Xml.text(answer, "session-id"));
  }
}
