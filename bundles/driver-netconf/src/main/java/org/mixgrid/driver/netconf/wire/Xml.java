package org.mixgrid.driver.netconf.wire;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Short ways to build and read messages as DOM trees, in which text cannot turn into markup. */
public final class Xml {
  private static final String MAX_DEPTH = "100";
  private static final DocumentBuilderFactory FACTORY = factory();

  // Making either takes longer than most messages do.
  private static final ThreadLocal<DocumentBuilder> BUILDER = ThreadLocal.withInitial(Xml::builder);
  private static final ThreadLocal<Transformer> WRITER = ThreadLocal.withInitial(Xml::writer);

  private Xml() {}

  private static Transformer writer() {
    try {
      Transformer transformer = TransformerFactory.newDefaultInstance().newTransformer();
      transformer.setOutputProperty(OutputKeys.ENCODING, "UTF-8");
      return transformer;
    } catch (TransformerException e) {
      throw new IllegalStateException(e);
    }
  }

  private static DocumentBuilderFactory factory() {
    DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
    try {
      // RFC 6241 forbids them, and that shuts out entities too.
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
    factory.setAttribute("jdk.xml.maxElementDepth", MAX_DEPTH);
    return factory;
  }

  private static synchronized DocumentBuilder builder() {
    try {
      return FACTORY.newDocumentBuilder();
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  public static Element parse(byte[] message) throws IOException {
    int start = 0;
    // Many peers put a line break between messages, where XML allows none before its declaration.
    while (start < message.length && Character.isWhitespace(message[start])) {
      start++;
    }
    DocumentBuilder builder = BUILDER.get();
    builder.setErrorHandler(new DefaultHandler());
    try {
      return builder
          .parse(new ByteArrayInputStream(message, start, message.length - start))
          .getDocumentElement();
    } catch (SAXException e) {
      throw new IOException("a message is not well-formed XML: " + e.getMessage(), e);
    }
  }

  public static byte[] write(Element element) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      WRITER.get().transform(new DOMSource(element), new StreamResult(bytes));
    } catch (TransformerException e) {
      throw new IllegalStateException(e);
    }
    return bytes.toByteArray();
  }

  /** The root of a new message. */
  public static Element message(String name) {
    return message(Netconf.NAMESPACE, name);
  }

  public static Element message(String namespace, String name) {
    Document document = BUILDER.get().newDocument();
    return (Element) document.appendChild(document.createElementNS(namespace, name));
  }

  /** Adds each name of a path inside the one before, and returns the last. */
  public static Element add(Element parent, String path) {
    return add(parent, parent.getNamespaceURI(), path);
  }

  public static Element add(Element parent, String namespace, String path) {
    Node last = parent;
    for (String name : path.split("/", -1)) {
      last = last.appendChild(parent.getOwnerDocument().createElementNS(namespace, name));
    }
    return (Element) last;
  }

  public static void addLeaf(Element parent, String path, Object value) {
    add(parent, path).setTextContent(value.toString());
  }

  public static List<Element> children(Element parent) {
    List<Element> children = new ArrayList<>();
    for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element element) {
        children.add(element);
      }
    }
    return children;
  }

  /** Every element at a path of names in the parent's own namespace. */
  public static List<Element> all(Element parent, String path) {
    return all(parent, requireNonNullElse(parent.getNamespaceURI(), Netconf.NAMESPACE), path);
  }

  /**
   * Every element at a path of names in one namespace. A vendor's module may add an element of the
   * same name anywhere, but never one with no namespace: that is a careless peer's, and counts.
   */
  public static List<Element> all(Element parent, String namespace, String path) {
    List<Element> found = List.of(parent);
    for (String name : path.split("/", -1)) {
      List<Element> next = new ArrayList<>();
      for (Element each : found) {
        for (Node child = each.getFirstChild(); child != null; child = child.getNextSibling()) {
          if (child instanceof Element element
              && name.equals(element.getLocalName())
              && namespace.equals(requireNonNullElse(element.getNamespaceURI(), namespace))) {
            next.add(element);
          }
        }
      }
      found = next;
    }
    return found;
  }

  public static Optional<Element> first(Element parent, String path) {
    return all(parent, path).stream().findFirst();
  }

  /** Empty if there is no such element. */
  public static String text(Element parent, String path) {
    return first(parent, path).map(element -> element.getTextContent().strip()).orElse("");
  }
}
