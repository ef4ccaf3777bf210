package org.mixgrid.driver.netconf.wire;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FramingTest {
  private static Framing reading(InputStream in, boolean chunked) {
    Framing framing = new Framing(in, OutputStream.nullOutputStream());
    if (chunked) {
      framing.useChunks();
    }
    return framing;
  }

  private static InputStream bytes(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void messagesSurviveBeingSplitAnywhere(boolean chunked) throws IOException {
    Random random = new Random(1);
    List<String> pieces = List.of("]", "]]>", "\n#", "\n##\n", "4", "ö", "<a/>");
    List<String> messages =
        Stream.generate(
                () ->
                    random
                            .ints(1 + random.nextInt(30), 0, pieces.size())
                            .mapToObj(pieces::get)
                            .collect(Collectors.joining())
                        + ">")
            .filter(
                message -> chunked || (message + "]]>]]>").indexOf("]]>]]>") == message.length())
            .limit(300)
            .toList();
    ByteArrayOutputStream wire = new ByteArrayOutputStream();
    Framing sender = new Framing(InputStream.nullInputStream(), wire);
    if (chunked) {
      sender.useChunks();
    }
    for (String message : messages) {
      sender.send(message.getBytes(UTF_8));
    }
    Framing receiver =
        reading(
            new ByteArrayInputStream(wire.toByteArray()) {
              @Override
              public synchronized int read(byte[] buffer, int offset, int length) {
                return super.read(buffer, offset, Math.min(length, 1 + random.nextInt(7)));
              }
            },
            chunked);
    for (String message : messages) {
      assertThat(receiver.receive()).asString(UTF_8).isEqualTo(message);
    }
    assertThatThrownBy(receiver::receive).hasMessage("the session ended");
  }

  @Test
  void whiteSpaceIsSkippedBetweenMessagesButNotWithinOne() throws IOException {
    Framing framing = reading(bytes("\r\n\n#2\n a\n##\n \n\n#1\nb\n##\n\n"), true);
    assertThat(framing.receive()).asString(UTF_8).isEqualTo(" a");
    assertThat(framing.receive()).asString(UTF_8).isEqualTo("b");
    assertThatThrownBy(framing::receive).hasMessage("the session ended");
  }

  @Test
  void chunksAreJoined() throws IOException {
    assertThat(reading(bytes("\n#2\n<a\n#12\n x=\"123456\"/\n#1\n>\n##\n"), true).receive())
        .asString(UTF_8)
        .isEqualTo("<a x=\"123456\"/>");
  }

  @ParameterizedTest
  @CsvSource({
    "|#0|, malformed",
    "|#01|x|##|, malformed",
    "|#|, malformed",
    "|##|, malformed",
    "|#1|xy|##|, malformed",
    "|#1|x||##|, malformed",
    "<a/>, malformed",
    "|#4294967295|, limit",
    "|#5|abc, broke off",
    "|#1|x, broke off"
  })
  void aBadChunkIsRefused(String wire, String why) {
    assertThatThrownBy(reading(bytes(wire.replace('|', '\n')), true)::receive)
        .hasMessageContaining(why);
  }

  @Test
  void aMessageWithoutEndIsCutOffAndOneWithEntitiesIsRefused() {
    assertThatThrownBy(reading(bytes("x".repeat(Framing.MAX_MESSAGE_BYTES + 1)), false)::receive)
        .hasMessageContaining("limit of 16 MiB");
    assertThatThrownBy(() -> Xml.parse("<!DOCTYPE a [<!ENTITY b 'c'>]><a>&b;</a>".getBytes(UTF_8)))
        .hasMessageContaining("DOCTYPE");
  }
}
