package org.mixgrid.access.password;

import java.io.IOException;
import java.util.Map;
import org.apache.karaf.jaas.modules.EncryptionService;
import org.jspecify.annotations.Nullable;
import org.mixgrid.access.subject.SubjectWeaver;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/**
 * Not a component, since it must come before Karaf's shell, and before its realm, whose start waits
 * for it.
 */
public final class Activator implements BundleActivator {
  private @Nullable Passwords passwords;

  @Override
  public void start(BundleContext context) throws IOException {
    SubjectWeaver.install(context);
    passwords = new Passwords(context);
    context.registerService(
        EncryptionService.class, passwords, FrameworkUtil.asDictionary(Map.of("name", "mixgrid")));
  }

  @Override
  public void stop(BundleContext context) throws IOException {
    if (passwords != null) {
      passwords.stop();
    }
  }
}
