package org.mixgrid.http.server;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.servlet.Servlet;
import javax.servlet.ServletException;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletRequestWrapper;
import javax.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;

/**
 * The one servlet that the web server knows. It looks each request's front up anew, so the server
 * is never reconfigured and has nothing cached that a front's coming or going could spoil.
 */
public final class Router extends HttpServlet {
  private static final long serialVersionUID = 1;

  private final transient Set<String> roots = ConcurrentHashMap.newKeySet();
  private final transient Map<String, Front> fronts = new ConcurrentHashMap<>();

  /** Until a front is there, these paths get 503: a 404 would say that an intent is gone. */
  void expect(List<String> paths) {
    roots.addAll(paths);
  }

  /** Serves all that lies under some paths, until the result is run. */
  public Runnable mount(List<String> paths, Servlet servlet) {
    Front front = new Front(servlet);
    expect(paths);
    paths.forEach(path -> fronts.put(path, front));
    return () -> {
      paths.forEach(path -> fronts.remove(path, front));
      front.release();
    };
  }

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws ServletException, IOException {
    String path = request.getRequestURI();
    String root =
        roots.stream()
            .filter(each -> each.equals("/") || path.equals(each) || path.startsWith(each + "/"))
            .max(Comparator.comparingInt(String::length))
            .orElse(null);
    if (root == null) {
      response.sendError(HttpServletResponse.SC_NOT_FOUND);
      return;
    }
    Front front = fronts.get(root);
    if (front == null || !front.serve(getServletConfig(), under(root, request), response)) {
      response.setHeader("Retry-After", "1");
      ErrorReplies.send(
          response,
          HttpServletResponse.SC_SERVICE_UNAVAILABLE,
          "this part of the controller is starting or stopped");
    }
  }

  /** The request as it would be had the servlet been mapped to this root. */
  private static HttpServletRequest under(String root, HttpServletRequest request) {
    String servletPath = root.equals("/") ? "" : root;
    return new HttpServletRequestWrapper(request) {
      @Override
      public String getServletPath() {
        return servletPath;
      }

      @Override
      public @Nullable String getPathInfo() {
        String whole =
            request.getServletPath() + (request.getPathInfo() == null ? "" : request.getPathInfo());
        return whole.length() > servletPath.length() ? whole.substring(servletPath.length()) : null;
      }
    };
  }
}
