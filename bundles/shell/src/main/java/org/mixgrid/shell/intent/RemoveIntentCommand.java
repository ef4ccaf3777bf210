package org.mixgrid.shell.intent;

import java.util.List;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.IntentService;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.shell.LateOptions;
import org.mixgrid.shell.MixgridCommand;
import org.mixgrid.shell.complete.IntentCompleter;

/** {@code remove-intent}. */
@Service
@Command(
    scope = MixgridCommand.SCOPE,
    name = "remove-intent",
    description = "Withdraws an intent and frees its spectrum")
public final class RemoveIntentCommand extends MixgridCommand {
  @Argument(name = "KEY", required = true, description = "An intent's key")
  @Completion(IntentCompleter.class)
  String key;

  @Argument(
      index = 1,
      name = LateOptions.NAME,
      multiValued = true,
      description = LateOptions.DESCRIPTION)
  @Nullable List<String> late;

  @Reference(optional = true)
  IntentService intents;

  @Override
  protected void run() {
    intents.withdraw(key, user());
    print(() -> Fields.of("withdrawn", key), () -> "withdrew intent " + key + "\n");
  }
}
