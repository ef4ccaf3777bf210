package org.mixgrid.shell.token;

import java.util.List;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.mixgrid.api.access.Token;
import org.mixgrid.api.access.TokenService;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.formats.json.TokenJson;
import org.mixgrid.formats.text.TextTable;
import org.mixgrid.shell.MixgridCommand;

/** {@code tokens}. */
@Service
@Command(scope = MixgridCommand.SCOPE, name = "tokens", description = "Lists the tokens")
public final class TokensCommand extends MixgridCommand {
  @Reference(optional = true)
  TokenService tokens;

  @Override
  protected void run() {
    List<Token> all = tokens.tokens();
    TextTable table = new TextTable("NAME", "ROLE", "CREATED", "EXPIRES");
    all.forEach(
        token -> table.add(token.name(), Words.of(token.role()), token.created(), token.expires()));
    print(
        () -> new Fields().putEach("tokens", all, TokenJson::write),
        () -> all.isEmpty() ? "no tokens\n" : table.drain());
  }
}
