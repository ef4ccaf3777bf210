package org.mixgrid.itests.container;

import org.mixgrid.api.policy.SpectrumPolicy;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Publishes {@link LastFit} from a bundle of its own. */
public final class LastFitActivator implements BundleActivator {
  @Override
  public void start(BundleContext context) {
    context.registerService(SpectrumPolicy.class, new LastFit(), null);
  }

  @Override
  public void stop(BundleContext context) {}
}
