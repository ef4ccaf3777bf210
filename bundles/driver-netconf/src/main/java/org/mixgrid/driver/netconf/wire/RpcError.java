package org.mixgrid.driver.netconf.wire;

import java.util.Map;
import java.util.TreeMap;
import org.w3c.dom.Element;

/** An {@code rpc-error}: the peer has understood, and says no. */
public final class RpcError extends Exception {
  private static final long serialVersionUID = 1;

  private final String type;
  private final String tag;
  private final transient Map<String, String> info;

  /**
   * With a tag and its {@code error-info} from appendix A of RFC 6241.
   *
   * @param type {@code rpc}, {@code protocol} or {@code application}
   */
  public RpcError(String type, String tag, String message, Map<String, String> info) {
    super(message);
    this.type = type;
    this.tag = tag;
    this.info = info;
  }

  public RpcError(String type, String tag, String message) {
    this(type, tag, message, Map.of());
  }

  /** Read from a reply. */
  public static RpcError of(Element error) {
    String holder = Xml.text(error, "error-info/session-id");
    String path = Xml.text(error, "error-path");
    String message =
        Xml.text(error, "error-message")
            + (holder.isEmpty() ? "" : " [session " + holder + "]")
            + (path.isEmpty() ? "" : " at " + path);
    return new RpcError(
        Xml.text(error, "error-type"),
        Xml.text(error, "error-tag"),
        message.strip(),
        holder.isEmpty() ? Map.of() : Map.of("session-id", holder));
  }

  public void addTo(Element reply) {
    Element error = Xml.add(reply, "rpc-error");
    Xml.addLeaf(error, "error-type", type);
    Xml.addLeaf(error, "error-tag", tag);
    Xml.addLeaf(error, "error-severity", "error");
    Xml.addLeaf(error, "error-message", String.valueOf(getMessage()));
    if (!info.isEmpty()) {
      Element details = Xml.add(error, "error-info");
      new TreeMap<>(info).forEach((name, value) -> Xml.addLeaf(details, name, value));
    }
  }

  public String tag() {
    return tag;
  }

  /** Whether a lock stood in the way. */
  public boolean isLockConflict() {
    return tag.equals("lock-denied") || tag.equals("in-use");
  }

  /** The session that has the lock; empty if the peer does not say. */
  public String lockHolder() {
    return info.getOrDefault("session-id", "");
  }

  /** The peer's own words. */
  public String words() {
    return (getMessage() + " (" + tag + ")").strip();
  }
}
