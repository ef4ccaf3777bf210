import { item, list, send } from "./api.js";
import { attempt, button, byId, control, el, fill, onSubmit } from "./dom.js";
import { table } from "./table.js";

const ERROR = "tokens-error";

export function startTokens() {
  const dialog = /** @type {HTMLDialogElement} */ (byId("tokens"));
  const form = byId("tokens-form");
  byId("tokens-open").addEventListener("click", () => {
    dialog.showModal();
    attempt(show, ERROR);
  });
  byId("tokens-close").addEventListener("click", () => dialog.close());
  dialog.addEventListener("close", () => byId("token-secret").replaceChildren());
  onSubmit(
    form,
    async () => {
      const [name, role, expires] = ["token-name", "role", "expires"].map((field) =>
        control(form, field).value.trim(),
      );
      const { token } = await send("POST", "/tokens", { name, role, expires: expires || undefined });
      byId("token-secret").replaceChildren(
        el("div.detail", el("p", `Copy the token of ${name} now: it is not shown again.`), el("code", token)),
      );
      control(form, "token-name").value = "";
      await show();
    },
    ERROR,
  );
}

async function show() {
  /** @type {{name: string, role: string, expires?: string}[]} */
  const tokens = await list("tokens");
  const revoke = (/** @type {string} */ name) =>
    attempt(() => send("DELETE", item("tokens", name)).then(show), ERROR);
  fill(byId("token-list"), tokens, () => [
    tokens.length === 0
      ? el("p.hint", "No tokens. They are logins for programs, such as an orchestrator or Prometheus.")
      : table(["Name", "Role", "Expires", "Action"], tokens, ({ name, role, expires }) => [
          name,
          role,
          expires?.slice(0, 10) ?? "never",
          button("danger", "Revoke", () => revoke(name)),
        ]),
  ]);
}
