package org.mixgrid.driver.netconf.session;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mixgrid.driver.netconf.ssh.Dialler;
import org.mixgrid.driver.netconf.wire.Netconf;
import org.mixgrid.driver.netconf.wire.RpcError;
import org.mixgrid.driver.netconf.wire.Xml;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Listens to a device's notifications (RFC 5277), on a connection and a thread of its own. It dials
 * only while the main session is open, so it tries no password that has failed.
 */
public final class Subscriber implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Subscriber.class);
  private static final long FIRST_PAUSE_MILLIS = 250;
  private static final long LONGEST_PAUSE_MILLIS = 60_000;

  private final String node;
  private final Dialler dialler;
  private final Duration replyLimit;
  private volatile Runnable cue = () -> {};
  private volatile @Nullable RpcSession session;
  private @Nullable Thread thread;
  private boolean closed;

  public Subscriber(String node, Dialler dialler, Duration replyLimit) {
    this.node = node;
    this.dialler = dialler;
    this.replyLimit = replyLimit;
  }

  public void onCue(Runnable listener) {
    cue = listener;
  }

  /** For each new main session. */
  public synchronized void follow(RpcSession main) {
    Thread earlier = stop();
    if (!closed && main.has(Netconf.NOTIFICATION)) {
      thread = new Thread(() -> listenWhileOpen(main, earlier), "mixgrid-notifications-" + node);
      thread.setDaemon(true);
      thread.start();
    }
  }

  private void listenWhileOpen(RpcSession main, @Nullable Thread earlier) {
    try {
      // The dialler is for one thread at a time.
      if (earlier != null) {
        earlier.join();
      }
      for (long pause = FIRST_PAUSE_MILLIS;
          main.isOpen();
          pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS)) {
        try (RpcSession rpc = new RpcSession(node, dialler.dial(replyLimit), replyLimit)) {
          session = rpc;
          rpc.subscribe();
          listen(rpc);
        } catch (IOException | RpcError | RuntimeException e) {
          LOG.debug("device \"{}\" sends no notifications, and is only polled", node, e);
        }
        Thread.sleep(pause);
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  private void listen(RpcSession rpc) throws IOException {
    // For what has happened while nobody listened.
    cue.run();
    while (!Thread.currentThread().isInterrupted()) {
      if (Xml.children(rpc.nextMessage()).stream()
          .noneMatch(
              part -> part.getLocalName().matches("netconf-config-change|sysConfigChange"))) {
        cue.run();
      }
    }
  }

  private @Nullable Thread stop() {
    Optional.ofNullable(thread).ifPresent(Thread::interrupt);
    Optional.ofNullable(session).ifPresent(RpcSession::close);
    return thread;
  }

  @Override
  public synchronized void close() {
    closed = true;
    stop();
  }
}
