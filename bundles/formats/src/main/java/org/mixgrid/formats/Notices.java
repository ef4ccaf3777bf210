package org.mixgrid.formats;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.mixgrid.api.intent.AuditProblem;

/** What a reader assumed or dropped, for the user to see, and what the user picks in its place. */
public final class Notices {
  private static final int MOST_NAMED = 8;

  private final Set<String> lines = new LinkedHashSet<>();

  private final Picks picks = new Picks();

  public Picks picks() {
    return picks;
  }

  /** Something was assumed that is probably right. */
  public void notice(String message) {
    lines.add("notice: " + message);
  }

  /** Something was dropped or changed. */
  public void warning(String message) {
    lines.add("warning: " + message);
  }

  /** The audit's warnings. */
  public void warnings(List<AuditProblem> warnings) {
    warnings.forEach(
        each ->
            warning("intent " + Words.quote(String.valueOf(each.intent())) + ": " + each.detail()));
  }

  /** Each starts with "notice: " or "warning: ". */
  public List<String> lines() {
    return List.copyOf(lines);
  }

  /** The first few of some names, and how many more there are. */
  public static String some(Collection<String> names) {
    return some(names, MOST_NAMED);
  }

  public static String some(Collection<String> names, int most) {
    String named = names.stream().limit(most).collect(Collectors.joining(", "));
    return names.size() <= most ? named : named + " and " + (names.size() - most) + " more";
  }

  /**
   * The end of a message about an assumption: what the file has that might have made it needless.
   */
  public static String unread(Collection<String> passedOver, String column) {
    return passedOver.isEmpty()
        ? ""
        : "; not read: "
            + some(passedOver, 3 * MOST_NAMED)
            + " (--column "
            + column
            + "=HEADING picks one)";
  }
}
