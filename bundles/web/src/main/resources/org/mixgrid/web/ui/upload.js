import { get, send } from "./api.js";
import { attempt, byId, control, onSubmit } from "./dom.js";
import { update } from "./state.js";

export function startUpload() {
  startDialog("upload", loadNetwork);
  startDialog("batch", loadBatch);
  for (const name of ["network", "catalogue"]) {
    byId(`save-${name}`).addEventListener("click", () => attempt(() => save(name)));
  }
}

/** @param {string} name @param {(form: HTMLElement) => Promise<void>} load */
function startDialog(name, load) {
  const dialog = /** @type {HTMLDialogElement} */ (byId(name));
  const form = byId(`${name}-form`);
  byId(`${name}-open`).addEventListener("click", () => dialog.showModal());
  byId(`${name}-cancel`).addEventListener("click", () => dialog.close());
  onSubmit(form, () => load(form).then(() => dialog.close()), `${name}-error`);
}

/** @param {HTMLElement} form */
async function loadNetwork(form) {
  const options = [
    "flex",
    "default-km",
    "transceiver",
    "sheet",
    "column",
    "slots",
    "route-factor",
    "catalogue",
  ]
    .map((name) => [name, control(form, name).value.trim()])
    .filter(([, value]) => value);
  if (control(form, "unidirectional").checked) {
    options.push(["unidirectional", "true"]);
  }
  const files = new FormData();
  for (const [name, part] of [
    ["file", "network"],
    ["nodes", "nodes"],
    ["catalogue-file", "catalogue"],
    ["equipment", "equipment"],
    ["named", ""],
  ]) {
    for (const file of control(form, name).files ?? []) {
      files.append(part || file.name, file);
    }
  }
  const loaded = await send("PUT", `/network?${new URLSearchParams(options)}`, files);
  update({ news: loaded.notices, intent: undefined, link: undefined });
}

/** @param {string} name a route's */
async function save(name) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(
    new Blob([JSON.stringify(await get(`/${name}`), null, 1)], { type: "application/json" }),
  );
  link.download = `${name}.json`;
  link.click();
  URL.revokeObjectURL(link.href);
}

/** @param {HTMLElement} form */
async function loadBatch(form) {
  const { intents } = await send("POST", "/batches", control(form, "file").files?.[0]);
  update({ news: [`The batch is installed: ${intents.length} intent${intents.length === 1 ? "" : "s"}.`] });
}
