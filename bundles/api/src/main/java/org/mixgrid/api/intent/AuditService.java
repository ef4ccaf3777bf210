package org.mixgrid.api.intent;

import java.util.List;

/** Compares intents, held spectrum and the devices' own configuration. */
public interface AuditService {
  /** Reads every device and returns each disagreement; none if all is well. */
  List<AuditProblem> audit();

  /** What agrees, and still needs attention. It reads no device. */
  default List<AuditProblem> warnings() {
    return List.of();
  }
}
