package org.mixgrid.driver.netconf.session;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.mixgrid.driver.netconf.wire.Netconf;
import org.mixgrid.driver.netconf.wire.RpcError;

/** Keeps everyone else from changing a device's configuration, until it is closed. */
final class Locks implements AutoCloseable {
  private final RpcSession rpc;
  private final Deque<Datastore> held = new ArrayDeque<>();

  private Locks(RpcSession rpc) {
    this.rpc = rpc;
  }

  /** All or none, and without waiting. */
  static Locks take(RpcSession rpc) throws IOException, RpcError, LockedException {
    Locks locks = new Locks(rpc);
    try {
      locks.lock(Datastore.edited(rpc));
      if (Datastore.edited(rpc) == Datastore.CANDIDATE) {
        locks.lockRunningToo();
      }
      return locks;
    } catch (RpcError e) {
      locks.close();
      if (isBusy(e)) {
        throw new LockedException(e);
      }
      throw e;
    }
  }

  /** yuma123 says resource-denied of a candidate that has someone's changes. */
  private static boolean isBusy(RpcError error) {
    return error.isLockConflict() || error.tag().equals("resource-denied");
  }

  private void lockRunningToo() throws IOException, RpcError {
    try {
      lock(Datastore.RUNNING);
    } catch (RpcError e) {
      boolean oursAlready = e.lockHolder().equals(rpc.id());
      // A device need not lock what nobody can edit. Its commit still tells of another's lock.
      boolean notOffered = !isBusy(e) && !rpc.has(Netconf.WRITABLE_RUNNING);
      if (!oursAlready && !notOffered) {
        throw e;
      }
    }
  }

  private void lock(Datastore datastore) throws IOException, RpcError {
    rpc.command("lock", lock -> datastore.addAs("target", lock));
    held.push(datastore);
  }

  @Override
  public void close() {
    while (!held.isEmpty()) {
      Datastore datastore = held.pop();
      rpc.cleanUp("unlock", unlock -> datastore.addAs("target", unlock));
    }
  }
}
