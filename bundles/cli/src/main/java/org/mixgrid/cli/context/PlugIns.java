package org.mixgrid.cli.context;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.jar.JarFile;
import java.util.zip.ZipException;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.formats.Words;
import org.mixgrid.pce.policy.PolicyRegistry;

/** Finds the policies in users' jars, outside the container. */
public final class PlugIns {
  private PlugIns() {}

  /** The built-in policies, and those that the jars declare as services. */
  public static PolicyRegistry registry(List<Path> jars) {
    URL[] urls = jars.stream().map(PlugIns::url).toArray(URL[]::new);
    try {
      return PolicyRegistry.load(new URLClassLoader(urls, PlugIns.class.getClassLoader()));
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new InvalidInputException("--plugin: " + jars + ": " + e.getMessage(), e);
    }
  }

  private static URL url(Path jar) {
    try (JarFile opened = new JarFile(jar.toFile())) {
      return jar.toUri().toURL();
    } catch (IOException e) {
      throw new InvalidInputException(
          "--plugin: " + jar + ": " + (e instanceof ZipException ? "not a jar" : Words.reason(e)),
          e);
    }
  }
}
