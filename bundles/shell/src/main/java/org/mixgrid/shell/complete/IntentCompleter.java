package org.mixgrid.shell.complete;

import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.IntentService;
import org.mixgrid.shell.MixgridCommand;

/** Completes intent keys. */
@Service
public final class IntentCompleter extends ChoiceCompleter {
  @Reference(optional = true)
  IntentService service;

  @Override
  Stream<String> choices() {
    return service.intents(null, MixgridCommand.ALL).stream().map(Intent::key);
  }
}
