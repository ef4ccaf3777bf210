package org.mixgrid.itests.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandSurfaceTest {
  private static Sources sources;

  @BeforeAll
  static void release(@TempDir Path folder) throws Exception {
    sources =
        new Sources(
            folder,
            """
            import java.util.List;
            import org.apache.karaf.shell.api.action.*;
            import org.apache.karaf.shell.api.action.lifecycle.Service;
            import picocli.CommandLine;
            class Sample {
              enum Order { KM, HOPS }
              static class Flags {
                @CommandLine.Option(names = "--data", defaultValue = "${env:DATA}") String data;
              }
              @CommandLine.Command(name = "plan") static class Plan {
                @CommandLine.Parameters(paramLabel = "NETWORK", arity = "0..1") String network;
                @CommandLine.Option(names = {"--seed", "-s"}) long seed;
                @CommandLine.Option(names = "--load", split = ",") List<Double> loads;
                @CommandLine.Option(names = "--order") Order order;
                @CommandLine.Option(names = "--summary") boolean summary;
                @CommandLine.Mixin Flags flags;
              }
              static class Shared {
                @Option(name = "--json", aliases = "-j") boolean json;
              }
              @Service @Command(scope = "mixgrid", name = "cut") static class Cut extends Shared {
                @Argument(index = 0, name = "LINK", required = true) String link;
                @Argument(index = 1, name = "STATE") @Completion(value = Object.class, values = {"up", "down"}) String state;
                @Option(name = "--avoid", multiValued = true) List<String> avoid;
              }
            }
            """,
            types -> CommandSurface.of(types, name -> true));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "plan" | "design" | mixgrid plan is gone
          "--seed", "-s" | "--seed" | mixgrid plan -s is gone
          @CommandLine.Mixin | '' | mixgrid plan --data is gone
          ${env:DATA} | data | mixgrid plan --data lost: reads $DATA
          "--order" | "--order", required = true | mixgrid plan now needs --order
          KM, HOPS | KM | mixgrid plan --order lost: takes HOPS
          List<Double> | List<Integer> | mixgrid plan --load lost: takes number
          long seed; | long seed; @CommandLine.Option(names = "--new", required = true) int n; | mixgrid plan now needs --new
          ', split = ","' | '' | 'mixgrid plan --load lost: exactly splits at ,'
          boolean summary | String summary | mixgrid plan --summary lost: stands alone
          "0..1" | "1" | mixgrid plan now needs argument 1
          "NETWORK" | "TRACE" | mixgrid plan argument 1 lost: is NETWORK
          @Service @Command | @Command | mixgrid:cut is gone
          scope = "mixgrid" | scope = "optical" | mixgrid:cut is gone
          ', aliases = "-j"' | '' | mixgrid:cut -j is gone
          ', multiValued = true' | '' | mixgrid:cut --avoid lost: repeats
          "--avoid" | "--avoid", required = true | mixgrid:cut now needs --avoid
          "STATE" | "STATE", required = true | mixgrid:cut now needs argument 2
          index = 1 | index = 2 | mixgrid:cut argument 2 is gone
          "up", "down" | "up" | mixgrid:cut argument 2 lost: value down
          String link | int link | mixgrid:cut argument 1 lost: takes anything
          """)
  void aLossIsNamed(String old, String replacement, String loss) throws Exception {
    assertThat(sources.lossesAfterReplacing(old, replacement)).containsExactly(loss);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "plan" | "design", aliases = "plan"
          "--order" | {"--path-order", "--order"}, hidden = true
          KM, HOPS | KM, HOPS, COST
          long seed | double seed
          Order order | String order
          "LINK", required = true | "LINK"
          boolean json; | boolean json; @Option(name = "--wide") boolean wide;
          """)
  void anAdditionIsNoLoss(String old, String replacement) throws Exception {
    assertThat(sources.lossesAfterReplacing(old, replacement)).isEmpty();
  }

  @Test
  void aCommandThatTheProgramDoesNotRegisterIsGone() {
    @picocli.CommandLine.Command(name = "plan")
    class Plan {}
    List<Class<?>> types = List.of(Plan.class);
    assertThat(
            CommandSurface.of(types, name -> true)
                .lossesIn(CommandSurface.of(types, name -> false)))
        .containsExactly("mixgrid plan is gone");
  }
}
