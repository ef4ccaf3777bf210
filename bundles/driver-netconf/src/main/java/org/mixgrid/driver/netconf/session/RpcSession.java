package org.mixgrid.driver.netconf.session;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.sshd.client.channel.ChannelSubsystem;
import org.mixgrid.driver.netconf.wire.Framing;
import org.mixgrid.driver.netconf.wire.Netconf;
import org.mixgrid.driver.netconf.wire.RpcError;
import org.mixgrid.driver.netconf.wire.Xml;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.w3c.dom.Element;

/** One NETCONF session. Any failure but an {@link RpcError} ends it. For one thread at a time. */
public final class RpcSession implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(RpcSession.class);

  private interface Exchange<T> {
    T run() throws IOException;
  }

  private final String node;
  private final ChannelSubsystem channel;
  private final Framing framing;
  private final Duration timeLimit;
  private final Netconf.Hello hello;
  private long lastId;

  /** With a limit for each reply. */
  RpcSession(String node, ChannelSubsystem channel, Duration timeLimit) throws IOException {
    this.node = node;
    this.channel = channel;
    this.timeLimit = timeLimit;
    framing = new Framing(channel.getInvertedOut(), channel.getInvertedIn());
    hello =
        inTime(
            "hello",
            () -> Netconf.greet(framing, List.of(Netconf.BASE_1_0, Netconf.BASE_1_1), null));
  }

  public boolean has(String capability) {
    return hello.capabilities().contains(capability);
  }

  String id() {
    return hello.sessionId();
  }

  boolean isOpen() {
    return channel.isOpen();
  }

  void onClose(Runnable listener) {
    channel.addCloseFutureListener(closed -> listener.run());
  }

  /**
   * Sends an operation that returns no data, and whose parameters {@code fill} adds.
   *
   * @return false if the device sent warnings in place of {@code ok}, as RFC 6241 lets it
   */
  boolean command(String operation, Consumer<Element> fill) throws IOException, RpcError {
    Reply reply = call(operation, fill);
    if (!reply.isOk() && reply.warnings().isEmpty()) {
      throw unusable(operation, "it has neither <ok/> nor an error");
    }
    return reply.isOk();
  }

  /** Asks for the default stream of RFC 5277. */
  void subscribe() throws IOException, RpcError {
    call(Netconf.NOTIFICATION_NAMESPACE, "create-subscription", subscription -> {});
  }

  /** Waits with no limit. */
  Element nextMessage() throws IOException {
    return Xml.parse(framing.receive());
  }

  /** Never fails: if the device does not confirm it, ending the session cleans up instead. */
  void cleanUp(String operation, Consumer<Element> fill) {
    try {
      command(operation, fill);
    } catch (IOException | RpcError e) {
      close();
    }
  }

  /** The {@code data} of configuration and state, under the subtree filter that is filled in. */
  public Element get(Consumer<Element> filter) throws IOException, RpcError {
    return query("get", get -> addFilter(get, filter));
  }

  public Element getConfig(Datastore datastore, Consumer<Element> filter)
      throws IOException, RpcError {
    return query(
        "get-config",
        get -> {
          datastore.addAs("source", get);
          addFilter(get, filter);
        });
  }

  private static void addFilter(Element operation, Consumer<Element> fill) {
    Element filter = Xml.add(operation, "filter");
    filter.setAttribute("type", "subtree");
    fill.accept(filter);
  }

  private Element query(String operation, Consumer<Element> fill) throws IOException, RpcError {
    return call(operation, fill).data().orElseThrow(() -> unusable(operation, "it has no data"));
  }

  private IOException unusable(String operation, String why) {
    close();
    return new IOException("no usable reply to " + operation + ": " + why);
  }

  private Reply call(String operation, Consumer<Element> fill) throws IOException, RpcError {
    return call(Netconf.NAMESPACE, operation, fill);
  }

  private Reply call(String namespace, String operation, Consumer<Element> fill)
      throws IOException, RpcError {
    Element rpc = Xml.message("rpc");
    String id = Long.toString(++lastId);
    rpc.setAttribute("message-id", id);
    fill.accept(Xml.add(rpc, namespace, operation));
    Reply reply = Reply.of(inTime(operation, () -> exchange(rpc, id)));
    for (RpcError warning : reply.warnings()) {
      LOG.warn("device \"{}\" warns about {}: {}", node, operation, warning.words());
    }
    return reply;
  }

  private Element exchange(Element rpc, String id) throws IOException {
    framing.send(Xml.write(rpc));
    Element reply;
    do {
      reply = Xml.parse(framing.receive());
    } while ("notification".equals(reply.getLocalName()));
    // A reply to a request that the peer could not parse has no id.
    boolean ours =
        reply.hasAttribute("message-id")
            ? reply.getAttribute("message-id").equals(id)
            : Xml.first(reply, "rpc-error").isPresent();
    if (!"rpc-reply".equals(reply.getLocalName()) || !ours) {
      throw new IOException("it is the reply to something else");
    }
    return reply;
  }

  /** Closing the session is the one way to end a read that waits. */
  private <T> T inTime(String operation, Exchange<T> exchange) throws IOException {
    CompletableFuture<Void> watchdog =
        new CompletableFuture<Void>().orTimeout(timeLimit.toMillis(), TimeUnit.MILLISECONDS);
    var unused =
        watchdog.whenComplete(
            (done, late) -> {
              if (late != null) {
                close();
              }
            });
    try {
      return exchange.run();
    } catch (IOException e) {
      boolean late = watchdog.isCompletedExceptionally();
      close();
      throw new IOException(
          late
              ? "no reply to " + operation + " within " + timeLimit.toMillis() / 1000.0 + " s"
              : "no usable reply to " + operation + ": " + e.getMessage(),
          e);
    } finally {
      watchdog.complete(null);
    }
  }

  /** The device then frees this session's locks, and drops what it had not committed. */
  @Override
  public void close() {
    channel.getSession().close(true);
  }
}
