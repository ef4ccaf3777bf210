package org.mixgrid.formats.network;

import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.intent.AuditService;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.NetworkService;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.gnpy.Equipment;
import org.mixgrid.formats.network.context.NetworkOptions;

/** What every front does to put a network live. */
public record NetworkLoad(
    Networks.Understood understood, @Nullable Catalogue catalogue, Notices notices) {
  /** With a catalogue or a transceiver, the catalogue is to change too. */
  public static NetworkLoad read(
      Input input,
      NetworkOptions options,
      @Nullable Catalogue catalogue,
      @Nullable String transceiver,
      Notices notices) {
    if (catalogue != null && transceiver != null) {
      throw new InvalidInputException("give a catalogue or a transceiver, not both");
    }
    Equipment equipment = options.equipment();
    if (transceiver != null && equipment == null) {
      throw new InvalidInputException(
          "transceiver: it names a type in an equipment library, and none was given");
    }
    Networks.Understood understood = Networks.understand(input, options, notices);
    notices.picks().requireUsed();
    return new NetworkLoad(
        understood,
        equipment == null || transceiver == null ? catalogue : equipment.catalogue(transceiver),
        notices);
  }

  public Network network() {
    return understood.network();
  }

  /** False, with nothing changed, if the network is not the expected one. */
  public boolean applyIf(
      @Nullable Network expected, NetworkService service, AuditService auditor, String user) {
    if (!service.replaceIf(expected, network(), catalogue, user)) {
      return false;
    }
    understood.caveats().note(service.catalogue());
    notices.warnings(auditor.warnings());
    return true;
  }
}
