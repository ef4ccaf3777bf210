package org.mixgrid.emulator.carrier;

import java.util.random.RandomGenerator;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.pce.candidate.CandidateTable;
import org.mixgrid.resource.SpectrumMap;

/** Carries traffic on the controller's engine, with no intents or devices. */
public interface BareCarrier extends Carrier {
  static BareCarrier of(CandidateTable table, RandomGenerator policyRandom) {
    return of(table, policyRandom, false);
  }

  /** It may use idle cores to find paths. */
  static BareCarrier of(CandidateTable table, RandomGenerator policyRandom, boolean hasIdleCores) {
    return table.settings().moves() == 0 && table.topology().inventory().isUnlimited()
        ? new EngineCarrier(table, policyRandom, hasIdleCores)
        : new GeneralCarrier(table, policyRandom);
  }

  Lightpath lightpath(int handle);

  SpectrumMap map();

  @Override
  default long heldSlots() {
    return map().heldSlots();
  }

  @Override
  default long unreservedSlots() {
    return map().unreservedSlots();
  }
}
