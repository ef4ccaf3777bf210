package org.mixgrid.study.plan;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Plans for one network, all measured on the same requests.
 *
 * @param erlangsAtOnePercent what the starting network carries at a BBR of 1%, if any load gives
 *     that
 */
public record Comparison(Plan.State start, @Nullable Double erlangsAtOnePercent, List<Plan> plans) {
  /** The plan with the lowest BBR at its end. */
  public Plan best() {
    return Collections.min(plans, Comparator.comparingDouble(plan -> plan.end().result().bbr()));
  }

  /** How much more a plan's end state carries at a BBR of 1%: 0.2 is a fifth. */
  public @Nullable Double extraTraffic(Plan plan) {
    Double after = plan.erlangsAtOnePercent();
    return erlangsAtOnePercent == null || after == null
        ? null
        : (Double) (after / erlangsAtOnePercent - 1);
  }
}
