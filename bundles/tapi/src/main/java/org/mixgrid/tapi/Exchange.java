package org.mixgrid.tapi;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.UnavailableException;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.formats.json.JsonOutput;
import org.mixgrid.formats.json.JsonValue;
import org.mixgrid.http.Gate;
import org.mixgrid.http.RefusedException;
import org.mixgrid.http.Urls;
import org.mixgrid.tapi.restconf.Query;
import org.mixgrid.tapi.restconf.RestconfException;
import org.mixgrid.tapi.restconf.Step;
import org.mixgrid.tapi.restconf.TreeWriter;

/** One request and its reply. */
record Exchange(
    HttpServletRequest request,
    HttpServletResponse response,
    ConnectivityServices services,
    Gate gate) {
  private static final String JSON = "application/json";
  private static final String YANG_JSON = "application/yang-data+json";
  private static final String YANG_LIBRARY_VERSION = "2016-06-21";
  private static final String READS = "GET, HEAD, OPTIONS";
  private static final int MOST_BODY_BYTES = 1 << 20;
  private static final int BUFFER_BYTES = 1 << 16;
  private static final JsonFactory FACTORY =
      JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

  void serve() throws IOException {
    response.setHeader("Cache-Control", "no-store");
    response.setHeader("X-Content-Type-Options", "nosniff");
    try {
      route();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (RuntimeException e) {
      if (response.isCommitted()) {
        throw e;
      }
      RestconfException error = Errors.of(e);
      response.resetBuffer();
      response.setStatus(error.status());
      if (e instanceof RefusedException refused) {
        refused
            .challenge()
            .ifPresent(challenge -> response.setHeader("WWW-Authenticate", challenge));
      }
      if (e instanceof UnavailableException) {
        response.setHeader("Retry-After", "1");
      }
      send(error.document());
    }
  }

  private void route() throws IOException {
    String method = request.getMethod();
    boolean reads = List.of(READS.split(", ", -1)).contains(method);
    if (!request.getServletPath().equals(TapiServlet.ROOT)) {
      allow(READS);
      response.setContentType("application/xrd+xml");
      response
          .getOutputStream()
          .write(
              "<XRD xmlns=\"http://docs.oasis-open.org/ns/xri/xrd-1.0\">\n  <Link rel=\"restconf\" href=\"/restconf\"/>\n</XRD>\n"
                  .getBytes(UTF_8));
      return;
    }
    String user = gate.admit(request, reads ? Gate.Effect.READS : Gate.Effect.CHANGES).name();
    List<Step> steps = Step.parse(request.getRequestURI().substring(TapiServlet.ROOT.length()));
    boolean isData = steps.size() > 1 && steps.get(0).equals(new Step("data", List.of()));
    List<Step> path = isData ? steps.subList(1, steps.size()) : List.of();
    boolean isConnectivity =
        path.size() >= 2
            && path.get(0).names(ContextTree.CONTEXT)
            && path.get(1).names(ContextTree.CONNECTIVITY)
            && path.get(0).keys().isEmpty()
            && path.get(1).keys().isEmpty();
    boolean isService =
        isConnectivity
            && path.size() == 3
            && path.get(2).names(ServiceRequest.MODULE + ConnectivityTree.SERVICE)
            && path.get(2).keys().size() == 1;
    allow(READS + (isService ? ", DELETE" : isConnectivity && path.size() == 2 ? ", POST" : ""));
    if (!reads && (request.getQueryString() != null || request.getHeader("If-Match") != null)) {
      throw new InvalidInputException("a write takes no query parameter, and no If-Match");
    }
    switch (method) {
      case "OPTIONS" -> response.setStatus(HttpServletResponse.SC_OK);
      case "POST" -> create(user);
      case "DELETE" -> {
        services.delete(path.get(2).keys().get(0), user);
        response.setStatus(HttpServletResponse.SC_NO_CONTENT);
      }
      default ->
          read(
              isData
                  ? path
                  : Stream.concat(Stream.of(new Step("restconf", List.of())), steps.stream())
                      .toList(),
              isData || steps.size() == 1);
    }
  }

  private void allow(String methods) {
    response.setHeader("Allow", methods);
    if (!List.of(methods.split(", ", -1)).contains(request.getMethod())) {
      throw new RestconfException(
          HttpServletResponse.SC_METHOD_NOT_ALLOWED,
          "operation-not-supported",
          "this resource takes " + methods + "; to change a service, delete it and make another");
    }
  }

  private void create(String user) throws IOException {
    String type = request.getContentType();
    if (type != null && !Set.of(JSON, YANG_JSON).contains(mediaType(type))) {
      throw new RestconfException(
          HttpServletResponse.SC_UNSUPPORTED_MEDIA_TYPE,
          "invalid-value",
          "the Content-Type must be " + YANG_JSON + " or " + JSON);
    }
    byte[] bytes = request.getInputStream().readNBytes(MOST_BODY_BYTES + 1);
    if (bytes.length > MOST_BODY_BYTES) {
      throw new RestconfException(
          HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE,
          "too-big",
          "the body is larger than the limit of 1 MiB");
    }
    JsonValue body;
    try {
      body = JsonValue.parse(Input.of("body", bytes));
    } catch (InvalidInputException e) {
      throw new RestconfException(
          HttpServletResponse.SC_BAD_REQUEST, "malformed-message", e.getMessage());
    }
    String uuid = services.create(body, user);
    response.setStatus(HttpServletResponse.SC_CREATED);
    response.setHeader(
        "Location",
        String.join(
            "/",
            TapiServlet.ROOT,
            "data",
            ContextTree.CONTEXT,
            ContextTree.CONNECTIVITY,
            ConnectivityTree.SERVICE + "=" + Urls.encode(uuid)));
  }

  private void read(List<Step> path, boolean withData) throws IOException {
    Query query = Query.parse(request.getQueryString());
    response.setContentType(replyType());
    response.setBufferSize(BUFFER_BYTES);
    // Not closed on a failure, so that what little it holds by then gives way to the error.
    JsonGenerator json = FACTORY.createGenerator(response.getOutputStream());
    json.writeStartObject();
    if (!write(json, path, query, withData)) {
      throw RestconfException.notFound(
          "there is no "
              + Words.quote(
                  path.get(path.size() - 1).name()
                      + path.get(path.size() - 1).keys().stream()
                          .map(key -> "=" + key)
                          .collect(Collectors.joining()))
              + " at this path");
    }
    if (path.size() == 2
        && path.get(1).names("tapi-common:service-interface-point")
        && !path.get(1).keys().isEmpty()
        && accepted().equals(Set.of(JSON))) {
      // ONOS 2.4 to 2.7 look for it at the top.
      write(
          json,
          List.of(path.get(0), path.get(1), new Step(ContextTree.INTERFACE_POINT_SPEC, List.of())),
          Query.EVERYTHING,
          true);
    }
    json.writeEndObject();
    json.close();
  }

  private boolean write(JsonGenerator json, List<Step> path, Query query, boolean withData) {
    TreeWriter out = new TreeWriter(json, path, query);
    ContextTree.write(out, services::reading);
    out.container(
        "ietf-restconf:restconf",
        () -> {
          out.container(
              "data",
              () -> {
                if (withData) {
                  ContextTree.write(out, services::reading);
                }
              });
          out.container("operations", () -> {});
          out.leaf("yang-library-version", YANG_LIBRARY_VERSION);
        });
    return out.isFound();
  }

  private void send(Fields document) throws IOException {
    response.setContentType(replyType());
    response.getOutputStream().write(JsonOutput.compact(document).getBytes(UTF_8));
  }

  private String replyType() {
    return accepted().contains(JSON)
            && Stream.of(YANG_JSON, "*/*", "application/*").noneMatch(accepted()::contains)
        ? JSON
        : YANG_JSON;
  }

  private Set<String> accepted() {
    return Collections.list(request.getHeaders("Accept")).stream()
        .flatMap(header -> Stream.of(header.split(",", -1)))
        .map(Exchange::mediaType)
        .collect(Collectors.toSet());
  }

  private static String mediaType(String header) {
    return header.split(";", -1)[0].strip().toLowerCase(Locale.ROOT);
  }
}
