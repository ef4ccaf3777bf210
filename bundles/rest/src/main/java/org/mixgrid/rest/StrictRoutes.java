package org.mixgrid.rest;

import java.util.List;
import javax.ws.rs.container.ContainerRequestContext;
import javax.ws.rs.container.ContainerRequestFilter;
import javax.ws.rs.container.DynamicFeature;
import javax.ws.rs.container.ResourceInfo;
import javax.ws.rs.core.FeatureContext;
import javax.ws.rs.core.UriInfo;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.formats.Words;
import org.mixgrid.http.Urls;
import org.mixgrid.rest.resource.Conditions;
import org.mixgrid.rest.resource.Takes;

/**
 * Refuses what a route would otherwise ignore: its sender counts on it, as on a dry-run=true. A
 * route takes nothing unless it says so with {@link Takes}.
 */
public final class StrictRoutes implements DynamicFeature {
  @Override
  public void configure(ResourceInfo route, FeatureContext context) {
    Takes takes = route.getResourceMethod().getAnnotation(Takes.class);
    context.register(
        takes == null
            ? new Check(List.of(), false)
            : new Check(List.of(takes.value()), takes.conditions()));
  }

  private record Check(List<String> parameters, boolean hasTag) implements ContainerRequestFilter {
    @Override
    public void filter(ContainerRequestContext request) {
      if (AccessFilter.isProbe(request)) {
        return;
      }
      checkAddress(request.getUriInfo());
      if (!hasTag) {
        Conditions.of(request::getHeaderString).requireWithoutTag(AccessFilter.reads(request));
      }
    }

    private void checkAddress(UriInfo uri) {
      // JAX-RS drops what follows, so DELETE /intents/a;b would withdraw the intent a.
      if (uri.getPath(false).contains(";")) {
        throw new InvalidInputException(
            "the path holds a semicolon; in an id or a key, write it as " + Urls.encode(";"));
      }
      uri.getQueryParameters().forEach(this::checkParameter);
    }

    private void checkParameter(String name, List<String> values) {
      if (!parameters.contains(name)) {
        throw new InvalidInputException(
            Words.quote(name)
                + " is not a parameter of this route; "
                + (parameters.isEmpty()
                    ? "it takes none"
                    : "the known ones are " + String.join(", ", parameters)));
      }
      if (values.size() > 1) {
        throw new InvalidInputException(name + ": it is given more than once");
      }
    }
  }
}
