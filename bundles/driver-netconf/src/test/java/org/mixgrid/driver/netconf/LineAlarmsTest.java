package org.mixgrid.driver.netconf;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class LineAlarmsTest {
  @Test
  void aResourceNamesAPortByItselfOrAsAKey() {
    assertThat(
            List.of(
                "IN.1",
                "/components/component[name='IN.1']/port",
                "/oc:component[oc:name=\"IN.1\"]",
                "component[name=IN.1]"))
        .allMatch(resource -> LineAlarms.names(resource, "IN.1"));
    assertThat(List.of("IN.10", "INx1", "component[name='IN.11']", "component[name='LINE-IN.1']"))
        .noneMatch(resource -> LineAlarms.names(resource, "IN.1"));
  }
}
