package org.mixgrid.formats.tree;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Text;

/** Reads XML. It processes no DTD, and so expands no entity and opens no other file or address. */
public final class Xml {
  private static final Pattern DECLARED_ENCODING =
      Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.:-]*)");

  private Xml() {}

  public static XMLStreamReader open(Reader text) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    return factory.createXMLStreamReader(text);
  }

  /** The root element. */
  public static Element parse(Text detected, Notices notices) {
    Text text = withDeclaredEncoding(detected).orElseGet(() -> detected.noting(notices));
    TreeBuilder tree = new TreeBuilder(text.input());
    int linesSkipped = 0;
    try (PushbackReader reader = new PushbackReader(new BufferedReader(text.open()))) {
      // People leave blank lines above the declaration, and XML forbids that.
      int first;
      while (Character.isWhitespace(first = reader.read())) {
        linesSkipped += first == '\n' ? 1 : 0;
      }
      reader.unread(first);
      read(open(reader), tree, linesSkipped);
      return tree.current().children().get(0);
    } catch (XMLStreamException e) {
      throw malformed(text.input().name(), e, linesSkipped);
    } catch (MissingResourceException e) {
      // The JDK's parser has no message for some faults in a DTD, and fails while it looks for one.
      throw new InvalidInputException(text.input().name() + ": malformed XML in its DOCTYPE", e);
    } catch (IOException e) {
      throw text.input().unreadable(e);
    }
  }

  public static InvalidInputException malformed(
      String file, XMLStreamException failure, int linesSkipped) {
    String cause = String.valueOf(failure.getMessage()).replaceFirst("(?s).*Message: ", "");
    String line =
        failure.getLocation() == null
            ? ""
            : "line " + (failure.getLocation().getLineNumber() + linesSkipped) + ": ";
    return new InvalidInputException(file + ": " + line + "malformed XML: " + cause, failure);
  }

  /**
   * A declaration counts only where the bytes leave the encoding open: editors change one and not
   * the other.
   */
  private static Optional<Text> withDeclaredEncoding(Text text) {
    Matcher declared = DECLARED_ENCODING.matcher(text.head());
    if (text.isGuessed()
        && declared.find()
        && Charset.isSupported(declared.group(1))
        && !declared.group(1).matches("(?i)UTF.*|.*ASCII|ISO-8859-1")) {
      return Optional.of(new Text(text.input(), Charset.forName(declared.group(1)), 0));
    }
    return text.isGuessed() && text.head().contains("ISO-8859-1")
        ? Optional.of(text)
        : Optional.empty();
  }

  private static void read(XMLStreamReader xml, TreeBuilder tree, int linesSkipped)
      throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    while (xml.hasNext()) {
      switch (xml.next()) {
        case XMLStreamConstants.START_ELEMENT -> {
          keepText(tree.current(), text);
          Element element =
              tree.start(
                  xml.getLocalName(),
                  xml.getLocation().getLineNumber() + linesSkipped,
                  xml.getAttributeCount());
          element.attributes =
              IntStream.range(0, xml.getAttributeCount())
                  .boxed()
                  .flatMap(
                      at -> Stream.of(xml.getAttributeLocalName(at), xml.getAttributeValue(at)))
                  .toArray(String[]::new);
        }
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
            text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
        case XMLStreamConstants.END_ELEMENT -> {
          keepText(tree.current(), text);
          tree.end(tree.current().text);
        }
        default -> {}
      }
    }
  }

  /** An element keeps its first text: a yEd label has that before its children. */
  private static void keepText(Element element, StringBuilder text) {
    if (element.text.isEmpty()) {
      element.text = text.toString().strip();
    }
    text.setLength(0);
  }
}
