package org.mixgrid.shell.intent;

import java.util.List;
import java.util.stream.Collectors;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.mixgrid.api.event.EventService;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.formats.text.Activity;
import org.mixgrid.shell.MixgridCommand;

/** {@code activity}. */
@Service
@Command(
    scope = MixgridCommand.SCOPE,
    name = "activity",
    description = "Says what has happened and why, the newest first")
public final class ActivityCommand extends MixgridCommand {

  @Reference(optional = true)
  EventService events;

  @Override
  protected void run() {
    List<Activity> all = Activity.of(events.recent());
    print(
        () -> new Fields().putEach("activity", all, Activity::json),
        () ->
            all.isEmpty()
                ? "nothing has happened since the start\n"
                : all.stream().map(Activity::text).collect(Collectors.joining()));
  }
}
