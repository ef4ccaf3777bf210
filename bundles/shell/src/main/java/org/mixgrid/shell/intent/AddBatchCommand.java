package org.mixgrid.shell.intent;

import java.util.List;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.completers.FileCompleter;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.IntentService;
import org.mixgrid.api.intent.Submission;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.formats.json.IntentJson;
import org.mixgrid.formats.json.JsonValue;
import org.mixgrid.shell.LateOptions;
import org.mixgrid.shell.MixgridCommand;

/** {@code add-batch}. */
@Service
@Command(
    scope = MixgridCommand.SCOPE,
    name = "add-batch",
    description = "Installs all intents of a file, or none")
public final class AddBatchCommand extends MixgridCommand {
  @Argument(
      name = "FILE",
      required = true,
      description = "The body of POST /batches, as mixgrid design --save writes it")
  @Completion(FileCompleter.class)
  String file;

  @Argument(
      index = 1,
      name = LateOptions.NAME,
      multiValued = true,
      description = LateOptions.DESCRIPTION)
  @Nullable List<String> late;

  @Reference(optional = true)
  IntentService intents;

  @Override
  protected void run() {
    List<Submission> submissions =
        intents.submitAll(
            IntentJson.readBatch(JsonValue.parse(Input.file(folder().resolve(file), file))),
            user());
    long created = submissions.stream().filter(Submission::created).count();
    print(
        () -> new Fields().putEach("intents", submissions, IntentJson::write),
        () ->
            "installed "
                + Words.count(created, "intent")
                + (created == submissions.size()
                    ? ""
                    : "; already there: " + Numbers.grouped(submissions.size() - created))
                + "\n");
  }
}
