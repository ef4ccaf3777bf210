package org.mixgrid.driver.netconf.session;

import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.mixgrid.driver.netconf.wire.Netconf;
import org.mixgrid.driver.netconf.wire.RpcError;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps Mixgrid's part of the running configuration in the startup one, on a device that has both.
 * A save that fails does not fail its change, which carries light all the same; it is made up for.
 */
public final class StartupSaver {
  private static final Logger LOG = LoggerFactory.getLogger(StartupSaver.class);

  /** Each save that goes unanswered costs a session, and holds up the changes behind it. */
  private static final Duration AFTER_NO_ANSWER = Duration.ofMinutes(1);

  public interface Comparison {
    /** Whether startup and running agree on all that Mixgrid configures. */
    boolean isSaved(RpcSession rpc) throws IOException, RpcError;
  }

  private final String node;
  private final Comparison comparison;

  /** Only for one session: between two, or before the first, a save may have been cut short. */
  private @Nullable RpcSession knownSavedIn;

  private long nextCatchUpNanos = System.nanoTime();
  private String lastFailure = "";

  public StartupSaver(String node, Comparison comparison) {
    this.node = node;
    this.comparison = comparison;
  }

  /** After a change. */
  void save(RpcSession rpc) {
    if (!rpc.has(Netconf.STARTUP)) {
      return;
    }
    knownSavedIn = null;
    try {
      rpc.command(
          "copy-config",
          copy -> {
            Datastore.STARTUP.addAs("target", copy);
            Datastore.RUNNING.addAs("source", copy);
          });
      noteSaved(rpc);
    } catch (RpcError e) {
      warn(e.words());
    } catch (IOException e) {
      pauseAfter(e);
    }
  }

  /** Saves only if that is due, since a save takes others' unsaved work along. */
  public void catchUp(RpcSession rpc) {
    if (!rpc.has(Netconf.STARTUP)
        || rpc.equals(knownSavedIn)
        || System.nanoTime() - nextCatchUpNanos < 0) {
      return;
    }
    try {
      if (comparison.isSaved(rpc)) {
        noteSaved(rpc);
        return;
      }
      try (Locks unused = Locks.take(rpc)) {
        save(rpc);
      }
    } catch (RpcError e) {
      warn(e.words());
    } catch (LockedException e) {
      warn(String.valueOf(e.getMessage()));
    } catch (IOException e) {
      pauseAfter(e);
    }
  }

  private void noteSaved(RpcSession rpc) {
    knownSavedIn = rpc;
    if (!lastFailure.isEmpty()) {
      LOG.info("device \"{}\" has now saved its configuration", node);
      lastFailure = "";
    }
  }

  private void pauseAfter(IOException failure) {
    nextCatchUpNanos = System.nanoTime() + AFTER_NO_ANSWER.toNanos();
    warn(String.valueOf(failure.getMessage()));
  }

  private void warn(String why) {
    if (!why.equals(lastFailure)) {
      LOG.warn(
          "device \"{}\" has changes that a reboot would lose, as saving failed: {}", node, why);
      lastFailure = why;
    }
  }
}
