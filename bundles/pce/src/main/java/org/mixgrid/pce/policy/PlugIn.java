package org.mixgrid.pce.policy;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.policy.Allocation;
import org.mixgrid.api.policy.AllocationPolicy;
import org.mixgrid.api.policy.AllocationRequest;
import org.mixgrid.api.policy.Allocator;
import org.mixgrid.api.policy.Fits;
import org.mixgrid.api.policy.Route;
import org.mixgrid.api.policy.RoutingPolicy;
import org.mixgrid.api.policy.SpectrumPolicy;
import org.mixgrid.api.policy.SpectrumView;

/**
 * Someone else's policy. Whatever it throws becomes an error that names it, so it fails only the
 * request that used it.
 */
abstract class PlugIn {
  /** What it wraps. */
  final Object policy;

  private final String name;

  private PlugIn(Object policy, Supplier<String> name) {
    this.policy = policy;
    try {
      this.name = requireNonNull(name.get(), "it has no name");
    } catch (Throwable thrown) {
      throw failure(policy.getClass().getName(), thrown);
    }
  }

  public final String name() {
    return name;
  }

  final <T> T ask(Supplier<T> question) {
    try {
      return requireNonNull(question.get(), "it gave no answer");
    } catch (Throwable thrown) {
      throw failure(name, thrown);
    }
  }

  private static InvalidInputException failure(String name, Throwable thrown) {
    return new InvalidInputException("policy: \"" + name + "\" failed: " + thrown, thrown);
  }

  static final class Routing extends PlugIn implements RoutingPolicy {
    private final RoutingPolicy routing;

    Routing(RoutingPolicy routing) {
      super(routing, routing::name);
      this.routing = routing;
    }

    @Override
    public double rank(Route route, SpectrumView spectrum) {
      try {
        return routing.rank(route, spectrum);
      } catch (Throwable thrown) {
        throw failure(name(), thrown);
      }
    }

    @Override
    public boolean readsSpectrum() {
      return ask(routing::readsSpectrum);
    }

    @Override
    public int candidateLimit() {
      return ask(routing::candidateLimit);
    }

    @Override
    public String describe(double rank) {
      return ask(() -> routing.describe(rank));
    }
  }

  static final class Spectrum extends PlugIn implements SpectrumPolicy {
    private final SpectrumPolicy spectrum;

    Spectrum(SpectrumPolicy spectrum) {
      super(spectrum, spectrum::name);
      this.spectrum = spectrum;
    }

    @Override
    public int firstSlot(Fits fits, RandomGenerator random) {
      try {
        return spectrum.firstSlot(fits, random);
      } catch (Throwable thrown) {
        throw failure(name(), thrown);
      }
    }
  }

  static final class Joint extends PlugIn implements AllocationPolicy {
    private final AllocationPolicy joint;

    Joint(AllocationPolicy joint) {
      super(joint, joint::name);
      this.joint = joint;
    }

    @Override
    public Allocator newAllocator() {
      Allocator own = ask(joint::newAllocator);
      return new Allocator() {
        @Override
        public @Nullable Allocation choose(AllocationRequest request) {
          try {
            return own.choose(request);
          } catch (Throwable thrown) {
            throw failure(name(), thrown);
          }
        }

        @Override
        public void arrived(AllocationRequest request, @Nullable Allocation allocation) {
          try {
            own.arrived(request, allocation);
          } catch (Throwable thrown) {
            throw failure(name(), thrown);
          }
        }

        @Override
        public void departed(Allocation allocation) {
          try {
            own.departed(allocation);
          } catch (Throwable thrown) {
            throw failure(name(), thrown);
          }
        }
      };
    }
  }
}
