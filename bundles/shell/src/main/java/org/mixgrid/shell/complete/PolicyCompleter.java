package org.mixgrid.shell.complete;

import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.mixgrid.api.intent.IntentService;

/** Completes policy names. */
@Service
public final class PolicyCompleter extends ChoiceCompleter {
  @Reference(optional = true)
  IntentService service;

  @Override
  Stream<String> choices() {
    return service.policies().stream();
  }
}
