package org.mixgrid.shell.network;

import java.util.List;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.completers.StringsCompleter;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.intent.IntentService;
import org.mixgrid.api.intent.IntentState;
import org.mixgrid.api.intent.Move;
import org.mixgrid.api.network.LinkStatus;
import org.mixgrid.api.network.NetworkService;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.IntentJson;
import org.mixgrid.formats.json.StatusJson;
import org.mixgrid.formats.text.LightpathText;
import org.mixgrid.shell.LateOptions;
import org.mixgrid.shell.MixgridCommand;
import org.mixgrid.shell.complete.LinkCompleter;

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

  @Option(
      name = "--drain",
      description = "With down: first move every lightpath off it, or change nothing")
  boolean drain;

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
  protected void run() {
    boolean up = argument("state", () -> Words.parse(State.class, state)) == State.UP;
    if (up && drain) {
      throw new InvalidInputException("--drain goes with down");
    }
    List<Move> moves = drain ? network.drain(id, user()) : List.of();
    LinkStatus link = drain ? network.link(id) : network.setLinkState(id, up, user());
    long failed =
        intents.intents(null, ALL).stream()
            .filter(intent -> intent.state() == IntentState.FAILED)
            .count();
    print(
        () -> StatusJson.write(link).putAll(IntentJson.write(moves)),
        () ->
            LightpathText.moves("moved", moves)
                + "link %s is %s; %s without a lightpath\n"
                    .formatted(
                        Words.printable(id),
                        link.up() ? "up" : "down",
                        Words.count(failed, "intent")));
  }
}
