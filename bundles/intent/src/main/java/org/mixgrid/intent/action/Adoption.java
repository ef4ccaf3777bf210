package org.mixgrid.intent.action;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.ConflictException;
import org.mixgrid.api.intent.Carrier;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.intent.model.Deployment;
import org.mixgrid.intent.model.IntentRecord;
import org.mixgrid.intent.model.Plant;
import org.mixgrid.intent.store.Store;
import org.mixgrid.resource.ResourceManager;

/**
 * Takes the stored intents in at the start. A store that has been tampered with, or pieced
 * together, may name lightpaths that cannot all exist: the later intent then loses its own.
 */
public final class Adoption {
  private final Plant plant;
  private final Survival survival;
  private final ResourceManager resources;
  private final Map<String, String> losses = new LinkedHashMap<>();
  private final List<IntentRecord> records = new ArrayList<>();

  /** With the intents in the order in which they were written. */
  public Adoption(List<Store.SavedIntent> saved, Plant plant) {
    this.plant = plant;
    survival = new Survival(plant, plant);
    resources = new ResourceManager(plant.topology());
    for (Store.SavedIntent intent : saved) {
      IntentRecord record =
          IntentRecord.of(intent.request(), null).withLaserSlot(intent.laserSlot());
      List<Deployment> lit = new ArrayList<>(2);
      adopt(record, intent.working(), true).ifPresent(lit::add);
      adopt(record, intent.backup(), true).ifPresent(lit::add);
      String loss = losses.get(record.key());
      records.add(
          loss == null
              ? record.withLit(lit)
              : record
                  .withLit(lit)
                  .withFailure(
                      new ConflictException(
                          "its stored lightpath clashes with the rest of the store: " + loss)));
    }
    // A lit lightpath counts for more than anyone's home.
    for (int index = 0; index < saved.size(); index++) {
      IntentRecord record = records.get(index);
      List<Carrier> kept =
          saved.get(index).kept().stream()
              .filter(carrier -> resources.units().isFree(carrier))
              .toList();
      resources.keep(record.key(), kept);
      records.set(
          index,
          record
              .withKept(kept)
              .withHome(adopt(record, saved.get(index).home(), false).orElse(null)));
    }
  }

  public List<IntentRecord> records() {
    return records;
  }

  /** Why each intent that has lost a lightpath has. */
  public Map<String, String> losses() {
    return losses;
  }

  private Optional<Deployment> adopt(
      IntentRecord record, Store.@Nullable SavedPath saved, boolean lit) {
    String key = record.key();
    if (saved == null) {
      return Optional.empty();
    }
    try {
      saved.lightpath().segments().forEach(survival::checkLinks);
      Lightpath lightpath = plant.measure(saved.lightpath(), record.request().gbps());
      if (lit) {
        resources.reserve(key, lightpath);
      } else if (Set.of(key).containsAll(resources.holders(lightpath))
          && resources.trial().lending(lightpath, key).isFree(lightpath)) {
        resources.claim(key, lightpath);
      } else {
        throw new ConflictException("its home is another's");
      }
      return Optional.of(new Deployment(key, lightpath, saved.channelsByNode()));
    } catch (ConflictException e) {
      losses.put(key, e.getMessage());
      return Optional.empty();
    }
  }
}
