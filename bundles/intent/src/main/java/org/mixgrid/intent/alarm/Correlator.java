package org.mixgrid.intent.alarm;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.event.Event;
import org.mixgrid.api.network.Alarm;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.LinkStatus;
import org.mixgrid.intent.model.Signals;
import org.mixgrid.intent.state.View;
import org.mixgrid.topology.Topology;

/**
 * What is known of the light at each line port, and what follows from it. It reads no device and no
 * clock. For one thread at a time.
 */
public final class Correlator {
  /** A change of the alarms, to announce. */
  public record News(Event.Type type, Alarm alarm) {}

  private static final class Light {
    /** Absent while its device says nothing, which is no evidence. */
    @Nullable Boolean lost;

    Instant since;
    Instant lastSeen;
    @Nullable Alarm alarm;

    Light(Instant start) {
      since = start;
      lastSeen = start;
    }
  }

  private final Map<LinePort, Light> ports = new HashMap<>();
  private final Duration holdOff;
  private final Instant start;
  private final List<News> news = new ArrayList<>();

  /** The lightpaths that were live at the {@code start} count as having had light. */
  public Correlator(Duration holdOff, Instant start) {
    this.holdOff = holdOff;
    this.start = start;
  }

  /**
   * Takes one device's answer.
   *
   * @param links all of the node's
   * @param asked when the device was
   */
  public void note(
      String node, List<String> links, Map<String, Boolean> loss, Instant asked, Instant now) {
    for (String link : links) {
      Light light = ports.computeIfAbsent(new LinePort(node, link), unused -> new Light(start));
      Boolean lost = loss.get(link);
      if (!Objects.equals(lost, light.lost)) {
        light.lost = lost;
        light.since = now;
      }
      if (Boolean.FALSE.equals(lost)) {
        light.lastSeen = asked;
        clear(light);
      } else if (lost != null && light.alarm == null) {
        light.alarm = new Alarm(node, link, now, Alarm.Cause.PENDING, null);
      }
    }
  }

  private void clear(Light light) {
    if (light.alarm != null && light.alarm.cause() != Alarm.Cause.PENDING) {
      news.add(new News(Event.Type.ALARM_CLEARED, light.alarm));
    }
    light.alarm = null;
  }

  /** Forgets the ports that a new network lacks. */
  public void keepTo(Topology topology) {
    ports
        .entrySet()
        .removeIf(
            entry -> {
              int link = topology.findLink(entry.getKey().link());
              boolean gone =
                  link < 0
                      || !List.of(topology.link(link).from(), topology.link(link).to())
                          .contains(entry.getKey().node());
              if (gone) {
                clear(entry.getValue());
              }
              return gone;
            });
  }

  /**
   * When a port's loss of signal has lasted, or will have lasted, the hold-off. Absent if it has
   * none.
   */
  public Optional<Instant> due(LinePort port) {
    return since(port, true).map(since -> since.plus(holdOff));
  }

  /** Since when both ends of a link have had light. */
  public Optional<Instant> litSince(Link link) {
    return since(new LinePort(link.from(), link.id()), false)
        .flatMap(
            one ->
                since(new LinePort(link.to(), link.id()), false)
                    .map(other -> one.isAfter(other) ? one : other));
  }

  private Optional<Instant> since(LinePort port, boolean lost) {
    return Optional.ofNullable(ports.get(port))
        .filter(light -> Objects.equals(light.lost, lost))
        .map(light -> light.since);
  }

  /** The nodes to read again before a port is judged. */
  public static List<String> upstreamOf(LinePort port, View view) {
    return isAlwaysLit(port, view)
        ? List.of()
        : Feed.of(port, view).stream()
            .flatMap(feed -> Stream.ofNullable(feed.upstream()))
            .map(LinePort::node)
            .distinct()
            .toList();
  }

  /**
   * Gives a loss of signal that has lasted the hold-off its cause. Returns whether the link is cut.
   */
  public boolean judge(LinePort port, View view, Instant now) {
    Light light = ports.get(port);
    if (light == null
        || light.alarm == null
        || due(port).filter(time -> !time.isAfter(now)).isEmpty()) {
      return false;
    }
    Alarm before = light.alarm;
    boolean cut =
        isAlwaysLit(port, view)
            || Feed.of(port, view).stream().anyMatch(feed -> proves(feed, light, now));
    // Once it has been emptied nothing feeds it, and the cut explains its alarm all the same.
    boolean explains = cut || view.plant().links().down().get(port.link()) == LinkStatus.Cause.LOS;
    String culprit = explains ? port.link() : culprit(port, view, new HashSet<>());
    light.alarm =
        new Alarm(
            port.node(),
            port.link(),
            before.since(),
            explains ? Alarm.Cause.CUT : Alarm.Cause.DARK,
            culprit == null && before.cause() == Alarm.Cause.DARK ? before.cutLink() : culprit);
    if (light.alarm.cause() != before.cause()) {
      news.add(new News(Event.Type.ALARM_RAISED, light.alarm));
    }
    return cut;
  }

  /**
   * A lightpath whose light has never been seen here counts only once its lasers have had their
   * time.
   */
  private boolean proves(Feed feed, Light light, Instant now) {
    boolean shines =
        !feed.litAt().isAfter(light.lastSeen) || !feed.litAt().plus(Signals.WARM_UP).isAfter(now);
    // Devices clear their alarms at different times, so light that has only just returned upstream
    // proves nothing.
    return shines
        && (feed.upstream() == null
            || since(feed.upstream(), false)
                .filter(since -> !since.plus(holdOff).isAfter(now))
                .isPresent());
  }

  /** The link furthest upstream that has lost its signal too. */
  private @Nullable String culprit(LinePort port, View view, Set<LinePort> seen) {
    for (Feed feed : Feed.of(port, view)) {
      LinePort upstream = feed.upstream();
      if (upstream != null && due(upstream).isPresent() && seen.add(upstream)) {
        return Objects.requireNonNullElse(culprit(upstream, view, seen), upstream.link());
      }
    }
    return null;
  }

  private static boolean isAlwaysLit(LinePort port, View view) {
    int node = view.topology().findNode(port.node());
    return node >= 0 && view.topology().node(node).isAlwaysLit();
  }

  /** The ports whose loss of signal has lasted the hold-off. */
  public List<LinePort> overdue(Instant now) {
    return ports.keySet().stream()
        .filter(port -> due(port).filter(time -> !time.isAfter(now)).isPresent())
        .toList();
  }

  public List<Alarm> alarms() {
    return ports.values().stream().flatMap(light -> Stream.ofNullable(light.alarm)).toList();
  }

  /** Each is given once. */
  public List<News> takeNews() {
    List<News> taken = List.copyOf(news);
    news.clear();
    return taken;
  }
}
