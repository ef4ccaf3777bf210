package org.mixgrid.http.server;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import javax.servlet.Servlet;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Keeps the router in step with the fronts, in the thread that starts or stops their bundle. */
@Component(service = Fronts.class)
public final class Fronts {
  private final Router router = new Router();
  private final Map<ServiceReference<Servlet>, Runnable> unmounts = new ConcurrentHashMap<>();

  @Activate
  public Fronts(BundleContext context) {
    Stream.of(context.getBundles()).map(Fronts::paths).forEach(router::expect);
  }

  Router router() {
    return router;
  }

  @Reference(
      service = Servlet.class,
      target = "(mixgrid.front=true)",
      cardinality = ReferenceCardinality.MULTIPLE,
      policy = ReferencePolicy.DYNAMIC)
  void addFront(Servlet servlet, ServiceReference<Servlet> reference) {
    unmounts.put(reference, router.mount(paths(reference.getBundle()), servlet));
  }

  void removeFront(ServiceReference<Servlet> reference) {
    Optional.ofNullable(unmounts.remove(reference)).ifPresent(Runnable::run);
  }

  private static List<String> paths(Bundle bundle) {
    String header = bundle.getHeaders("").get("Mixgrid-Paths");
    return header == null ? List.of() : Stream.of(header.split(",")).map(String::strip).toList();
  }
}
