import { send } from "./api.js";
import { byId, control, onSubmit } from "./dom.js";
import { update } from "./state.js";

export function startUpload() {
  const dialog = /** @type {HTMLDialogElement} */ (byId("upload"));
  const form = byId("upload-form");
  byId("upload-open").addEventListener("click", () => dialog.showModal());
  byId("upload-cancel").addEventListener("click", () => dialog.close());
  onSubmit(
    form,
    async () => {
      const options = ["flex", "default-km", "transceiver"]
        .map((name) => [name, control(form, name).value.trim()])
        .filter(([, value]) => value);
      const files = new FormData();
      for (const [name, part] of [
        ["file", "network"],
        ["equipment", "equipment"],
        ["named", ""],
      ]) {
        for (const file of control(form, name).files ?? []) {
          files.append(part || file.name, file);
        }
      }
      const loaded = await send("PUT", `/network?${new URLSearchParams(options)}`, files);
      dialog.close();
      update({ news: loaded.notices, intent: undefined, link: undefined });
    },
    "upload-error",
  );
}
