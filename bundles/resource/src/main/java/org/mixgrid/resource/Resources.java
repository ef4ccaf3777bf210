package org.mixgrid.resource;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.network.Holding;
import org.mixgrid.api.network.TransceiverStatus;

/** What can be asked about the resources without changing them. */
public interface Resources {
  /** For searching only. */
  SpectrumMap map();

  /** For searching only. */
  Units units();

  /** In the network's order. */
  List<TransceiverStatus> transceivers();

  /** Whether an intent could reserve a lightpath now. Its own claims are not in its way. */
  boolean isFreeFor(String intent, Lightpath lightpath);

  /** The intents that hold some of what a lightpath needs. */
  Set<String> holders(Lightpath lightpath);

  /** A link's holdings by first slot, one spectrum after the other. */
  List<Holding> holdings(int link);

  /** As {@link #holdings}, with the claims that overlap none of them. */
  List<Holding> holdingsAndClaims(int link);

  /** In no order, and only until the next change. */
  Collection<Holding> holdingsOfSpectrum(int spectrum);

  /** The slots that are not free even when their holder leaves. */
  BitSet keptSlots(int spectrum);

  /** The slots of a spectrum that intents hold, by the bits of the map alone. */
  int heldSlots(int spectrum);

  /** Held and claimed slots over unreserved slots, on one link. */
  double utilisation(int link);

  /** A copy on which to plan, until the next change. */
  Trial trial();
}
