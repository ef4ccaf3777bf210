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
import org.mixgrid.api.device.Fault;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.shell.LateOptions;
import org.mixgrid.shell.MixgridCommand;
import org.mixgrid.shell.complete.NodeCompleter;

/** {@code device-fault}. */
@Service
@Command(
    scope = MixgridCommand.SCOPE,
    name = "device-fault",
    description = "Makes an emulated device misbehave")
public final class DeviceFaultCommand extends MixgridCommand {

  @Argument(index = 0, name = "DEVICE", required = true, description = "A node's id")
  @Completion(NodeCompleter.class)
  String id;

  @Argument(index = 1, name = "MODE", required = true, description = "reject, hang, wipe or none")
  @Completion(
      value = StringsCompleter.class,
      values = {"reject", "hang", "wipe", "none"})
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
    Fault fault = argument("mode", () -> Words.parse(Fault.class, mode));
    devices.inject(id, fault, user());
    print(
        () -> Fields.of("mode", fault),
        () -> "the fault of device %s is %s\n".formatted(Words.printable(id), Words.of(fault)));
  }
}
