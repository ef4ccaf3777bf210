package org.mixgrid.shell.intent;

import java.util.List;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.mixgrid.api.ConflictException;
import org.mixgrid.api.intent.AuditProblem;
import org.mixgrid.api.intent.AuditService;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.StatusJson;
import org.mixgrid.formats.text.StatusText;
import org.mixgrid.shell.MixgridCommand;

/** {@code audit}. */
@Service
@Command(
    scope = MixgridCommand.SCOPE,
    name = "audit",
    description = "Checks that intents, held spectrum and devices agree; fails if they do not")
public final class AuditCommand extends MixgridCommand {
  @Reference(optional = true)
  AuditService auditor;

  @Override
  protected void run() {
    List<AuditProblem> problems = auditor.audit();
    List<AuditProblem> warnings = auditor.warnings();
    print(
        () -> StatusJson.writeAudit(problems, warnings),
        () -> StatusText.audit(problems, warnings));
    if (!problems.isEmpty()) {
      throw new ConflictException("the audit found " + Words.count(problems.size(), "problem"));
    }
  }
}
