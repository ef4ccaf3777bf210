package org.mixgrid.rest.resource;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import javax.ws.rs.WebApplicationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mixgrid.formats.json.Fields;

class ConditionsTest {
  private static final String TAG = Conditions.tagOf(Fields.of("name", "a"));

  private static Conditions of(String header, String value) {
    return Conditions.of(Map.of(header, value.replace("TAG", TAG))::get);
  }

  @Test
  void aTagFollowsTheContent() {
    assertThat(TAG)
        .isEqualTo(Conditions.tagOf(Fields.of("name", "a")))
        .isNotEqualTo(Conditions.tagOf(Fields.of("name", "b")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"TAG", "*", "\"other\" , TAG"})
  void theCurrentTagLetsAChangeThrough(String header) {
    assertThatCode(() -> of("If-Match", header).requireForChange(TAG)).doesNotThrowAnyException();
    assertThatThrownBy(() -> of("If-None-Match", header).requireForChange(TAG))
        .hasMessageContaining("If-None-Match");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"stale\"", "W/TAG", ""})
  void anyOtherFails(String header) {
    assertThatThrownBy(() -> of("If-Match", header).requireForChange(TAG))
        .isInstanceOfSatisfying(
            WebApplicationException.class,
            e -> assertThat(e.getResponse().getStatus()).isEqualTo(412));
    assertThatThrownBy(() -> of("If-Match", header).requireWithoutTag(false))
        .hasMessageContaining("no ETag");
  }
}
