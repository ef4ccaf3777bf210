package org.mixgrid.shell;

import java.util.List;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.completers.StringsCompleter;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.IntentService;
import org.mixgrid.api.intent.IntentState;
import org.mixgrid.api.network.LinkStatus;
import org.mixgrid.api.network.NetworkService;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.StatusJson;

/** {@code link-state}. */
@Service
@Command(
    scope = MixgridCommand.SCOPE,
    name = "link-state",
    description = "Cuts or repairs a link, and restores the lightpaths")
public final class LinkStateCommand extends MixgridCommand {
  private enum State {
    UP,
    DOWN
  }

  @Argument(index = 0, name = "LINK", required = true, description = "A link's id")
  @Completion(LinkCompleter.class)
  String id;

  @Argument(index = 1, name = "STATE", required = true, description = "up or down")
  @Completion(
      value = StringsCompleter.class,
      values = {"up", "down"})
  String state;

  @Argument(
      index = 2,
      name = LateOptions.NAME,
      multiValued = true,
      description = LateOptions.DESCRIPTION)
  @Nullable List<String> late;

  @Reference(optional = true)
  NetworkService network;

  @Reference(optional = true)
  IntentService intents;

  @Override
  void run() {
    LinkStatus link =
        network.setLinkState(
            id, argument("state", () -> Words.parse(State.class, state)) == State.UP, user());
    long failed =
        intents.intents(null, ALL).stream()
            .filter(intent -> intent.state() == IntentState.FAILED)
            .count();
    print(
        () -> StatusJson.write(link),
        () ->
            "link %s is %s; %s without a lightpath\n"
                .formatted(
                    Words.printable(id), link.up() ? "up" : "down", Words.count(failed, "intent")));
  }
}
