package org.mixgrid.http.server;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.MixgridException;
import org.osgi.framework.BundleContext;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Serves the fronts with a Jetty of their own, unless {@link HostServer} applies. */
@Component(
    service = {},
    configurationPid = ServerSettings.PID,
    configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class OwnServer {
  private static final Logger LOG = LoggerFactory.getLogger(OwnServer.class);

  /** Makes {@code mixgrid serve} exit with this message. */
  private static final String FAILURE_PROPERTY = "mixgrid.failure";

  private final Router router;
  private @Nullable ServerSettings settings;
  private @Nullable JettyServer server;

  @Activate
  public OwnServer(@Reference Fronts fronts) {
    router = fronts.router();
  }

  @Activate
  @Modified
  synchronized void configure(BundleContext context, Map<String, Object> configuration) {
    if (hasPaxWeb(context)) {
      return;
    }
    try {
      ServerSettings wanted = ServerSettings.of(configuration, System.getenv());
      if (!wanted.equals(settings)) {
        stop();
        server = new JettyServer(wanted, router);
        settings = wanted;
      }
    } catch (RuntimeException e) {
      String reason =
          e instanceof MixgridException known
              ? known.getMessage()
              : "the web server cannot start: " + e;
      LOG.error("{}", reason);
      if (server == null) {
        System.setProperty(FAILURE_PROPERTY, reason);
      }
    }
  }

  @Deactivate
  synchronized void stop() {
    if (server != null) {
      server.close();
    }
    server = null;
    settings = null;
  }

  /** By wiring, which is settled before any bundle starts; its service comes later. */
  private static boolean hasPaxWeb(BundleContext context) {
    return context
        .getBundle()
        .adapt(BundleWiring.class)
        .getRequiredWires(BundleRevision.PACKAGE_NAMESPACE)
        .stream()
        .anyMatch(
            wire ->
                "org.osgi.service.http"
                    .equals(
                        wire.getCapability()
                            .getAttributes()
                            .get(BundleRevision.PACKAGE_NAMESPACE)));
  }
}
