package org.mixgrid.cli.context;

import java.nio.file.Path;
import java.util.List;
import org.mixgrid.study.Runner;

/** Does the runs of a study in place of this machine's threads. */
public interface Cluster {
  /** With the jars that hold the user's policies. */
  Runner open(List<Path> plugIns);
}
