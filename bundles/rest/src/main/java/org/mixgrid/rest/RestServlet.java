package org.mixgrid.rest;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Optional;
import javax.servlet.GenericServlet;
import javax.servlet.Servlet;
import javax.servlet.ServletException;
import javax.servlet.ServletRequest;
import javax.servlet.ServletResponse;
import org.glassfish.jersey.CommonProperties;
import org.glassfish.jersey.internal.inject.AbstractBinder;
import org.glassfish.jersey.server.ResourceConfig;
import org.glassfish.jersey.server.ServerProperties;
import org.glassfish.jersey.servlet.ServletContainer;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Puts the API on the HTTP whiteboard. A web server may start a servlet more than once, and
 * Jersey's locks its configuration at the first; so each start makes a new one.
 */
@Component(
    service = Servlet.class,
    property = {
      "osgi.http.whiteboard.servlet.name=mixgrid-rest",
      "osgi.http.whiteboard.servlet.pattern=" + RestServlet.ROOT + "/*",
      "osgi.http.whiteboard.servlet.asyncSupported:Boolean=true"
    })
public final class RestServlet extends GenericServlet {
  static final String ROOT = "/mixgrid/v1";

  private static final long serialVersionUID = 1;

  private final transient Services services;
  private transient volatile @Nullable ServletContainer jersey;

  @Activate
  public RestServlet(@Reference Services services) {
    this.services = services;
  }

  @Override
  public void init() throws ServletException {
    ServletContainer started = new ServletContainer(application());
    started.init(getServletConfig());
    jersey = started;
  }

  @Override
  public void service(ServletRequest request, ServletResponse response)
      throws ServletException, IOException {
    requireNonNull(jersey).service(request, response);
  }

  @Override
  public void destroy() {
    Optional.ofNullable(jersey).ifPresent(ServletContainer::destroy);
  }

  private ResourceConfig application() {
    AbstractBinder binder =
        new AbstractBinder() {
          @Override
          protected void configure() {
            bind(services).to(Services.class);
          }
        };
    return new ResourceConfig()
        .property(CommonProperties.FEATURE_AUTO_DISCOVERY_DISABLE, true)
        .property(CommonProperties.PROVIDER_DEFAULT_DISABLE, "ALL")
        .property(ServerProperties.WADL_FEATURE_DISABLE, true)
        .property(ServerProperties.LOCATION_HEADER_RELATIVE_URI_RESOLUTION_DISABLED, true)
        .property(ServerProperties.RESPONSE_SET_STATUS_OVER_SEND_ERROR, true)
        .registerInstances(new Problems(), new FieldsWriter(), binder)
        .registerClasses(
            AccessFilter.class,
            IntentResource.class,
            NetworkResource.class,
            DeviceResource.class,
            EmulationResource.class,
            EventResource.class,
            OperationsResource.class);
  }
}
