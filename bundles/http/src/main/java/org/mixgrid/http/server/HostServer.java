package org.mixgrid.http.server;

import javax.servlet.ServletException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.http.HttpService;
import org.osgi.service.http.NamespaceException;

/** In a Karaf that runs a web server for other applications, shares that one and its port. */
@Component(service = {})
public final class HostServer {
  private final HttpService host;

  @Activate
  public HostServer(@Reference HttpService host, @Reference Fronts fronts)
      throws ServletException, NamespaceException {
    this.host = host;
    host.registerServlet("/", fronts.router(), null, null);
  }

  @Deactivate
  void leave() {
    host.unregister("/");
  }
}
