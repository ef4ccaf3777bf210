package org.mixgrid.shell.complete;

import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.mixgrid.api.network.NetworkService;

/** Completes the names of shared-risk groups. */
@Service
public final class SrlgCompleter extends ChoiceCompleter {
  @Reference(optional = true)
  NetworkService service;

  @Override
  Stream<String> choices() {
    return service.network().links().stream().flatMap(link -> link.srlgs().stream()).distinct();
  }
}
