package org.mixgrid.driver.netconf.session;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.mixgrid.api.device.DeviceException;
import org.mixgrid.driver.netconf.wire.Netconf;
import org.mixgrid.driver.netconf.wire.RpcError;
import org.mixgrid.driver.netconf.wire.Xml;

/**
 * Carries out edits on one device: lock, plan, edit, commit, save, unlock. For its thread alone.
 */
public final class Transactions {
  private static final long LOCK_PAUSE_MILLIS = 100;

  private final String node;
  private final SessionKeeper keeper;
  private final StartupSaver startup;
  private final Duration lockPatience;

  public Transactions(
      String node, SessionKeeper keeper, StartupSaver startup, Duration lockPatience) {
    this.node = node;
    this.keeper = keeper;
    this.startup = startup;
    this.lockPatience = lockPatience;
  }

  /** Refuses a device that takes no edits. */
  public static void requireWritable(RpcSession rpc) throws IOException {
    if (!rpc.has(Netconf.CANDIDATE) && !rpc.has(Netconf.WRITABLE_RUNNING)) {
      throw new IOException("it offers neither :candidate nor :writable-running");
    }
  }

  /**
   * Returns once the edit is in effect.
   *
   * @throws IOException if the device could not be asked, and so is unchanged
   * @throws LockedException if someone's lock has outlasted the patience
   * @throws DeviceException if the device refuses the edit, or may not have made it
   */
  public void run(Edit.Planner planner) throws IOException, LockedException, InterruptedException {
    long deadline = System.nanoTime() + lockPatience.toNanos();
    while (true) {
      try {
        attempt(planner);
        return;
      } catch (LockedException e) {
        if (System.nanoTime() - deadline > 0) {
          throw e;
        }
        Thread.sleep(LOCK_PAUSE_MILLIS);
      }
    }
  }

  private void attempt(Edit.Planner planner) throws IOException, LockedException {
    RpcSession rpc = keeper.session();
    Optional<Edit> edit;
    try (Locks unused = Locks.take(rpc)) {
      edit = planner.plan(rpc);
      if (edit.isPresent()) {
        startup.save(apply(rpc, edit.get()));
      }
    } catch (RpcError e) {
      if (e.isLockConflict()) {
        throw new LockedException(e);
      }
      throw DeviceException.refused(node, e.words());
    }
    if (edit.isEmpty()) {
      startup.catchUp(rpc);
    }
  }

  /**
   * Returns the session that saw the edit in effect, which is a new one if a reply was lost. A
   * checked exception leaves the device unchanged.
   */
  private RpcSession apply(RpcSession rpc, Edit edit) throws IOException, RpcError {
    boolean candidate = Datastore.edited(rpc) == Datastore.CANDIDATE;
    if (candidate) {
      // A commit replaces all of running, and the candidate need not have followed edits to that.
      rpc.command("discard-changes", discard -> {});
    }
    String doubt = "it sent only a warning, and did not make the change";
    try {
      if (send(rpc, edit)) {
        return rpc;
      }
    } catch (RpcError e) {
      if (candidate) {
        rpc.cleanUp("discard-changes", discard -> {});
      } else if (!rpc.has(Netconf.ROLLBACK_ON_ERROR)) {
        throw DeviceException.failed(node, e.words());
      }
      throw e;
    } catch (IOException e) {
      doubt = requireNonNullElse(e.getMessage(), e.toString());
    }
    String why = doubt;
    return witness(edit).orElseThrow(() -> DeviceException.failed(node, why));
  }

  /** Whether the device said a plain {@code ok} to each step. */
  private static boolean send(RpcSession rpc, Edit edit) throws IOException, RpcError {
    Datastore target = Datastore.edited(rpc);
    boolean edited =
        rpc.command(
            "edit-config",
            request -> {
              target.addAs("target", request);
              if (target == Datastore.RUNNING && rpc.has(Netconf.ROLLBACK_ON_ERROR)) {
                Xml.addLeaf(request, "error-option", "rollback-on-error");
              }
              edit.addTo(Xml.add(request, "config"));
            });
    boolean committed = target == Datastore.RUNNING || rpc.command("commit", commit -> {});
    return edited && committed;
  }

  /** A session that shows the edit in effect. None is no refusal: the device may still be at it. */
  private Optional<RpcSession> witness(Edit edit) {
    try {
      RpcSession rpc = keeper.session();
      return edit.isInEffect(rpc) ? Optional.of(rpc) : Optional.empty();
    } catch (IOException | RpcError e) {
      return Optional.empty();
    }
  }
}
