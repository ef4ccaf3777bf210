import { item, send } from "./api.js";
import { button, byId, count, el, fill, frequencies, meter, percent, table } from "./dom.js";
import { intentButton } from "./lightpaths.js";
import { chooseLink, state, update, watch } from "./state.js";

export function startLinks() {
  const filter = /** @type {HTMLInputElement} */ (byId("link-filter"));
  filter.addEventListener("input", () => update({}));
  let chosen = state.link;
  watch(() => {
    if (state.tab !== "links") {
      return;
    }
    const link = state.links.find((each) => each.id === state.link);
    fill(byId("link-detail"), link, () => [link && detail(link)]);
    if (chosen !== state.link) {
      chosen = state.link;
      byId("links").scrollTop = 0;
    }
    const rows = d3
      .sort(state.links, (each) => each.up)
      .filter((each) => each.id.toLowerCase().includes(filter.value.toLowerCase()))
      .map(({ id, km, up, utilisation }) => ({ id, km, up, utilisation }));
    fill(byId("link-list"), rows, () => [
      table(["Link", ">km", "Use"], rows, (row) => [
        button("link", row.id, () => chooseLink(row.id)),
        Math.round(row.km).toLocaleString("en"),
        row.up ? meter(row.utilisation) : el("span.failed", "✕ cut"),
      ]),
    ]);
  });
}

/** @param {Link} link */
function detail(link) {
  const toggle = () => send("PUT", `${item("links", link.id)}/state`, { up: !link.up });
  return el(
    "div.detail",
    el(
      "div.bar",
      el("h3", link.id),
      state.mayChange && button(link.up ? "danger" : "primary", link.up ? "Cut" : "Repair", toggle),
    ),
    el(
      "p",
      `${link.from} to ${link.to} · ${link.km.toLocaleString("en")} km · ${count(link.slots, "slot")} · ${link.up ? `${percent(link.utilisation)} used` : "cut"}`,
    ),
    link.gsnrDb !== undefined && el("p", `GSNR of its own noise: ${link.gsnrDb.toFixed(1)} dB`),
    link.srlgs && el("p", `Shared risks: ${link.srlgs.join(", ")}`),
    link.held.length > 0 &&
      el(
        "div.scrolls",
        table(
          ["Lightpath", "THz", ">Stranded"],
          link.held,
          (holding) => [
            intentButton(holding.intent),
            frequencies(holding),
            holding.slots - holding.windowSlots || "",
          ],
          Infinity,
        ),
      ),
  );
}
