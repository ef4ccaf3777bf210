package org.mixgrid.pce.choice;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.policy.AllocationRequest;
import org.mixgrid.api.policy.CandidatePath;
import org.mixgrid.api.policy.NetworkSpectrum;
import org.mixgrid.api.policy.SegmentShape;
import org.mixgrid.pce.candidate.Candidate;
import org.mixgrid.pce.candidate.CandidateTable;
import org.mixgrid.pce.candidate.PolicyState;
import org.mixgrid.pce.candidate.Serving;
import org.mixgrid.resource.Footprint;
import org.mixgrid.resource.SpectrumMap;
import org.mixgrid.resource.Units;

/**
 * Shows requests and the spectrum to an allocator, read-only. One instance serves call after call.
 */
final class Question implements AllocationRequest {
  private final CandidateTable table;
  private final PolicyState state;
  private final NetworkSpectrum spectrum = new MapSpectrum();
  private final List<Candidate> shown = new Shown();
  private Candidate[] candidates = {};
  private int source;
  private int destination;
  private int row;

  /** Further keeps the first slots to these. */
  long @Nullable [] allowed;

  Question(CandidateTable table, PolicyState state) {
    this.table = table;
    this.state = state;
  }

  void isAbout(int newSource, int newDestination, int newRow) {
    source = newSource;
    destination = newDestination;
    row = newRow;
  }

  Question among(Candidate[] some) {
    candidates = some;
    return this;
  }

  @Override
  public String source() {
    return table.topology().node(source).id();
  }

  @Override
  public String destination() {
    return table.topology().node(destination).id();
  }

  @Override
  public double gbps() {
    return table.isAlien() ? 0 : table.catalogue().rates().get(row).gbps();
  }

  @Override
  public List<Candidate> candidates() {
    return shown;
  }

  @Override
  public long[] fits(CandidatePath path, int segment) {
    Candidate candidate = (Candidate) path;
    long[] fits =
        state.units() == null
            ? state.map().allFits(candidate.footprint(segment))
            : equipped(candidate, segment, state.units());
    Integer only = table.firstSlot();
    for (int word = 0; (only != null || allowed != null) && word < fits.length; word++) {
      fits[word] &=
          (only == null ? -1L : only >> 6 == word ? 1L << only : 0)
              & (allowed == null ? -1L : allowed[word]);
    }
    return fits;
  }

  /** With the units that the segments before it would take. */
  private long[] equipped(Candidate candidate, int segment, Units units) {
    try (Serving serving = new Serving(units)) {
      for (int before = 0; before < segment; before++) {
        serving.add(
            candidate.segments[before],
            Math.max(
                0,
                SpectrumMap.nextSetBit(
                    serving.allowedSlots(candidate.segments[before], state.map()), 0)));
      }
      return serving.allowedSlots(candidate.segments[segment], state.map());
    }
  }

  @Override
  public NetworkSpectrum spectrum() {
    return spectrum;
  }

  @Override
  public RandomGenerator random() {
    return state.random();
  }

  private final class Shown extends AbstractList<Candidate> implements RandomAccess {
    @Override
    public Candidate get(int index) {
      return candidates[index];
    }

    @Override
    public int size() {
      return candidates.length;
    }
  }

  private final class MapSpectrum implements NetworkSpectrum {
    @Override
    public int fibres() {
      return state.map().spectra();
    }

    @Override
    public int usableSlots(int fibre) {
      return state.map().unreservedSlots(fibre);
    }

    @Override
    public int freeSlots(int fibre) {
      return state.map().freeSlots(fibre);
    }

    @Override
    public long freeBits(int fibre, int firstSlot) {
      return state.map().freeBits(fibre, firstSlot);
    }

    @Override
    public void freeBits(int firstSlot, long[] byFibre) {
      state.map().freeBits(firstSlot, byFibre);
    }

    @Override
    public long[] fits(SegmentShape shape) {
      return state.map().allFits((Footprint) shape);
    }
  }
}
