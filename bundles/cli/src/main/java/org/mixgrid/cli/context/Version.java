package org.mixgrid.cli.context;

import static java.util.Objects.requireNonNullElse;

import picocli.CommandLine;

/** The version in the jar's manifest. */
public final class Version implements CommandLine.IVersionProvider {
  public static String number() {
    return requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  @Override
  public String[] getVersion() {
    return new String[] {"mixgrid " + number()};
  }
}
