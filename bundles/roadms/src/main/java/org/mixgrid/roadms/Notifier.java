package org.mixgrid.roadms;

import java.io.IOException;
import java.time.Instant;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import org.apache.sshd.common.util.threads.ThreadUtils;
import org.mixgrid.driver.netconf.wire.Framing;
import org.mixgrid.driver.netconf.wire.Netconf;
import org.mixgrid.driver.netconf.wire.Xml;
import org.w3c.dom.Element;

/**
 * Tells one device's subscribers that its alarms have changed, as {@code mixgrid-roadms.yang} has
 * it.
 */
final class Notifier implements AutoCloseable {
  static final String NAMESPACE = "urn:mixgrid:roadms";

  private final Set<Framing> subscribers = ConcurrentHashMap.newKeySet();

  /** So that a subscriber which does not read holds up no device. */
  private final ExecutorService thread =
      ThreadUtils.newSingleThreadExecutor("mixgrid-roadm-notifier");

  void subscribe(Framing session) {
    subscribers.add(session);
  }

  void unsubscribe(Framing session) {
    subscribers.remove(session);
  }

  void alarmsChanged() {
    if (!subscribers.isEmpty() && !thread.isShutdown()) {
      thread.execute(this::send);
    }
  }

  private void send() {
    Element notification = Xml.message(Netconf.NOTIFICATION_NAMESPACE, "notification");
    Xml.addLeaf(notification, "eventTime", Instant.now());
    Xml.add(notification, NAMESPACE, "alarms-changed");
    for (Framing session : subscribers) {
      try {
        session.send(Xml.write(notification));
      } catch (IOException gone) {
        unsubscribe(session);
      }
    }
  }

  @Override
  public void close() {
    thread.shutdownNow();
  }
}
