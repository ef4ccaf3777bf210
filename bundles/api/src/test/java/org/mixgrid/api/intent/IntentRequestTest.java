package org.mixgrid.api.intent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mixgrid.api.Refusals.assertRefused;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IntentRequestTest {
  private static final IntentRequest REQUEST = IntentRequest.of("a", "b", 100);

  @ParameterizedTest
  @ValueSource(strings = {"Łódź 🙂", "a/b?c", "...", "'; --"})
  void aKeyIsAnyText(String key) {
    assertThat(REQUEST.withKey(key).key()).isEqualTo(key);
  }

  @Test
  void aKeyHasOneTo200Characters() {
    assertThat(REQUEST.withKey("k".repeat(200)).key()).hasSize(200);
    assertRefused(() -> REQUEST.withKey("k".repeat(201)), "key must have 1 to 200 characters");
    assertRefused(() -> REQUEST.withKey(" "), "key must have 1 to 200 characters");
  }

  @ParameterizedTest
  @ValueSource(strings = {".", ".."})
  void aKeyCanStandInAUrl(String key) {
    assertRefused(
        () -> REQUEST.withKey(key), "key cannot be \"" + key + "\", which no URL can name");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, '\n', 0x7f, 0x85, 0xd83d, 0xde42})
  void aKeyHasNoControlCharacterAndNoHalfOfAPair(int character) {
    assertRefused(
        () -> REQUEST.withKey("a" + (char) character + "b"),
        "key holds a control character or broken Unicode");
  }

  @Test
  void itsEndsDifferAndAreNotAvoided() {
    assertRefused(() -> IntentRequest.of("a", "a", 100), "source and destination are both \"a\"");
    for (String end : List.of("a", "b")) {
      assertRefused(
          () -> REQUEST.withAvoid(new Avoid(Set.of(end), Set.of())),
          "avoid.nodes holds the source or the destination");
    }
  }

  @Test
  void eachWitherKeepsWhatTheOthersSet() {
    Avoid avoid = new Avoid(Set.of("c"), Set.of("a"));
    IntentRequest full =
        new IntentRequest("key", "a", "b", 100, "ksp+ff", avoid, Protection.NODE, true);
    assertThat(
            REQUEST
                .withKey("key")
                .withPolicy("ksp+ff")
                .withAvoid(avoid)
                .withProtection(Protection.NODE)
                .withPinned(true))
        .isEqualTo(full);
    assertThat(
            List.of(
                full.withKey("key"),
                full.withPolicy("ksp+ff"),
                full.withAvoid(avoid),
                full.withProtection(Protection.NODE)))
        .containsOnly(full);
  }

  @Test
  void whatIsAvoidedIsSorted() {
    Avoid avoid = new Avoid(Set.of("z", "m", "c", "q"), Set.of());
    assertThat(avoid.nodes()).containsExactly("c", "m", "q", "z");
    assertThat(List.of(avoid, new Avoid(Set.of(), Set.of("ab")), Avoid.NOTHING))
        .extracting(Avoid::isEmpty)
        .containsExactly(false, false, true);
  }
}
