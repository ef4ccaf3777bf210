package org.mixgrid.shell.intent;

import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.Submission;
import org.mixgrid.formats.json.IntentJson;
import org.mixgrid.formats.text.LightpathText;
import org.mixgrid.shell.MixgridCommand;

/** {@code add-optical-intent}. */
@Service
@Command(
    scope = MixgridCommand.SCOPE,
    name = "add-optical-intent",
    description = "Installs a lightpath between two nodes")
public final class AddOpticalIntentCommand extends RequestCommand {
  @Option(name = "--key", aliases = "-k", description = "The intent's name; made up if left out")
  public @Nullable String key;

  @Option(name = "--pinned", description = "Never move it to make room for another")
  boolean pinned;

  @Option(name = "--revert", description = "After a cut, keep its slots and return to them")
  public boolean revert;

  @Override
  protected void run() {
    Submission submission =
        intents.submit(request().withKey(key).withPinned(pinned).withRevert(revert), user());
    print(() -> IntentJson.write(submission), () -> LightpathText.describe(submission));
  }
}
