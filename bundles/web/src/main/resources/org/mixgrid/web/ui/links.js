import { item, send } from "./api.js";
import { button, byId, count, el, fill, frequencies, meter, percent } from "./dom.js";
import { brief } from "./names.js";
import { naturally, table } from "./table.js";
import { intentButton } from "./lightpaths.js";
import { chooseLink, state, update, watch } from "./state.js";
import { refresh } from "./sync.js";

export function startLinks() {
  const filter = /** @type {HTMLInputElement} */ (byId("link-filter"));
  filter.addEventListener("input", () => update({ srlg: undefined }));
  let chosen = state.link;
  watch(() => {
    if (state.tab !== "links") {
      return;
    }
    const link = state.links.find((each) => each.id === state.link);
    fill(byId("link-detail"), [link, state.alarms], () => [link && detail(link)]);
    fill(byId("alarm-list"), state.alarms, () =>
      state.alarms.length === 0
        ? []
        : [
            el("h3", "Alarms"),
            table(["Lost signal on", "At", "Cause"], state.alarms, (alarm) => [
              button("link", brief(alarm.link), () => chooseLink(alarm.link)),
              brief(alarm.device),
              el(alarm.cause === "cut" ? "span.failed" : "span", brief(alarm.detail)),
            ]),
          ],
    );
    if (chosen !== state.link) {
      chosen = state.link;
      byId("links").scrollTop = 0;
    }
    const rows = state.links
      .filter((each) =>
        [each.id, brief(each.id), ...(each.srlgs ?? [])].some((name) =>
          name.toLowerCase().includes(filter.value.toLowerCase()),
        ),
      )
      .sort((a, b) => Number(a.up) - Number(b.up) || naturally(a.id, b.id))
      .map(({ id, km, up, utilisation }) => ({ id, km, up, utilisation }));
    fill(byId("link-list"), rows, () => [
      table(["Link", ">km", "Use"], rows, (row) => [
        button("link", brief(row.id), () => chooseLink(row.id)),
        Math.round(row.km).toLocaleString("en"),
        row.up ? meter(row.utilisation) : el("span.failed", "✕ down"),
      ]),
    ]);
  });
}

/** Lists a risk group's links, and lights them on the map. @param {string} group */
function showGroup(group) {
  /** @type {HTMLInputElement} */ (byId("link-filter")).value = group;
  update({ srlg: group, link: undefined });
}

/** @param {Link} link */
function detail(link) {
  const toggle = () => send("PUT", `${item("links", link.id)}/state`, { up: !link.up });
  const drain = async () => {
    /** @type {Paths} */
    const { moves = [] } = await send("PUT", `${item("links", link.id)}/state`, { up: false, drain: true });
    const hit = moves.filter((move) => !move.hitless).map((move) => move.intent);
    byId("problem").textContent =
      hit.length > 0 ? `Not hitless, for lack of transceivers: ${hit.join(", ")}` : "";
  };
  const isBroken = state.alarms.some((alarm) => alarm.link === link.id && alarm.cause !== "dark");
  const breakFibre = async () => {
    await send("PUT", `${item("links", link.id)}/fault`, { mode: isBroken ? "none" : "cut" });
    refresh();
  };
  const isEmulated = state.network.nodes
    .filter((node) => [link.from, link.to].includes(node.id))
    .every((node) => (node.device?.driver ?? "emulated") === "emulated");
  return el(
    "div.detail",
    el(
      "div.bar",
      el("h3", link.id),
      state.mayChange && button(link.up ? "danger" : "primary", link.up ? "Take down" : "Put up", toggle),
    ),
    el(
      "p",
      `${brief(link.from)} to ${brief(link.to)} · ${link.km.toLocaleString("en")} km · ${count(link.slots, "slot")} · ${link.up ? `${percent(link.utilisation)} used` : link.cause === "los" ? "down, by the devices' alarms" : "down"}`,
    ),
    state.mayChange &&
      el(
        "div.actions",
        link.up && button("plain", "Drain", drain),
        isEmulated && button("plain", isBroken ? "Mend the fibre" : "Break the fibre", breakFibre),
      ),
    link.gsnrDb !== undefined && el("p", `GSNR of its own noise: ${link.gsnrDb.toFixed(1)} dB`),
    link.srlgs &&
      el(
        "p.chips",
        "Risk groups: ",
        ...link.srlgs.map((group) => button("link", group, () => showGroup(group))),
      ),
    link.held.length > 0 &&
      el(
        "div.scrolls",
        table(
          ["Intent", "THz", ">Stranded"],
          link.held,
          (holding) => [
            intentButton(holding.intent),
            frequencies(holding),
            holding.slots - holding.windowSlots || "",
          ],
          { most: Infinity },
        ),
      ),
  );
}
