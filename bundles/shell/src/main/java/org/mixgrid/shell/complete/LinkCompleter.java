package org.mixgrid.shell.complete;

import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.NetworkService;

/** Completes link ids. */
@Service
public final class LinkCompleter extends ChoiceCompleter {
  @Reference(optional = true)
  NetworkService service;

  @Override
  Stream<String> choices() {
    return service.network().links().stream().map(Link::id);
  }
}
