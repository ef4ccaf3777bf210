package org.mixgrid.shell.complete;

import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.mixgrid.api.network.NetworkService;
import org.mixgrid.formats.Numbers;

/** Completes the catalogue's rates. */
@Service
public final class RateCompleter extends ChoiceCompleter {
  @Reference(optional = true)
  NetworkService service;

  @Override
  Stream<String> choices() {
    return service.catalogue().rates().stream().map(rate -> Numbers.plain(rate.gbps()));
  }
}
