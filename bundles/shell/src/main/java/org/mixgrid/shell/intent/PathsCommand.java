package org.mixgrid.shell.intent;

import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.mixgrid.api.intent.PathReport;
import org.mixgrid.formats.json.IntentJson;
import org.mixgrid.formats.text.LightpathText;
import org.mixgrid.shell.MixgridCommand;

/** {@code paths}. */
@Service
@Command(
    scope = MixgridCommand.SCOPE,
    name = "paths",
    description = "Shows the candidate paths of a request, and why one wins; changes nothing")
public final class PathsCommand extends RequestCommand {
  @Override
  protected void run() {
    PathReport report = intents.explain(request());
    print(() -> IntentJson.write(report), () -> LightpathText.describe(report));
  }
}
