package org.mixgrid.driver.netconf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mixgrid.api.device.DeviceException;
import org.mixgrid.api.device.DeviceReading;
import org.mixgrid.api.device.DeviceSpec;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.api.device.OperStatus;
import org.mixgrid.api.network.DeviceAccess;
import org.mixgrid.api.network.Link;
import org.mixgrid.driver.netconf.wire.ChannelEntry;
import org.mixgrid.driver.netconf.wire.PortMap;

/**
 * A device's channel list as it was read, and what changes make of it. Others' entries never
 * change.
 */
final class ChannelTable {
  private static final String PREFIX = "mixgrid:";
  private static final Pattern NEEDS_ESCAPE = Pattern.compile("[^!-$&-~]+");
  private static final Pattern ESCAPED = Pattern.compile("(?:%[0-9A-F]{2})++");
  private static final HexFormat ESCAPES = HexFormat.of().withPrefix("%").withUpperCase();

  private final DeviceSpec spec;
  private final String node;
  private final PortMap ports;
  private final List<ChannelEntry> found;
  private final ForeignChannels others;
  private final Set<Long> takenIndexes = new HashSet<>();
  private Map<MediaChannel, ChannelEntry> own = new LinkedHashMap<>();
  private long nextIndex = 1;

  ChannelTable(DeviceSpec spec, PortMap ports, List<ChannelEntry> found) {
    this.spec = spec;
    node = spec.node().id();
    others = new ForeignChannels(spec.linePorts());
    this.ports = ports;
    this.found = found;
    for (ChannelEntry entry : found) {
      takenIndexes.add(entry.index());
      MediaChannel channel = channelOf(entry);
      if (channel.intent() == null) {
        others.add(entry, channel);
      } else if (entry.enabled()) {
        // One that is disabled or in maintenance counts as lost, and is replaced.
        own.putIfAbsent(channel, entry);
      }
    }
  }

  List<MediaChannel> channels() {
    return Stream.concat(others.taken().stream(), own.keySet().stream()).toList();
  }

  /** Unlike {@link #channels}, it has those of Mixgrid's that are not enabled too, as down. */
  DeviceReading reading(Map<Long, OperStatus> statusByIndex) {
    List<MediaChannel> channels = new ArrayList<>(channels());
    Set<MediaChannel> listed = new HashSet<>(channels);
    Map<MediaChannel, OperStatus> statuses = new HashMap<>();
    for (ChannelEntry entry : found) {
      MediaChannel channel = channelOf(entry);
      if (channel.intent() != null && listed.add(channel)) {
        channels.add(channel);
      }
      OperStatus status = entry.enabled() ? statusByIndex.get(entry.index()) : OperStatus.DOWN;
      if (status != null
          && listed.contains(channel)
          && entry.equals(own.getOrDefault(channel, entry))) {
        statuses.put(channel, status);
      }
    }
    Map<MediaChannel, Double> targets = new HashMap<>();
    own.forEach((channel, entry) -> targets.compute(channel, (key, none) -> entry.targetDbm()));
    return new DeviceReading(
        channels,
        statuses,
        targets,
        own.keySet().stream().filter(this::isOffTarget).collect(Collectors.toSet()));
  }

  /** Where the network gives no power, whatever the operator has set stays. */
  private boolean isOffTarget(MediaChannel channel) {
    Double wanted = spec.targetDbm(channel);
    return wanted != null && !wanted.equals(requireNonNull(own.get(channel)).targetDbm());
  }

  /**
   * Removes and then adds, all or nothing.
   *
   * @throws DeviceException for what the schema would accept and no ROADM could do
   */
  void change(Collection<MediaChannel> remove, Collection<MediaChannel> add) {
    Map<MediaChannel, ChannelEntry> after = new LinkedHashMap<>(own);
    remove.forEach(after::remove);
    for (MediaChannel channel : add) {
      if (!after.containsKey(channel)) {
        check(channel, Stream.concat(others.taken().stream(), after.keySet().stream()));
        after.put(channel, entryFor(channel).withTarget(spec.targetDbm(channel)));
      } else if (own.containsKey(channel) && isOffTarget(channel)) {
        after.computeIfPresent(channel, (key, entry) -> entry.withTarget(spec.targetDbm(channel)));
      }
    }
    own = after;
  }

  List<ChannelEntry> toDelete() {
    Set<Long> kept = own.values().stream().map(ChannelEntry::index).collect(Collectors.toSet());
    return found.stream()
        .filter(entry -> entry.name().startsWith(PREFIX) && !kept.contains(entry.index()))
        .toList();
  }

  List<ChannelEntry> toCreate() {
    return own.values().stream().filter(entry -> !takenIndexes.contains(entry.index())).toList();
  }

  /** Those that stay, with another power target. */
  List<ChannelEntry> toRetarget() {
    Set<ChannelEntry> unchanged = new HashSet<>(found);
    return own.values().stream()
        .filter(entry -> takenIndexes.contains(entry.index()) && !unchanged.contains(entry))
        .toList();
  }

  /** Whether a device with these channels has all of Mixgrid's that this table has, and no more. */
  boolean agreesWith(ChannelTable other) {
    return own.keySet().equals(other.own.keySet())
        && own.keySet().stream()
            .allMatch(channel -> isOffTarget(channel) == other.isOffTarget(channel));
  }

  private void check(MediaChannel channel, Stream<MediaChannel> present) {
    if (channel.upperMHz() <= channel.lowerMHz()) {
      throw notSent(channel, "the upper frequency is not above the lower");
    }
    Optional<MediaChannel> clash =
        present
            .filter(
                other ->
                    other.lowerMHz() < channel.upperMHz() && channel.lowerMHz() < other.upperMHz())
            .filter(other -> shareLinePort(channel, other))
            .findFirst();
    if (clash.isPresent()) {
      throw notSent(channel, "it would overlap " + clash.get());
    }
  }

  /** In the same direction. */
  static boolean shareLinePort(MediaChannel one, MediaChannel other) {
    return isSameLinePort(one.in(), other.in()) || isSameLinePort(one.out(), other.out());
  }

  private static boolean isSameLinePort(String port, String other) {
    return port.equals(other) && !port.equals(Link.ADD_DROP);
  }

  private ChannelEntry entryFor(MediaChannel channel) {
    Function<String, DeviceAccess.PortNames> names =
        port ->
            ports
                .names(port)
                .orElseThrow(() -> notSent(channel, "there is no port \"" + port + "\""));
    while (takenIndexes.contains(nextIndex)) {
      nextIndex++;
    }
    // Devices trim and mangle text, so all but visible ASCII travels as percent escapes.
    String key =
        NEEDS_ESCAPE
            .matcher(requireNonNull(channel.intent()))
            .replaceAll(run -> ESCAPES.formatHex(run.group().getBytes(UTF_8)));
    return new ChannelEntry(
        nextIndex++,
        PREFIX + key,
        channel.lowerMHz(),
        channel.upperMHz(),
        names.apply(channel.in()).in(),
        names.apply(channel.out()).out(),
        /* enabled= */ true,
        /* superChannel= */ false,
        others.parentOf(channel).orElse(null),
        List.of());
  }

  private MediaChannel channelOf(ChannelEntry entry) {
    String key =
        entry.name().startsWith(PREFIX)
            ? ESCAPED
                .matcher(entry.name().substring(PREFIX.length()))
                .replaceAll(
                    run ->
                        Matcher.quoteReplacement(new String(ESCAPES.parseHex(run.group()), UTF_8)))
            : null;
    return new MediaChannel(
        ports.portOfInput(entry.source()).orElse(entry.source()),
        ports.portOfOutput(entry.dest()).orElse(entry.dest()),
        entry.lowerMHz(),
        entry.upperMHz(),
        key);
  }

  private DeviceException notSent(MediaChannel channel, String why) {
    return DeviceException.refused(node, channel + " was not sent: " + why);
  }
}
