package org.mixgrid.tapi;

import java.io.IOException;
import javax.servlet.Servlet;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.mixgrid.http.Gate;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** TAPI as a front of the web server. */
@Component(service = Servlet.class, property = "mixgrid.front=true")
public final class TapiServlet extends HttpServlet {
  /** As in this bundle's header Mixgrid-Paths. */
  static final String ROOT = "/restconf";

  private static final long serialVersionUID = 1;

  private final transient ConnectivityServices services;
  private final transient Gate gate;

  @Activate
  public TapiServlet(@Reference ConnectivityServices services, @Reference Gate gate) {
    this.services = services;
    this.gate = gate;
  }

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    new Exchange(request, response, services, gate).serve();
  }
}
