package org.mixgrid.intent;

import static java.util.Objects.requireNonNull;

import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.ConflictException;
import org.mixgrid.api.intent.BlockedException;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.network.LinkStatus;
import org.mixgrid.intent.action.Adoption;
import org.mixgrid.intent.action.Batch;
import org.mixgrid.intent.action.Decider;
import org.mixgrid.intent.action.Policies;
import org.mixgrid.intent.action.Restoration;
import org.mixgrid.intent.model.Change;
import org.mixgrid.intent.model.DeviceHealth;
import org.mixgrid.intent.model.IntentRecord;
import org.mixgrid.intent.model.LinkStates;
import org.mixgrid.intent.model.Plant;
import org.mixgrid.intent.model.PlantEdit;
import org.mixgrid.intent.model.Signals;
import org.mixgrid.intent.state.State;
import org.mixgrid.intent.state.View;
import org.mixgrid.intent.store.Store;
import org.mixgrid.pce.candidate.CandidateTable;
import org.mixgrid.pce.policy.PolicyRegistry;
import org.mixgrid.resource.Resources;

/**
 * What a controller would do, without devices or a store: for those who plan. For one thread at a
 * time.
 */
public final class Rehearsal {
  private final Policies policies;
  private final State state;
  private final RandomGenerator random = new SplittableRandom(0);

  /**
   * With the intents that are live.
   *
   * @throws ConflictException if the network cannot hold them all
   */
  public Rehearsal(CandidateTable table, PolicyRegistry registry, List<Intent> live) {
    policies = new Policies(registry, table.settings());
    Plant plant = new Plant(table.topology(), table.catalogue(), LinkStates.ALL_UP);
    Adoption adoption =
        new Adoption(
            live.stream()
                .map(
                    intent ->
                        new Store.SavedIntent(
                            intent.request(),
                            saved(intent.lightpath()),
                            saved(intent.backup()),
                            saved(intent.home()),
                            List.of(),
                            null))
                .toList(),
            plant);
    adoption
        .losses()
        .forEach(
            (key, loss) -> {
              throw new ConflictException(
                  "intent \"" + key + "\" does not fit this network: " + loss);
            });
    state = new State(plant, new Signals(), InstantSource.system());
    state.adopt(adoption.records());
  }

  private static Store.@Nullable SavedPath saved(@Nullable Lightpath lightpath) {
    return lightpath == null ? null : new Store.SavedPath(lightpath, Map.of());
  }

  /** They change with each {@link #install}. */
  public Resources resources() {
    return state.read(View::resources);
  }

  /** In order of key. */
  public List<Intent> intents() {
    return state.read(view -> view.intents(null).stream().map(view::snapshot).toList());
  }

  /** As a batch would, but it goes on after a request that is blocked. Each has a new key. */
  public List<Intent> install(
      List<IntentRequest> requests, BiConsumer<IntentRequest, BlockedException> blocked) {
    List<IntentRecord> records =
        state.read(
            view -> {
              Batch batch = new Batch(new Decider(policies, view, DeviceHealth.ALL_WELL), random);
              List<IntentRecord> admitted = new ArrayList<>();
              for (IntentRequest request : requests) {
                try {
                  admitted.add(batch.admit(request, false));
                } catch (BlockedException e) {
                  blocked.accept(request, e);
                }
              }
              return admitted;
            });
    state.adopt(records);
    return state.read(view -> records.stream().map(view::snapshot).toList());
  }

  /** What becomes of an intent whose lightpath is cut. */
  public enum Fate {
    PROTECTED,
    RESTORED,
    LOST
  }

  /** The fate of each intent that a cut of some links would hit, by key. Changes nothing. */
  public Map<String, Fate> cut(Set<String> links) {
    Plant whole = state.read(View::plant);
    Plant cut =
        new Plant(
            whole.topology(),
            whole.catalogue(),
            new LinkStates(
                links.stream()
                    .collect(Collectors.toMap(link -> link, link -> LinkStatus.Cause.OPERATOR)),
                Map.of()));
    change(whole, cut);
    Map<String, Fate> fates =
        state.read(
            view -> {
              List<IntentRecord> touched = view.unsound().stream().filter(view::isCut).toList();
              Set<String> restored =
                  Restoration.relit(
                      touched,
                      new Decider(policies, view, DeviceHealth.ALL_WELL),
                      new SplittableRandom(1));
              return touched.stream()
                  .filter(record -> view.isCut(requireNonNull(record.working())))
                  .collect(
                      Collectors.toMap(
                          IntentRecord::key,
                          record ->
                              record.backup() != null && !view.isCut(record.backup())
                                  ? Fate.PROTECTED
                                  : restored.contains(record.key()) ? Fate.RESTORED : Fate.LOST));
            });
    change(cut, whole);
    return fates;
  }

  private void change(Plant before, Plant after) {
    state
        .reserve(
            List.of(), view -> List.of(Change.of(new PlantEdit(before, after, null, null, ""))))
        .forEach(state::commit);
  }
}
