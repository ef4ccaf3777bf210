package org.mixgrid.rest;

import javax.servlet.Servlet;
import org.glassfish.jersey.CommonProperties;
import org.glassfish.jersey.internal.inject.AbstractBinder;
import org.glassfish.jersey.server.ResourceConfig;
import org.glassfish.jersey.server.ServerProperties;
import org.glassfish.jersey.servlet.ServletContainer;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Puts the API on the HTTP whiteboard. */
@Component(
    service = Servlet.class,
    property = {
      "osgi.http.whiteboard.servlet.pattern=" + RestServlet.ROOT + "/*",
      "osgi.http.whiteboard.servlet.asyncSupported:Boolean=true"
    })
public final class RestServlet extends ServletContainer {
  static final String ROOT = "/mixgrid/v1";

  private static final long serialVersionUID = 1;

  @Activate
  public RestServlet(@Reference Services services) {
    super(
        new ResourceConfig()
            .property(CommonProperties.FEATURE_AUTO_DISCOVERY_DISABLE, true)
            .property(CommonProperties.PROVIDER_DEFAULT_DISABLE, "ALL")
            .property(ServerProperties.WADL_FEATURE_DISABLE, true)
            .property(ServerProperties.LOCATION_HEADER_RELATIVE_URI_RESOLUTION_DISABLED, true)
            .property(ServerProperties.RESPONSE_SET_STATUS_OVER_SEND_ERROR, true)
            .registerInstances(new Problems(), new FieldsWriter(), binder(services))
            .registerClasses(
                AccessFilter.class,
                IntentResource.class,
                NetworkResource.class,
                DeviceResource.class,
                EmulationResource.class,
                EventResource.class,
                OperationsResource.class));
  }

  private static AbstractBinder binder(Services services) {
    return new AbstractBinder() {
      @Override
      protected void configure() {
        bind(services).to(Services.class);
      }
    };
  }
}
