package org.mixgrid.shell.complete;

import java.util.List;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.api.console.CommandLine;
import org.apache.karaf.shell.api.console.Completer;
import org.apache.karaf.shell.api.console.Session;
import org.apache.karaf.shell.support.completers.FileCompleter;
import org.apache.karaf.shell.support.completers.StringsCompleter;
import org.mixgrid.formats.network.Networks;

/** Completes the built-in networks and file names. */
@Service
public final class NetworkCompleter implements Completer {
  @Override
  public int complete(Session session, CommandLine line, List<String> candidates) {
    return new StringsCompleter(Networks.BUILT_IN).complete(session, line, candidates);
  }

  @Override
  public void completeCandidates(
      Session session,
      CommandLine line,
      List<org.apache.karaf.shell.api.console.Candidate> candidates) {
    Completer.super.completeCandidates(session, line, candidates);
    new FileCompleter().completeCandidates(session, line, candidates);
  }
}
