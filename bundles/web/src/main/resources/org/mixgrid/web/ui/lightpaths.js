import { item, send } from "./api.js";
import { button, byId, el, fill, frequencies, terahertz } from "./dom.js";
import { brief, route } from "./names.js";
import { naturally, table } from "./table.js";
import { gsnrChart, margin, weakest } from "./quality.js";
import { chooseIntent, state, update, watch } from "./state.js";

const SLOT_GHZ = 12.5;

export function startLightpaths() {
  const filter = /** @type {HTMLInputElement} */ (byId("lightpath-filter"));
  filter.addEventListener("input", () => update({}));
  let chosen = state.intent;
  watch(() => {
    if (state.tab !== "lightpaths") {
      return;
    }
    const intent = state.intents.get(state.intent ?? "");
    fill(byId("lightpath-detail"), intent, () => [intent && detail(intent)]);
    if (chosen !== state.intent) {
      chosen = state.intent;
      byId("lightpaths").scrollTop = 0;
    }
    const wanted = filter.value.toLowerCase();
    const rows = [...state.intents.values()]
      .sort((a, b) => Number(b.state === "FAILED") - Number(a.state === "FAILED") || naturally(a.key, b.key))
      .map((each) => [
        each.key,
        route([each.source, each.destination]),
        each.widthGHz ? `${each.widthGHz} GHz` : `${each.gbps}G`,
        each.state.toLowerCase(),
        weakest(each.lightpath).marginDb?.toFixed(1) ?? "",
      ])
      .filter((row) => row.some((cell) => cell.toLowerCase().includes(wanted)));
    fill(byId("lightpath-list"), rows, () => [
      rows.length === 0
        ? el("p.hint", wanted ? "No intent matches." : "No intents yet. Provision installs one.")
        : table(
            ["Key", "Ends", ">Rate", "State", ...(rows.some((row) => row[4]) ? [">Margin, dB"] : [])],
            rows,
            ([key, ends, rate, status, db]) => [
              intentButton(key),
              el("span.breaks", ends),
              rate,
              el(`span.${status}`, status),
              el(db.startsWith("-") ? "span.failed" : "span", db),
            ],
          ),
    ]);
  });
}

/** @param {string} key */
export function intentButton(key) {
  return button("link", key, () => chooseIntent(key));
}

/** @param {Intent} intent */
function detail(intent) {
  const withdraw = async () => {
    await send("DELETE", item("intents", intent.key));
    update({ intent: undefined });
    byId("lightpath-filter").focus();
  };
  return el(
    "div.detail",
    el("div.bar", el("h3", intent.key), state.mayChange && button("danger", "Withdraw", withdraw)),
    el(
      "p",
      `${intent.widthGHz ? `${intent.widthGHz} GHz of bare spectrum` : `${intent.gbps} Gb/s`} from ${brief(intent.source)} to ${brief(intent.destination)}, `,
      el(`span.${intent.state.toLowerCase()}`, intent.state.toLowerCase()),
      intent.signal !== "unknown" &&
        el(intent.signal === "down" ? "span.failed" : "span", `, signal ${intent.signal}`),
    ),
    terms(intent) && el("small", terms(intent)),
    intent.detail && el("p.problem", intent.detail),
    ...describe(intent),
  );
}

/** What was asked beyond the ends and the rate. @param {Intent} intent */
function terms(intent) {
  const listed = (/** @type {string} */ word, /** @type {Record<string, string[]> | undefined} */ lists) => {
    const ids = Object.values(lists ?? {}).flat();
    return ids.length > 0 && `${word} ${ids.join(", ")}`;
  };
  return [
    intent.protection && intent.protection !== "none" && `${intent.protection} protection`,
    intent.pinned && "pinned",
    intent.revert && "reverts",
    listed("via", intent.via),
    listed("avoids", intent.avoid),
  ]
    .filter(Boolean)
    .join(" · ");
}

/** The route and windows of a lightpath, of its backup and of its home. @param {Paths} paths */
export function describe({ lightpath, backup, home }) {
  return [
    ...(lightpath ? describeOne(lightpath, "") : []),
    ...(backup ? describeOne(backup, "Backup: ") : []),
    ...(home ? describeOne(home, "Will return to: ") : []),
  ];
}

/** @param {Lightpath} path @param {string} prefix */
function describeOne(path, prefix) {
  const windows = path.segments.flatMap((segment) =>
    segment.links.map((link) => [
      brief(link.id),
      segment.format + (segment.withinReach ? "" : ", beyond reach"),
      frequencies(link),
      link.slots * SLOT_GHZ,
    ]),
  );
  const equipped = path.carriers.filter((each) => each.transceiver ?? each.port);
  const facts = [
    `${Math.round(path.km).toLocaleString("en")} km`,
    margin(weakest(path)),
    path.conversions.length > 0 && `converted at ${brief(path.conversions.join(", "))}`,
    path.regenerators.length > 0 && `regenerated at ${brief(path.regenerators.join(", "))}`,
  ];
  return [
    el("p", el("b", prefix + route(path.nodes)), el("small", facts.filter(Boolean).join(" · "))),
    table(["Link", "Format", "THz", ">GHz"], windows, (row) => row, { keepsOrder: true }),
    equipped.length > 0 &&
      table(
        ["Node", "Transceiver", "Port", ">THz"],
        equipped,
        (each) => [brief(each.node), each.transceiver, each.port, terahertz(each.centreMHz)],
        { keepsOrder: true },
      ),
    gsnrChart(path),
  ];
}
