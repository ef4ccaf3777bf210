package org.mixgrid.intent.state;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.intent.model.Deployment;
import org.mixgrid.intent.model.IntentRecord;
import org.mixgrid.intent.model.Plant;
import org.mixgrid.pce.Watchlist;
import org.mixgrid.resource.Resources;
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

  /** What policies have learnt of the demand on this network. */
  Watchlist watchlist();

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

  /** The same slots and channels, for another life. */
  default Deployment again(Deployment deployment) {
    return new Deployment(deployment.intent(), lightpath(deployment), deployment.channelsByNode());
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
