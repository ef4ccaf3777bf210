package org.mixgrid.http.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import javax.servlet.RequestDispatcher;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.jspecify.annotations.Nullable;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.formats.json.JsonOutput;

/** Problem documents for what no front has answered, in place of Jetty's pages and stack traces. */
final class ErrorReplies extends ErrorHandler {
  private static final String TYPE = "application/problem+json";

  @Override
  public boolean errorPageForMethod(String method) {
    return true;
  }

  @Override
  public void handle(
      String target, Request base, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    int status = response.getStatus();
    send(
        response,
        status,
        status == HttpServletResponse.SC_INTERNAL_SERVER_ERROR
            ? "internal error; see the controller's log"
            : (String) request.getAttribute(RequestDispatcher.ERROR_MESSAGE));
    base.setHandled(true);
  }

  @Override
  public ByteBuffer badMessageError(int status, @Nullable String reason, HttpFields headers) {
    headers.put(HttpHeader.CONTENT_TYPE, TYPE);
    return ByteBuffer.wrap(document(status, reason));
  }

  static void send(HttpServletResponse response, int status, @Nullable String detail)
      throws IOException {
    response.setStatus(status);
    response.setContentType(TYPE);
    response.setHeader("Cache-Control", "no-store");
    response.setHeader("X-Content-Type-Options", "nosniff");
    response.getOutputStream().write(document(status, detail));
  }

  private static byte[] document(int status, @Nullable String detail) {
    String title = HttpStatus.getMessage(status);
    Fields problem =
        Fields.of("type", "about:blank")
            .put("title", title)
            .put("status", status)
            .put("detail", detail == null ? title : detail);
    return (JsonOutput.readable(problem) + "\n").getBytes(UTF_8);
  }
}
