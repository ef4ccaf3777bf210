package org.mixgrid.intent.model;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The devices that cannot be counted on now.
 *
 * @param unreachable why each device that has no connection has none
 * @param shunned those that restoration keeps off: they did not answer, or have just refused
 */
public record DeviceHealth(Map<String, String> unreachable, Set<String> shunned) {
  public static final DeviceHealth ALL_WELL = new DeviceHealth(Map.of(), Set.of());

  public DeviceHealth shunning(Set<String> more) {
    return new DeviceHealth(
        unreachable, Stream.concat(shunned.stream(), more.stream()).collect(Collectors.toSet()));
  }

  /** Whether every device of a deployment is likely to do as it is told. */
  public boolean serves(Deployment deployment) {
    return deployment.nodes().stream()
        .noneMatch(node -> unreachable.containsKey(node) || shunned.contains(node));
  }
}
