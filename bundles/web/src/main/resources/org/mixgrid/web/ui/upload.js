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
      const options = ["flex", "default-km"]
        .map((name) => [name, control(form, name).value.trim()])
        .filter(([, value]) => value);
      const loaded = await send(
        "PUT",
        `/network?${new URLSearchParams(options)}`,
        control(form, "file").files?.[0],
      );
      dialog.close();
      update({ news: loaded.notices, intent: undefined, link: undefined });
    },
    "upload-error",
  );
}
