package org.mixgrid.shell.complete;

import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.mixgrid.api.network.NetworkService;
import org.mixgrid.api.network.Node;

/** Completes node ids. */
@Service
public final class NodeCompleter extends ChoiceCompleter {
  @Reference(optional = true)
  NetworkService service;

  @Override
  Stream<String> choices() {
    return service.network().nodes().stream().map(Node::id);
  }
}
