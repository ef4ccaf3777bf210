package org.mixgrid.rest;

import javax.servlet.Servlet;
import org.glassfish.jersey.CommonProperties;
import org.glassfish.jersey.internal.inject.AbstractBinder;
import org.glassfish.jersey.server.ResourceConfig;
import org.glassfish.jersey.server.ServerProperties;
import org.glassfish.jersey.servlet.ServletContainer;
import org.mixgrid.http.Gate;
import org.mixgrid.rest.resource.DeviceResource;
import org.mixgrid.rest.resource.EmulationResource;
import org.mixgrid.rest.resource.EventResource;
import org.mixgrid.rest.resource.IntentResource;
import org.mixgrid.rest.resource.NetworkResource;
import org.mixgrid.rest.resource.OperationsResource;
import org.mixgrid.rest.resource.Services;
import org.mixgrid.rest.resource.TokenResource;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The API as a front of the web server. */
@Component(service = Servlet.class, property = "mixgrid.front=true")
public final class RestServlet extends ServletContainer {

  private static final long serialVersionUID = 1;

  @Activate
  public RestServlet(@Reference Services services, @Reference Gate gate) {
    super(application(services, gate));
  }

  private static ResourceConfig application(Services services, Gate gate) {
    AbstractBinder binder =
        new AbstractBinder() {
          @Override
          protected void configure() {
            bind(services).to(Services.class);
            bind(gate).to(Gate.class);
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
            HeaderFilter.class,
            StrictRoutes.class,
            IntentResource.class,
            NetworkResource.class,
            DeviceResource.class,
            EmulationResource.class,
            EventResource.class,
            TokenResource.class,
            OperationsResource.class);
  }
}
