package org.mixgrid.intent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.mixgrid.api.ConflictException;
import org.mixgrid.api.intent.Avoid;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.PathReport;
import org.mixgrid.api.intent.Protection;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.Network;
import org.mixgrid.pce.policy.PolicySettings;

class SharedRiskTest {
  private static final Network THREE_WAYS =
      Lab.network("A B C D", "A-B 1", "A-C 1", "C-B 1", "A-D 5", "D-B 5");
  private static final IntentRequest A_TO_B = IntentRequest.of("A", "B", 100).withKey("k");

  @ParameterizedTest
  @EnumSource(names = {"LINK", "NODE"})
  void aBackupSharesNoGroupAlsoWhenItIsFoundLater(Protection protection) {
    try (Lab lab = new Lab(Lab.withSrlgs(THREE_WAYS, "duct A-B C-B"))) {
      assertThat(lab.submit(A_TO_B.withProtection(protection)).backup().nodes())
          .containsExactly("A", "D", "B");
      lab.setLink("A-D", false);
      assertThat(lab.intent("k").backup()).isNull();
      assertThat(lab.intent("k").failure().detail()).contains("no risk group in common");
    }
  }

  @Test
  void anAvoidedGroupIsKeptOffAlsoByRestoration() {
    try (Lab lab = new Lab(Lab.withSrlgs(THREE_WAYS, "duct C-B"))) {
      lab.submit(A_TO_B.withAvoid(new Avoid(Set.of(), Set.of(), Set.of("duct"))));
      lab.setLink("A-B", false);
      assertThat(lab.intent("k").lightpath().nodes()).containsExactly("A", "D", "B");
      assertThatThrownBy(
              () ->
                  lab.submit(
                      A_TO_B.withKey("x").withAvoid(new Avoid(Set.of(), Set.of(), Set.of("dcut")))))
          .hasMessage("avoid.srlgs: no link is in the group \"dcut\"");
      assertThatThrownBy(
              () -> lab.controller.network().replace(Lab.withSrlgs(THREE_WAYS, "duct A-D"), "test"))
          .hasMessageContaining("which it avoids");
      lab.controller.network().replace(THREE_WAYS, "test");
      lab.setLink("A-D", false);
      assertThat(lab.intent("k").lightpath().nodes()).containsExactly("A", "C", "B");
    }
  }

  @Test
  void aNewGroupMayNotJoinALightpathToItsBackup() {
    try (Lab lab = new Lab(THREE_WAYS)) {
      lab.submit(A_TO_B.withProtection(Protection.LINK));
      assertThatThrownBy(
              () ->
                  lab.controller
                      .network()
                      .replace(Lab.withSrlgs(THREE_WAYS, "duct A-B C-B"), "test"))
          .isInstanceOf(ConflictException.class)
          .hasMessageContaining("intent \"k\"")
          .hasMessageContaining("share the risk group \"duct\"");
    }
  }

  /** With one candidate, so that it is the search for pairs that finds them. */
  @ParameterizedTest
  @MethodSource("org.mixgrid.intent.InvariantsTest#seeds")
  void aPairIsFoundExactlyWhereThereIsOne(int seed) {
    Random random = new Random(seed * 31L);
    Network plain = Lab.randomNetwork(random);
    String[] groups =
        IntStream.range(0, 2 + random.nextInt(5))
            .mapToObj(
                group ->
                    "g"
                        + group
                        + random
                            .ints(3, 0, plain.links().size())
                            .mapToObj(link -> " L" + link)
                            .collect(Collectors.joining()))
            .toArray(String[]::new);
    Network network = Lab.withSrlgs(plain, groups);
    try (Lab lab = new Lab(network, PolicySettings.DEFAULT.withK(1))) {
      for (int to = 1; to < network.nodes().size(); to++) {
        for (Protection protection : List.of(Protection.LINK, Protection.NODE)) {
          List<Set<String>> paths = new ArrayList<>();
          walk(network, List.of("N0"), "N" + to, Set.of(), protection, paths);
          boolean exists =
              paths.stream()
                  .anyMatch(
                      one -> paths.stream().anyMatch(other -> Collections.disjoint(one, other)));
          PathReport report =
              lab.intents()
                  .explain(IntentRequest.of("N0", "N" + to, 40).withProtection(protection));
          assertThat(report.reason()).isEqualTo(exists ? null : BlockReason.NO_ROUTE);
          if (exists) {
            assertThat(
                    Collections.disjoint(
                        groups(lab, report.lightpath()), groups(lab, report.backup())))
                .isTrue();
          }
        }
      }
    }
  }

  private static List<String> groups(Lab lab, Lightpath lightpath) {
    return lightpath.links().stream()
        .flatMap(window -> lab.controller.network().link(window.link()).link().srlgs().stream())
        .toList();
  }

  /** Every loop-free path, as the set of its risks. */
  private static void walk(
      Network network,
      List<String> nodes,
      String to,
      Set<String> risks,
      Protection protection,
      List<Set<String>> paths) {
    String at = nodes.get(nodes.size() - 1);
    if (at.equals(to)) {
      paths.add(risks);
      return;
    }
    for (Link link : network.links()) {
      if ((link.from().equals(at) || link.to().equals(at)) && !nodes.contains(link.opposite(at))) {
        Set<String> more = new HashSet<>(risks);
        more.add(link.id());
        more.addAll(link.srlgs());
        if (protection == Protection.NODE && nodes.size() > 1) {
          more.add(at);
        }
        walk(
            network,
            Stream.concat(nodes.stream(), Stream.of(link.opposite(at))).toList(),
            to,
            more,
            protection,
            paths);
      }
    }
  }
}
