package org.mixgrid.shell.intent;

import java.util.List;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.mixgrid.api.intent.IntentService;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.shell.MixgridCommand;

/** {@code policies}. */
@Service
@Command(
    scope = MixgridCommand.SCOPE,
    name = "policies",
    description = "Lists the policies that an intent may name")
public final class PoliciesCommand extends MixgridCommand {

  @Reference(optional = true)
  IntentService intents;

  @Override
  protected void run() {
    List<String> names = intents.policies();
    print(
        () -> Fields.of("policies", names), () -> Words.printable(String.join(" ", names)) + "\n");
  }
}
