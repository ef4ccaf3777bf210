package org.mixgrid.cli.flags;

import java.nio.file.Path;
import org.mixgrid.cli.container.DataFolder;
import picocli.CommandLine.Option;

/** The option that names a controller's data folder. */
public class DataFlag {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      defaultValue = "${env:MIXGRID_DATA:-mixgrid-data}",
      description = "The controller's data folder (default: $MIXGRID_DATA, else ./mixgrid-data).")
  Path path;

  public DataFolder folder() {
    return new DataFolder(path.toAbsolutePath().normalize());
  }
}
