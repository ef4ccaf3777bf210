package org.mixgrid.shell.token;

import java.util.List;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.access.TokenService;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.shell.LateOptions;
import org.mixgrid.shell.MixgridCommand;

/** {@code revoke-token}. */
@Service
@Command(scope = MixgridCommand.SCOPE, name = "revoke-token", description = "Ends a token at once")
public final class RevokeTokenCommand extends MixgridCommand {
  @Argument(name = "NAME", required = true, description = "A token's name")
  String name;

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
    tokens.revoke(name, user());
    print(() -> Fields.of("revoked", name), () -> "revoked token " + name + "\n");
  }
}
