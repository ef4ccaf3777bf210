package org.mixgrid.http.server;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import javax.servlet.Servlet;
import javax.servlet.ServletConfig;
import javax.servlet.ServletException;
import javax.servlet.ServletRequest;
import javax.servlet.ServletResponse;

/** A bundle's servlet. Its first request starts it, and it ends when its last one has. */
final class Front {
  private final Servlet servlet;

  /** The requests in flight, and one more while it is published. At 0 it is over for good. */
  private final AtomicInteger users = new AtomicInteger(1);

  private volatile boolean started;

  Front(Servlet servlet) {
    this.servlet = servlet;
  }

  /** Returns false, with nothing done, if it is over. */
  boolean serve(ServletConfig config, ServletRequest request, ServletResponse response)
      throws ServletException, IOException {
    if (users.getAndUpdate(count -> count == 0 ? 0 : count + 1) == 0) {
      return false;
    }
    Thread thread = Thread.currentThread();
    ClassLoader loader = thread.getContextClassLoader();
    thread.setContextClassLoader(servlet.getClass().getClassLoader());
    try {
      if (!started) {
        start(config);
      }
      servlet.service(request, response);
      return true;
    } finally {
      thread.setContextClassLoader(loader);
      release();
    }
  }

  private synchronized void start(ServletConfig config) throws ServletException {
    if (!started) {
      servlet.init(config);
      started = true;
    }
  }

  void release() {
    if (users.decrementAndGet() == 0 && started) {
      servlet.destroy();
    }
  }
}
