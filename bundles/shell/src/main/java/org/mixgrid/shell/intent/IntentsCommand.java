package org.mixgrid.shell.intent;

import java.util.List;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.NotFoundException;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.IntentService;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.formats.json.IntentJson;
import org.mixgrid.formats.text.LightpathText;
import org.mixgrid.shell.LateOptions;
import org.mixgrid.shell.MixgridCommand;
import org.mixgrid.shell.complete.IntentCompleter;

/** {@code intents}. */
@Service
@Command(
    scope = MixgridCommand.SCOPE,
    name = "intents",
    description = "Lists the intents, or shows one in full")
public final class IntentsCommand extends MixgridCommand {
  @Argument(name = "KEY", description = "An intent's key")
  @Completion(IntentCompleter.class)
  @Nullable String key;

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
    if (key == null) {
      List<Intent> all = intents.intents(null, ALL);
      print(
          () -> new Fields().putEach("intents", all, IntentJson::write),
          () -> all.isEmpty() ? "no intents\n" : LightpathText.table(all));
    } else {
      String wanted = key;
      Intent intent =
          intents.intent(wanted).orElseThrow(() -> new NotFoundException("intent", wanted));
      print(() -> IntentJson.write(intent), () -> LightpathText.describe(intent));
    }
  }
}
