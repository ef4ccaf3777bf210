package org.mixgrid.intent.state;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.Carrier;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Holding;
import org.mixgrid.intent.model.Deployment;
import org.mixgrid.intent.model.IntentRecord;
import org.mixgrid.intent.model.Plant;
import org.mixgrid.pce.candidate.Allocators;
import org.mixgrid.resource.Resources;
import org.mixgrid.resource.Units;
import org.mixgrid.topology.Topology;

/** The state, to read. It is valid only during the call that receives it. */
public interface View {
  Plant plant();

  default Topology topology() {
    return plant().topology();
  }

  default Catalogue catalogue() {
    return plant().catalogue();
  }

  Resources resources();

  /** The joint policies, with what they have learnt on this network. */
  Allocators allocators();

  Set<String> scopes();

  @Nullable IntentRecord intent(String key);

  /** In order of key, after the given one if there is one. */
  Collection<IntentRecord> intents(@Nullable String after);

  /** What the intents that are in a change are to become. */
  List<IntentRecord> upcoming();

  boolean isInAChange(String key);

  /** The intents that are cut, lack a lightpath or a backup, or are away from home. */
  List<IntentRecord> unsound();

  /** An intent as users see it. */
  Intent snapshot(IntentRecord record);

  /**
   * A copy of everything that holds or claims resources, whether or not an intent still wants it.
   */
  Map<Deployment, Phase> deployments();

  /** Whether an intent has a deployment that is {@link Phase#LINGERING}. */
  boolean lingers(String key);

  /** A deployment's lightpath with today's lengths and GSNR. */
  Lightpath lightpath(Deployment deployment);

  /** Since when a deployment has been live, or since the start; absent if it is not. */
  @Nullable Instant litAt(Deployment deployment);

  /** The links that are being emptied, and take no new lightpath. */
  Set<String> draining();

  /** The intents that hold slots on a link. */
  default List<IntentRecord> intentsOn(int link) {
    return resources().holdings(link).stream()
        .map(Holding::intent)
        .distinct()
        .flatMap(key -> Stream.ofNullable(intent(key)))
        .toList();
  }

  /** The same slots, for another life: as a home, which holds no units. */
  default Deployment asHome(Deployment deployment) {
    Lightpath now = lightpath(deployment);
    return deployment.isEquipped()
        ? Deployment.compile(
            deployment.intent(),
            new Lightpath(
                now.segments(),
                now.carriers().stream().map(carrier -> carrier.with(null, null)).toList()),
            topology())
        : new Deployment(deployment.intent(), now, deployment.channelsByNode());
  }

  /** A home for another life, with units. Empty if there are too few. */
  default Optional<Deployment> equip(Deployment home, Units units) {
    return units
        .equip(lightpath(home), topology())
        .map(
            lightpath ->
                lightpath.carriers().stream().anyMatch(Carrier::isEquipped)
                    ? Deployment.compile(home.intent(), lightpath, topology())
                    : new Deployment(home.intent(), lightpath, home.channelsByNode()));
  }

  default boolean isCut(Deployment deployment) {
    return topology().cuts(deployment.lightpath());
  }

  default boolean isCut(IntentRecord record) {
    return !topology().linksDown().isEmpty() && record.lit().stream().anyMatch(this::isCut);
  }

  default boolean isCut(String key) {
    IntentRecord record = topology().linksDown().isEmpty() ? null : intent(key);
    return record != null && isCut(record);
  }
}
