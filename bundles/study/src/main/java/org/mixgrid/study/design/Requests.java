package org.mixgrid.study.design;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.traffic.Need;
import org.mixgrid.pce.candidate.CandidateTable;
import org.mixgrid.study.design.search.Ways;

/** Turns demands into requests of one lightpath each, with keys that nothing else has. */
final class Requests {
  static final int MOST = 20_000;

  private final Ways ways;
  private final CandidateTable table;
  private final Notices notices;
  private final Map<String, IntentRequest> live;
  private final Set<String> keys = new HashSet<>();
  private final Map<String, Integer> lastNumbers = new HashMap<>();
  private final List<IntentRequest> requests = new ArrayList<>();
  private final List<String> alreadyLive = new ArrayList<>();
  private final List<String> renamed = new ArrayList<>();

  Requests(CandidateTable table, Ways ways, List<Intent> live, Notices notices) {
    this.table = table;
    this.ways = ways;
    this.notices = notices;
    this.live = live.stream().collect(Collectors.toMap(Intent::key, Intent::request));
  }

  /** In the order of the demands. */
  List<IntentRequest> of(List<Need> needs) {
    double highest = RateSplit.highestRate(table.catalogue());
    double fewest = 0;
    for (Need need : needs) {
      fewest += need.count() * Math.max(1, Math.ceil(need.gbps() / highest));
      checkCount(fewest, need);
      if (need.id() != null) {
        keys.add(need.id());
      }
    }
    for (Need need : needs) {
      List<Double> rates =
          need.gbps() <= highest
              ? List.of(need.gbps())
              : new RateSplit(
                      table.catalogue(),
                      row ->
                          ways.connection(request(need, table.catalogue().rates().get(row).gbps()))
                              .fewestSlots())
                  .of(need.gbps());
      checkCount(requests.size() + (double) need.count() * rates.size(), need);
      try {
        Collections.nCopies(need.count(), rates)
            .forEach(
                each -> each.forEach(gbps -> add(need, gbps, need.count() * rates.size() == 1)));
      } catch (InvalidInputException e) {
        throw e.at(need.place());
      }
    }
    if (!alreadyLive.isEmpty()) {
      notices.notice(
          "these demands are live already, and are left as they are: " + Notices.some(alreadyLive));
    }
    if (!renamed.isEmpty()) {
      notices.warning(
          "other live intents have these demands' ids, so their keys get a number: "
              + Notices.some(renamed));
    }
    return requests;
  }

  private static void checkCount(double count, Need need) {
    if (count > MOST) {
      throw new InvalidInputException(
          "%s: with this demand, the design is beyond its limit of %s"
              .formatted(need.place(), Words.count(MOST, "intent")));
    }
  }

  private void add(Need need, double gbps, boolean isWhole) {
    IntentRequest request = request(need, gbps);
    String name =
        requireNonNullElse(
            need.id(), shortened(request.source()) + "-" + shortened(request.destination()));
    String key = need.id() != null && isWhole ? name : numbered(name);
    IntentRequest holder = need.id() == null ? null : live.get(key);
    if (holder != null
        && holder.source().equals(request.source())
        && holder.destination().equals(request.destination())
        && holder.gbps() == gbps
        && Objects.equals(holder.alien(), request.alien())
        && holder.protection() == request.protection()) {
      alreadyLive.add(key);
      return;
    }
    if (holder != null) {
      renamed.add(key);
    }
    while (live.containsKey(key)) {
      key = numbered(name);
    }
    requests.add(request.withKey(key));
  }

  private IntentRequest request(Need need, double gbps) {
    String source = table.topology().node(need.source()).id();
    String destination = table.topology().node(need.destination()).id();
    return (need.alien() == null
            ? IntentRequest.of(source, destination, gbps)
            : IntentRequest.of(source, destination, need.alien()))
        .withProtection(need.protection())
        .withVia(need.via());
  }

  private String numbered(String name) {
    String key;
    do {
      key = name + "-" + lastNumbers.merge(name, 1, Integer::sum);
    } while (!keys.add(key));
    return key;
  }

  /** So that two and a number make a key. */
  private static String shortened(String id) {
    return id.substring(
        0, id.offsetByCodePoints(0, Math.min(45, id.codePointCount(0, id.length()))));
  }
}
