package org.mixgrid.driver.netconf;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.mixgrid.driver.netconf.wire.ChannelEntry;
import org.mixgrid.driver.netconf.wire.Netconf;
import org.mixgrid.driver.netconf.wire.RpcError;
import org.mixgrid.driver.netconf.wire.Xml;
import org.w3c.dom.Element;

/** Reads and edits a device's media channels, in whichever datastore it offers. */
final class RouterSession {
  private static final String RUNNING = "running";
  private static final String CANDIDATE = "candidate";
  private static final String YANG_LIBRARY = "urn:ietf:params:xml:ns:yang:ietf-yang-library";
  private static final Set<String> BUSY = Set.of("lock-denied", "in-use", "resource-denied");
  private static final long LOCK_PAUSE_MILLIS = 100;

  final RpcSession rpc;
  private final String target;
  private final Deque<String> locked = new ArrayDeque<>();

  /** Refuses a device that cannot do the job. */
  RouterSession(RpcSession rpc) throws IOException {
    this.rpc = rpc;
    target = rpc.has(Netconf.CANDIDATE) ? CANDIDATE : RUNNING;
    if (!rpc.has(Netconf.CANDIDATE) && !rpc.has(Netconf.WRITABLE_RUNNING)) {
      throw new IOException("it offers neither :candidate nor :writable-running");
    }
    if (!rpc.has(ChannelEntry.NAMESPACE) && !isInYangLibrary()) {
      throw new IOException("it lacks the model openconfig-wavelength-router");
    }
  }

  /** Newer devices list their models there, and not in their hello. */
  private boolean isInYangLibrary() throws IOException {
    boolean second = rpc.has(Netconf.CAPABILITY + "yang-library:1.1");
    if (!second && !rpc.has(Netconf.CAPABILITY + "yang-library:1.0")) {
      return false;
    }
    String path =
        second ? "yang-library/module-set/module/namespace" : "modules-state/module/namespace";
    try {
      return Xml.all(rpc.call("get", get -> addFilter(get, YANG_LIBRARY, path)), "data/" + path)
          .stream()
          .anyMatch(namespace -> namespace.getTextContent().strip().equals(ChannelEntry.NAMESPACE));
    } catch (RpcError e) {
      throw new IOException("it does not list its models: " + e.words(), e);
    }
  }

  List<ChannelEntry> read() throws IOException, RpcError {
    Element reply =
        rpc.call(
            "get-config",
            get -> {
              Xml.add(get, "source/" + RUNNING);
              addFilter(get, ChannelEntry.NAMESPACE, ChannelEntry.LIST);
            });
    return ChannelEntry.readAll(
        Xml.first(reply, "data")
            .orElseThrow(() -> new IOException("the reply to get-config has no data")));
  }

  private static void addFilter(Element operation, String namespace, String path) {
    Element filter = Xml.add(operation, "filter");
    filter.setAttribute("type", "subtree");
    Xml.add(filter, namespace, path);
  }

  /** Keeps everyone else from changing the configuration, until {@link #unlock}. */
  void lock(Duration patience) throws IOException, RpcError, InterruptedException {
    long deadline = System.nanoTime() + patience.toNanos();
    while (true) {
      try {
        lock(target);
        if (target.equals(CANDIDATE) && rpc.has(Netconf.WRITABLE_RUNNING)) {
          lock(RUNNING);
        }
        return;
      } catch (RpcError e) {
        unlock();
        if (!BUSY.contains(e.tag()) || System.nanoTime() - deadline > 0) {
          throw e;
        }
        Thread.sleep(LOCK_PAUSE_MILLIS);
      }
    }
  }

  private void lock(String datastore) throws IOException, RpcError {
    rpc.call("lock", lock -> Xml.add(lock, "target/" + datastore));
    locked.push(datastore);
  }

  /** Never fails: if the device does not confirm it, ending the session frees the locks. */
  void unlock() {
    while (!locked.isEmpty()) {
      String datastore = locked.pop();
      callOrClose("unlock", unlock -> Xml.add(unlock, "target/" + datastore));
    }
  }

  /** One transaction. {@code create} makes the device itself refuse an index that is taken. */
  void edit(List<ChannelEntry> toDelete, List<ChannelEntry> toCreate) throws IOException, RpcError {
    try {
      rpc.call(
          "edit-config",
          edit -> {
            Xml.add(edit, "target/" + target);
            if (target.equals(RUNNING) && rpc.has(Netconf.ROLLBACK_ON_ERROR)) {
              Xml.addLeaf(edit, "error-option", "rollback-on-error");
            }
            Element list =
                Xml.add(Xml.add(edit, "config"), ChannelEntry.NAMESPACE, ChannelEntry.LIST);
            toDelete.forEach(entry -> mark(entry.addKeyTo(list), "delete"));
            toCreate.forEach(entry -> mark(entry.addTo(list), "create"));
          });
      if (target.equals(CANDIDATE)) {
        rpc.call("commit", commit -> {});
      }
    } catch (RpcError e) {
      if (target.equals(CANDIDATE)) {
        callOrClose("discard-changes", discard -> {});
      }
      throw e;
    }
  }

  /** Whether a refused edit leaves nothing behind. */
  boolean isAtomic() {
    return target.equals(CANDIDATE) || rpc.has(Netconf.ROLLBACK_ON_ERROR);
  }

  private static void mark(Element channel, String operation) {
    channel.setAttributeNS(Netconf.NAMESPACE, "nc:operation", operation);
  }

  private void callOrClose(String operation, Consumer<Element> fill) {
    try {
      rpc.call(operation, fill);
    } catch (IOException | RpcError e) {
      rpc.close();
    }
  }
}
