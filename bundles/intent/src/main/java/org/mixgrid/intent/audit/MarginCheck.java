package org.mixgrid.intent.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.AuditProblem;
import org.mixgrid.api.intent.Quality;
import org.mixgrid.api.intent.Segment;
import org.mixgrid.intent.model.Deployment;
import org.mixgrid.intent.model.IntentRecord;
import org.mixgrid.intent.state.View;

/** Finds the lightpaths that the present plant leaves below zero margin. */
final class MarginCheck {
  private MarginCheck() {}

  static List<AuditProblem> of(View view) {
    List<AuditProblem> warnings = new ArrayList<>();
    for (IntentRecord record : view.intents(null)) {
      check(view, "lightpath", record.working(), warnings);
      check(view, "backup", record.backup(), warnings);
      check(view, "home", record.home(), warnings);
    }
    return warnings;
  }

  private static void check(
      View view, String role, @Nullable Deployment deployment, List<AuditProblem> warnings) {
    if (deployment == null) {
      return;
    }
    for (Segment segment : view.lightpath(deployment).segments()) {
      Quality quality = segment.quality();
      if (quality != null && quality.marginDb() < 0) {
        warnings.add(
            new AuditProblem(
                AuditProblem.Kind.NEGATIVE_MARGIN,
                null,
                null,
                deployment.intent(),
                "its %s is below zero margin from \"%s\" to \"%s\": %s"
                    .formatted(
                        role,
                        segment.nodes().get(0),
                        segment.nodes().get(segment.links().size()),
                        Double.isFinite(quality.marginDb())
                            ? String.format(Locale.ROOT, "%.3f dB", quality.marginDb())
                            : "dispersion, PMD or PDL is beyond its mode's tables")));
      }
    }
  }
}
