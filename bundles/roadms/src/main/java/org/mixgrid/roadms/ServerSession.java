package org.mixgrid.roadms;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import org.mixgrid.driver.netconf.wire.Framing;
import org.mixgrid.driver.netconf.wire.Netconf;
import org.mixgrid.driver.netconf.wire.RpcError;
import org.mixgrid.driver.netconf.wire.Xml;
import org.mixgrid.roadms.Behaviour.Trait;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;

/** Answers the requests of one NETCONF session. */
final class ServerSession {
  private final long id;
  private final Datastores stores;
  private final Behaviour behaviour;
  private final LongPredicate kill;
  private final Notifier notifier;
  private boolean subscribed;
  private boolean closing;

  /** With a way to end another session, which says whether there was one. */
  ServerSession(
      long id, Datastores stores, Behaviour behaviour, Notifier notifier, LongPredicate kill) {
    this.notifier = notifier;
    this.id = id;
    this.stores = stores;
    this.behaviour = behaviour;
    this.kill = kill;
  }

  void serve(Framing framing) throws IOException, InterruptedException {
    try {
      Netconf.greet(framing, behaviour.capabilities(), id);
      while (!closing) {
        byte[] request = framing.receive();
        Element reply = Xml.message("rpc-reply");
        try {
          answer(operation(request, reply), reply);
        } catch (RpcError e) {
          Xml.children(reply).forEach(reply::removeChild);
          e.addTo(reply);
        }
        framing.send(Xml.write(reply));
        if (subscribed) {
          notifier.subscribe(framing);
        }
      }
    } finally {
      notifier.unsubscribe(framing);
      stores.endSession(id);
    }
  }

  private static Element operation(byte[] request, Element reply) throws RpcError {
    Element rpc;
    try {
      rpc = Xml.parse(request);
    } catch (IOException e) {
      throw new RpcError("rpc", "malformed-message", String.valueOf(e.getMessage()));
    }
    NamedNodeMap attributes = rpc.getAttributes();
    for (int index = 0; index < attributes.getLength(); index++) {
      if (!attributes.item(index).getNodeName().equals("xmlns")) {
        reply.setAttributeNodeNS(
            (Attr) reply.getOwnerDocument().importNode(attributes.item(index), true));
      }
    }
    if (!"rpc".equals(rpc.getLocalName())
        || !Netconf.NAMESPACE.equals(rpc.getNamespaceURI())
        || Xml.children(rpc).size() != 1) {
      throw new RpcError("rpc", "malformed-message", "expected an rpc with one operation");
    }
    if (!rpc.hasAttribute("message-id")) {
      throw new RpcError(
          "rpc",
          "missing-attribute",
          "an rpc needs a message-id",
          Map.of("bad-attribute", "message-id", "bad-element", "rpc"));
    }
    return Xml.children(rpc).get(0);
  }

  private void answer(Element operation, Element reply) throws RpcError, InterruptedException {
    String name = operation.getLocalName();
    if (!behaviour.candidate() && name.matches("commit|discard-changes")
        || Xml.first(operation, "confirmed").isPresent()) {
      throw unsupported(name + " in this form");
    }
    switch (name) {
      case "get" -> get(operation, Datastores.RUNNING, true, reply);
      case "get-config" -> get(operation, datastore(operation, "source"), false, reply);
      case "edit-config" -> edit(operation);
      case "copy-config" -> save(operation);
      case "create-subscription" -> subscribe(operation);
      case "validate" -> stores.validate(datastore(operation, "source"));
      case "lock" -> stores.lock(id, datastore(operation, "target"));
      case "unlock" -> stores.unlock(id, datastore(operation, "target"));
      case "discard-changes" -> stores.discard(id);
      case "kill-session" -> kill(Xml.text(operation, "session-id"));
      case "commit" -> {
        Thread.sleep(behaviour.delay().toMillis());
        stores.commit(id);
      }
      case "close-session" -> {
        stores.endSession(id);
        closing = true;
      }
      default -> throw unsupported(name);
    }
    if (!reply.hasChildNodes()) {
      Xml.add(reply, "ok");
    }
  }

  private void get(Element operation, String datastore, boolean withState, Element reply)
      throws RpcError {
    Element data = Xml.add(reply, "data");
    List<Element> filters = Xml.all(operation, "filter");
    stores.addTo(
        data,
        datastore,
        top ->
            filters.isEmpty()
                || filters.stream()
                    .flatMap(filter -> Xml.children(filter).stream())
                    .anyMatch(part -> part.getLocalName().equals(top)),
        withState);
    for (Element filter : filters) {
      if (filter.hasAttribute("select")) {
        throw unsupported("XPath filters");
      }
      SubtreeFilter.apply(filter, data);
    }
  }

  private void subscribe(Element operation) throws RpcError {
    if (behaviour.has(Trait.NO_NOTIFICATIONS)
        || Xml.children(operation).stream()
            .anyMatch(part -> !part.getTextContent().strip().equals("NETCONF"))) {
      throw unsupported("this subscription");
    }
    if (subscribed) {
      throw new RpcError("protocol", "operation-failed", "this session has a subscription already");
    }
    subscribed = true;
  }

  private void edit(Element operation) throws RpcError, InterruptedException {
    String datastore = datastore(operation, "target");
    if (datastore.equals(Datastores.STARTUP)
        || (datastore.equals(Datastores.RUNNING) && behaviour.has(Trait.CANDIDATE_ONLY))) {
      throw unsupported("edits of " + datastore);
    }
    String defaultOperation = Xml.text(operation, "default-operation");
    if (!defaultOperation.matches("|merge|replace|none")) {
      throw new RpcError(
          "protocol",
          "invalid-value",
          "there is no default-operation \"" + defaultOperation + "\"");
    }
    Element config = Xml.first(operation, "config").orElseThrow(() -> missing("config"));
    if (datastore.equals(Datastores.RUNNING)) {
      Thread.sleep(behaviour.delay().toMillis());
    }
    stores.edit(
        id,
        datastore,
        config,
        defaultOperation,
        Xml.text(operation, "test-option").equals("test-only"));
  }

  private void save(Element copy) throws RpcError {
    if (!datastore(copy, "source").equals(Datastores.RUNNING)
        || !datastore(copy, "target").equals(Datastores.STARTUP)) {
      throw unsupported("copy-config, but from running to startup");
    }
    stores.save(id);
  }

  private void kill(String session) throws RpcError {
    if (!session.matches("\\d{1,18}")
        || Long.parseLong(session) == id
        || !kill.test(Long.parseLong(session))) {
      throw new RpcError(
          "protocol", "invalid-value", "there is no other session \"" + session + "\"");
    }
    stores.endSession(Long.parseLong(session));
  }

  private String datastore(Element operation, String parameter) throws RpcError {
    String name =
        Xml.first(operation, parameter)
            .flatMap(each -> Xml.children(each).stream().findFirst())
            .orElseThrow(() -> missing(parameter))
            .getLocalName();
    if (!name.equals(Datastores.RUNNING)
        && !(name.equals(Datastores.CANDIDATE) && behaviour.candidate())
        && !(name.equals(Datastores.STARTUP) && behaviour.has(Trait.STARTUP))) {
      throw unsupported(name + " as a " + parameter);
    }
    return name;
  }

  private static RpcError missing(String parameter) {
    return new RpcError(
        "protocol",
        "missing-element",
        "this operation needs a " + parameter,
        Map.of("bad-element", parameter));
  }

  private static RpcError unsupported(String what) {
    return new RpcError(
        "protocol", "operation-not-supported", "this device does not support " + what);
  }
}
