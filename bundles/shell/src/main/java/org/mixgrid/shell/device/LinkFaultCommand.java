package org.mixgrid.shell.device;

import java.util.List;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.completers.StringsCompleter;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.device.DeviceService;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.shell.LateOptions;
import org.mixgrid.shell.MixgridCommand;
import org.mixgrid.shell.complete.LinkCompleter;

/** {@code link-fault}. */
@Service
@Command(
    scope = MixgridCommand.SCOPE,
    name = "link-fault",
    description = "Cuts or mends an emulated fibre, and tells the controller nothing")
public final class LinkFaultCommand extends MixgridCommand {
  private enum Mode {
    CUT,
    NONE
  }

  @Argument(index = 0, name = "LINK", required = true, description = "A link's id")
  @Completion(LinkCompleter.class)
  String id;

  @Argument(index = 1, name = "MODE", required = true, description = "cut or none")
  @Completion(
      value = StringsCompleter.class,
      values = {"cut", "none"})
  String mode;

  @Argument(
      index = 2,
      name = LateOptions.NAME,
      multiValued = true,
      description = LateOptions.DESCRIPTION)
  @Nullable List<String> late;

  @Reference(optional = true)
  DeviceService devices;

  @Override
  protected void run() {
    Mode fault = argument("mode", () -> Words.parse(Mode.class, mode));
    devices.injectCut(id, fault == Mode.CUT, user());
    print(
        () -> Fields.of("mode", fault),
        () ->
            "the fibre of link %s is %s\n"
                .formatted(Words.printable(id), fault == Mode.CUT ? "cut" : "whole"));
  }
}
