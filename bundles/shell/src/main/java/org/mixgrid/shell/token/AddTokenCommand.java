package org.mixgrid.shell.token;

import java.util.List;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.completers.StringsCompleter;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.access.Token;
import org.mixgrid.api.access.TokenService;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.TokenJson;
import org.mixgrid.shell.LateOptions;
import org.mixgrid.shell.MixgridCommand;

/** {@code add-token}. */
@Service
@Command(
    scope = MixgridCommand.SCOPE,
    name = "add-token",
    description = "Makes a login for a program, and shows its secret once")
public final class AddTokenCommand extends MixgridCommand {
  @Argument(name = "NAME", required = true, description = "What the log calls it")
  String name;

  @Option(name = "--role", description = "viewer (default) or admin")
  @Completion(
      value = StringsCompleter.class,
      values = {"viewer", "admin"})
  String role = "viewer";

  @Option(
      name = "--expires",
      description = "A time, a date, or a span such as 90d; never if left out")
  @Nullable String expires;

  @Argument(
      index = 1,
      name = LateOptions.NAME,
      multiValued = true,
      description = LateOptions.DESCRIPTION)
  @Nullable List<String> late;

  @Reference(optional = true)
  TokenService tokens;

  @Override
  protected void run() {
    String when = expires;
    TokenService.Issued issued =
        tokens.create(
            name,
            argument("--role", () -> Words.parse(Token.Role.class, role)),
            when == null ? null : argument("--expires", () -> TokenJson.expiry(when)),
            user());
    print(() -> TokenJson.write(issued), () -> issued.secret() + "\n");
  }
}
