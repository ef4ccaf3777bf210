package org.mixgrid.driver.netconf;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.device.DeviceConnection;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps a session to one device open, and tries again with back-off when there is none. */
final class SessionKeeper implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(SessionKeeper.class);
  private static final long FIRST_PAUSE_MILLIS = 250;
  private static final long LONGEST_PAUSE_MILLIS = 4000;

  private final String node;
  private final Dialler dialler;
  private final Duration replyLimit;
  private final ScheduledExecutorService thread;
  private volatile @Nullable RouterSession session;
  private volatile DeviceConnection connection =
      new DeviceConnection(DeviceConnection.State.CONNECTING, null);
  private volatile Runnable onConnected = () -> {};
  private long pauseMillis = FIRST_PAUSE_MILLIS;

  /** All but {@link #connection} and {@link #close} is for {@code thread} alone. */
  SessionKeeper(
      String node, Dialler dialler, Duration replyLimit, ScheduledExecutorService thread) {
    this.node = node;
    this.dialler = dialler;
    this.replyLimit = replyLimit;
    this.thread = thread;
  }

  DeviceConnection connection() {
    return connection;
  }

  void onConnected(Runnable listener) {
    onConnected = listener;
  }

  /** Fails at once, with the last attempt's reason, while the next is not due. */
  RouterSession session() throws IOException {
    RouterSession open = session;
    if (open != null && open.rpc.isOpen()) {
      return open;
    }
    if (connection.state() == DeviceConnection.State.UNREACHABLE) {
      throw new IOException(connection.detail());
    }
    return connect();
  }

  /** The first attempt, and the one after a session has ended. */
  void ensureSoon() {
    later(
        0,
        () -> {
          try {
            session();
          } catch (IOException e) {
            LOG.debug("device \"{}\" is still unreachable", node, e);
          }
        });
  }

  private RouterSession connect() throws IOException {
    RpcSession rpc = null;
    try {
      rpc = new RpcSession(node, dialler.dial(replyLimit), replyLimit);
      RouterSession opened = new RouterSession(rpc);
      session = opened;
      if (thread.isShutdown()) {
        throw new IOException("the connection has been closed");
      }
      // After a pause, so that a device which hangs up at once is not dialled in a tight loop.
      rpc.onClose(() -> later(FIRST_PAUSE_MILLIS, this::ensureSoon));
      pauseMillis = FIRST_PAUSE_MILLIS;
      connection = new DeviceConnection(DeviceConnection.State.CONNECTED, null);
      LOG.info("connected to device \"{}\"", node);
      onConnected.run();
      return opened;
    } catch (IOException | RuntimeException e) {
      Optional.ofNullable(rpc).ifPresent(RpcSession::close);
      String why = requireNonNullElse(e.getMessage(), e.toString());
      if (!why.equals(connection.detail())) {
        LOG.warn("device \"{}\" is unreachable: {}", node, why);
      }
      connection = new DeviceConnection(DeviceConnection.State.UNREACHABLE, why);
      later(pauseMillis, this::retry);
      pauseMillis = Math.min(2 * pauseMillis, LONGEST_PAUSE_MILLIS);
      throw new IOException(why, e);
    }
  }

  private void retry() {
    try {
      connect();
    } catch (IOException e) {
      LOG.debug("device \"{}\" is still unreachable", node, e);
    }
  }

  private void later(long millis, Runnable task) {
    try {
      var unused = thread.schedule(task, millis, TimeUnit.MILLISECONDS);
    } catch (RejectedExecutionException closed) {
      LOG.debug("device \"{}\" has been closed", node);
    }
  }

  @Override
  public void close() {
    Optional.ofNullable(session).ifPresent(open -> open.rpc.close());
  }
}
