package org.mixgrid.driver.netconf.session;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.device.DeviceConnection;
import org.mixgrid.driver.netconf.ssh.Dialler;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps a session to one device open, and tries again with back-off when there is none. */
public final class SessionKeeper implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(SessionKeeper.class);
  private static final long FIRST_PAUSE_MILLIS = 250;
  private static final long LONGEST_PAUSE_MILLIS = 4000;

  /** What a device must offer to be of use. */
  public interface Requirement {
    void check(RpcSession rpc) throws IOException;
  }

  private interface Attempt {
    RpcSession run() throws IOException;
  }

  private final String node;
  private final Dialler dialler;
  private final Requirement requirement;
  private final Duration replyLimit;
  private final ScheduledExecutorService thread;
  private volatile @Nullable RpcSession session;
  private volatile DeviceConnection connection =
      new DeviceConnection(DeviceConnection.State.CONNECTING, null);
  private volatile Runnable onConnected = () -> {};
  private long pauseMillis = FIRST_PAUSE_MILLIS;

  /** All but {@link #connection} and {@link #close} is for {@code thread} alone. */
  public SessionKeeper(
      String node,
      Dialler dialler,
      Requirement requirement,
      Duration replyLimit,
      ScheduledExecutorService thread) {
    this.node = node;
    this.dialler = dialler;
    this.requirement = requirement;
    this.replyLimit = replyLimit;
    this.thread = thread;
  }

  public DeviceConnection connection() {
    return connection;
  }

  public void onConnected(Runnable listener) {
    onConnected = listener;
  }

  /** Fails at once, with the last attempt's reason, while the next is not due. */
  public RpcSession session() throws IOException {
    RpcSession open = session;
    if (open != null && open.isOpen()) {
      return open;
    }
    if (connection.state() == DeviceConnection.State.UNREACHABLE) {
      throw new IOException(connection.detail());
    }
    return connect();
  }

  /** The first attempt, and the one after a session has ended. */
  public void ensureSoon() {
    later(0, this::session);
  }

  private RpcSession connect() throws IOException {
    RpcSession rpc = null;
    try {
      rpc = new RpcSession(node, dialler.dial(replyLimit), replyLimit);
      requirement.check(rpc);
      session = rpc;
      if (thread.isShutdown()) {
        throw new IOException("the connection has been closed");
      }
      // After a pause, so that a device which hangs up at once is not dialled in a tight loop.
      rpc.onClose(() -> later(FIRST_PAUSE_MILLIS, this::session));
      pauseMillis = FIRST_PAUSE_MILLIS;
      connection = new DeviceConnection(DeviceConnection.State.CONNECTED, null);
      LOG.info("connected to device \"{}\"", node);
      onConnected.run();
      return rpc;
    } catch (IOException | RuntimeException e) {
      Optional.ofNullable(rpc).ifPresent(RpcSession::close);
      String why = requireNonNullElse(e.getMessage(), e.toString());
      if (!why.equals(connection.detail())) {
        LOG.warn("device \"{}\" is unreachable: {}", node, why);
      }
      connection = new DeviceConnection(DeviceConnection.State.UNREACHABLE, why);
      later(pauseMillis, this::connect);
      pauseMillis = Math.min(2 * pauseMillis, LONGEST_PAUSE_MILLIS);
      throw new IOException(why, e);
    }
  }

  private void later(long millis, Attempt attempt) {
    Runnable task =
        () -> {
          try {
            attempt.run();
          } catch (IOException e) {
            LOG.debug("device \"{}\" is still unreachable", node, e);
          }
        };
    try {
      var unused = thread.schedule(task, millis, TimeUnit.MILLISECONDS);
    } catch (RejectedExecutionException closed) {
      LOG.debug("device \"{}\" has been closed", node);
    }
  }

  @Override
  public void close() {
    Optional.ofNullable(session).ifPresent(RpcSession::close);
  }
}
