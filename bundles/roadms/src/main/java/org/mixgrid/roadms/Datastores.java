package org.mixgrid.roadms;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mixgrid.driver.netconf.wire.RpcError;
import org.w3c.dom.Element;

/** One device's configurations, and the sessions that lock them. */
final class Datastores {
  static final String RUNNING = "running";
  static final String CANDIDATE = "candidate";
  static final String STARTUP = "startup";

  private final Hardware hardware;
  private final boolean detachedCandidate;
  private final Map<String, Long> lockHolders = new HashMap<>();
  private Configuration running = Configuration.EMPTY;
  private Configuration startup = Configuration.EMPTY;

  /** What a detached candidate holds while it has no changes. */
  private Configuration snapshot = Configuration.EMPTY;

  /** Absent while it has no changes. */
  private @Nullable Configuration candidate;

  Datastores(Hardware hardware, boolean detachedCandidate) {
    this.hardware = hardware;
    this.detachedCandidate = detachedCandidate;
  }

  synchronized void addTo(
      Element data, String datastore, Predicate<String> wanted, boolean withState) {
    hardware.addTo(data, content(datastore), wanted, withState);
  }

  /** All or nothing. The candidate may be unfit for the hardware until it is committed. */
  synchronized void edit(
      long session, String datastore, Element config, String defaultOperation, boolean testOnly)
      throws RpcError {
    requireAccess(session, datastore);
    Configuration edited = content(datastore).edited(config, defaultOperation);
    if (testOnly) {
      hardware.check(edited);
    } else if (datastore.equals(RUNNING)) {
      hardware.apply(edited);
      running = edited;
    } else {
      candidate = edited;
    }
  }

  synchronized void validate(String datastore) throws RpcError {
    hardware.check(content(datastore));
  }

  synchronized void commit(long session) throws RpcError {
    requireAccess(session, RUNNING);
    requireAccess(session, CANDIDATE);
    hardware.apply(content(CANDIDATE));
    running = content(CANDIDATE);
    resetCandidate();
  }

  synchronized void discard(long session) throws RpcError {
    requireAccess(session, CANDIDATE);
    resetCandidate();
  }

  synchronized void save(long session) throws RpcError {
    requireAccess(session, STARTUP);
    startup = running;
  }

  synchronized void reboot() {
    lockHolders.clear();
    running = startup;
    hardware.reboot(startup);
    resetCandidate();
  }

  private void resetCandidate() {
    candidate = null;
    snapshot = running;
  }

  synchronized void lock(long session, String datastore) throws RpcError {
    Long holder = lockHolders.get(datastore);
    if (holder != null || (datastore.equals(CANDIDATE) && candidate != null)) {
      throw new RpcError(
          "protocol",
          "lock-denied",
          datastore + (holder != null ? " is locked" : " has changes that are not committed"),
          Map.of("session-id", String.valueOf(requireNonNullElse(holder, 0L))));
    }
    lockHolders.put(datastore, session);
  }

  synchronized void unlock(long session, String datastore) throws RpcError {
    if (!release(session, datastore)) {
      throw new RpcError(
          "protocol", "operation-failed", "this session has no lock on " + datastore);
    }
  }

  synchronized void endSession(long session) {
    release(session, RUNNING);
    release(session, CANDIDATE);
    release(session, STARTUP);
  }

  private boolean release(long session, String datastore) {
    boolean held = lockHolders.remove(datastore, session);
    if (held && datastore.equals(CANDIDATE)) {
      candidate = null;
    }
    return held;
  }

  private Configuration content(String datastore) {
    return switch (datastore) {
      case CANDIDATE -> requireNonNullElse(candidate, detachedCandidate ? snapshot : running);
      case STARTUP -> startup;
      default -> running;
    };
  }

  private void requireAccess(long session, String datastore) throws RpcError {
    long holder = lockHolders.getOrDefault(datastore, session);
    if (holder != session) {
      throw new RpcError("protocol", "in-use", datastore + " is locked by session " + holder);
    }
  }
}
