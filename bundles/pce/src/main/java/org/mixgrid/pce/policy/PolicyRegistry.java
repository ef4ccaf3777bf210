package org.mixgrid.pce.policy;

import java.util.List;
import java.util.ServiceLoader;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.policy.AllocationPolicy;
import org.mixgrid.api.policy.RoutingPolicy;
import org.mixgrid.api.policy.SpectrumPolicy;
import org.mixgrid.pce.pack.Pack;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Finds policies by name. Of two with one name the earlier counts, so none replaces a built-in. */
@Component(service = PolicyRegistry.class, immediate = true)
public final class PolicyRegistry {
  private static final String MDRA = "mdra";

  private final List<RoutingPolicy> routings =
      new CopyOnWriteArrayList<>(
          List.of(
              new ShortestPathFirst(),
              new KShortestPaths(),
              new MostSlotsFirst(),
              new LargestSlotsOverHopsFirst(),
              new Sedra()));
  private final List<SpectrumPolicy> spectra =
      new CopyOnWriteArrayList<>(
          List.of(new FirstFit(), new RandomFit(), new ReusableSpectrumFirst()));

  private final List<AllocationPolicy> joints = new CopyOnWriteArrayList<>(List.of(new Pack()));

  /** The built-in policies, and those that a class loader offers through {@link ServiceLoader}. */
  public static PolicyRegistry load(ClassLoader loader) {
    PolicyRegistry registry = new PolicyRegistry();
    ServiceLoader.load(RoutingPolicy.class, loader).forEach(registry::addRouting);
    ServiceLoader.load(SpectrumPolicy.class, loader).forEach(registry::addSpectrum);
    ServiceLoader.load(AllocationPolicy.class, loader).forEach(registry::addJoint);
    return registry;
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  public void addRouting(RoutingPolicy routing) {
    routings.add(new PlugIn.Routing(routing));
  }

  public void removeRouting(RoutingPolicy routing) {
    routings.removeIf(each -> each instanceof PlugIn plugIn && plugIn.policy.equals(routing));
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  public void addSpectrum(SpectrumPolicy spectrum) {
    spectra.add(new PlugIn.Spectrum(spectrum));
  }

  public void removeSpectrum(SpectrumPolicy spectrum) {
    spectra.removeIf(each -> each instanceof PlugIn plugIn && plugIn.policy.equals(spectrum));
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  public void addJoint(AllocationPolicy joint) {
    joints.add(new PlugIn.Joint(joint));
  }

  public void removeJoint(AllocationPolicy joint) {
    joints.removeIf(each -> each instanceof PlugIn plugIn && plugIn.policy.equals(joint));
  }

  /** The policy of that name, or an error that lists the known ones. */
  public Policy policy(String name) {
    AllocationPolicy joint = name.equals(MDRA) ? null : find(joints, AllocationPolicy::name, name);
    String full = name.equals(MDRA) ? "sedra+rsaf" : joint != null ? "sedra+ff" : name;
    int plus = full.indexOf('+');
    if (plus > 0) {
      RoutingPolicy routing = find(routings, RoutingPolicy::name, full.substring(0, plus));
      SpectrumPolicy spectrum = find(spectra, SpectrumPolicy::name, full.substring(plus + 1));
      if (routing != null && spectrum != null) {
        return new Policy(name, routing, spectrum, joint);
      }
    }
    throw new InvalidInputException(
        "policy: \"%s\" is unknown; use mdra, %s, or ROUTING+SPECTRUM with a routing of %s and a spectrum policy of %s"
            .formatted(
                name,
                names(joints, AllocationPolicy::name),
                names(routings, RoutingPolicy::name),
                names(spectra, SpectrumPolicy::name)));
  }

  /** Every name that {@link #policy} knows. */
  public List<String> names() {
    Stream<String> pairs =
        routings.stream()
            .flatMap(
                routing ->
                    spectra.stream().map(spectrum -> routing.name() + "+" + spectrum.name()));
    return Stream.of(Stream.of(MDRA), joints.stream().map(AllocationPolicy::name), pairs)
        .flatMap(each -> each)
        .distinct()
        .toList();
  }

  private static <T> String names(List<T> policies, Function<T, String> nameOf) {
    return policies.stream().map(nameOf).distinct().collect(Collectors.joining(", "));
  }

  private static <T> @Nullable T find(List<T> policies, Function<T, String> nameOf, String name) {
    for (T policy : policies) {
      if (nameOf.apply(policy).equals(name)) {
        return policy;
      }
    }
    return null;
  }
}
