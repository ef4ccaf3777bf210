package org.mixgrid.web;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.servlet.Servlet;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.osgi.service.component.annotations.Component;

/** The console's files. They hold no data, so they need no login. */
@Component(service = Servlet.class, property = "mixgrid.front=true")
public final class ConsoleServlet extends HttpServlet {
  private static final long serialVersionUID = 1;
  private static final String ROOT = "/mixgrid/ui/";
  private static final Pattern FILE =
      Pattern.compile("/mixgrid/(ui/(?:lib/)?[\\w-]+(?:\\.min)?\\.(html|css|js|svg))");
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

  /** Inline styles and data images are for the API browser. */
  private static final String CONTENT_POLICY =
      "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    String path = request.getRequestURI();
    if (path.matches("/|/mixgrid/?|/mixgrid/ui")) {
      response.setStatus(HttpServletResponse.SC_FOUND);
      response.setHeader("Location", ROOT);
      return;
    }
    Matcher name = FILE.matcher(path.equals(ROOT) ? ROOT + "index.html" : path);
    try (InputStream file =
        name.matches() ? ConsoleServlet.class.getResourceAsStream(name.group(1)) : null) {
      if (file == null) {
        response.sendError(HttpServletResponse.SC_NOT_FOUND);
        return;
      }
      response.setContentType(TYPES.get(name.group(2)) + ";charset=utf-8");
      response.setHeader("Content-Security-Policy", CONTENT_POLICY);
      response.setHeader("X-Content-Type-Options", "nosniff");
      response.setHeader("Cache-Control", "no-cache");
      file.transferTo(response.getOutputStream());
    }
  }
}
