package org.mixgrid.harness;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Networks with transceivers, for drills and benchmarks. */
public final class Labs {
  private Labs() {}

  /**
   * The native form of A-B-C beside the longer A-D-C, with that many transceivers at A and at C.
   */
  public static String square(int transceivers) {
    String inventory =
        "'addDropPorts': [%s], 'transceivers': [%s]"
            .formatted(
                each(transceivers, "{'id': 'ad%s'}"),
                each(
                    transceivers,
                    "{'id': 't%s', 'port': 'ad%<s', 'modes': [{'gbps': 100, 'format': '16QAM', 'slots': 2}]}"));
    return """
      {'name': 'square',
       'nodes': [{'id': 'A', %s, %s}, {'id': 'B', %1$s}, {'id': 'C', %1$s, %2$s}, {'id': 'D', %1$s}],
       'links': [{'from': 'A', 'to': 'B', 'km': 100}, {'from': 'B', 'to': 'C', 'km': 100},
                 {'from': 'A', 'to': 'D', 'km': 200}, {'from': 'D', 'to': 'C', 'km': 200}]}
      """
        .formatted(
            "'grid': 'flex', 'device': {'driver': 'emulated', 'linePowerDbm': 0, 'dropPowerDbm': -8}",
            inventory)
        .replace('\'', '"');
  }

  private static String each(int count, String form) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(form::formatted)
        .collect(Collectors.joining(", "));
  }
}
