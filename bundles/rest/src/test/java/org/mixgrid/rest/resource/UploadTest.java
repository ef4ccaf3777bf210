package org.mixgrid.rest.resource;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.formats.Input;

class UploadTest {
  private static Upload form(String... dispositions) {
    String parts =
        Stream.of(dispositions)
            .map(each -> "--x\r\nContent-Disposition: form-data; " + each + "\r\n\r\n{}\r\n")
            .collect(Collectors.joining());
    return new Upload(Input.of("body", parts + "--x--\r\n"), "multipart/form-data; boundary=x");
  }

  @Test
  void aNamedFileIsFoundByItsPartOrItsNameAndNeverOnTheServer() {
    Upload upload =
        form("name=\"a.json\"", "name=more; filename=\"C:\\\\data\\\\b.json\"", "name=spare");
    assertThat(upload.named("a.json").size()).isEqualTo(2);
    assertThat(upload.named("amps/b.json").name()).isEqualTo("b.json");
    assertThatThrownBy(() -> upload.named("pom.xml"))
        .hasMessageContaining("no part or file called \"pom.xml\"");
    assertThat(upload.passedOver()).containsExactly("spare");
  }

  @Test
  void aBrokenOrAmbiguousFormIsBadInput() {
    assertThatThrownBy(() -> form("name=network", "name=network").part("network"))
        .hasMessageContaining("several parts");
    assertThatThrownBy(() -> new Upload(Input.of("body", "{}"), "multipart/form-data"))
        .isInstanceOf(InvalidInputException.class);
  }
}
