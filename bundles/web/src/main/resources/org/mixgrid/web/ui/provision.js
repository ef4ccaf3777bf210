import { send } from "./api.js";
import { attempt, byId, control, el, fill, offer, onSubmit } from "./dom.js";
import { idOf, nodeLabel, route } from "./names.js";
import { describe } from "./lightpaths.js";
import { margin } from "./quality.js";
import { chooseIntent, state, update, watch } from "./state.js";

const VERDICTS = {
  chosen: "✓ chosen",
  outranked: "outranked",
  "no-spectrum": "✕ no room",
  "out-of-reach": "✕ too far",
  "no-transceiver": "✕ no transceiver",
};
const REASONS = {
  "no-route": "There is no such route.",
  "out-of-reach": "No mode of this rate reaches that far.",
  "no-spectrum": "No candidate has room for this rate.",
  "no-transceiver": "No candidate that has room has the transceivers and ports.",
  refused: "The policy refuses it, although a candidate would do.",
};
const USUAL_GBPS = 100;
const ALIEN = "alien";

const form = byId("request");
const [source, destination] = [control(form, "source"), control(form, "destination")];
let picksSource = true;
let latestQuestion = 0;

export function startProvision() {
  /** @type {Network | undefined} */
  let offered;
  watch(() => {
    if (offered !== state.network && state.rates.length > 0) {
      offered = state.network;
      const nodes = offered.nodes.map((node) => /** @type {[string, string]} */ ([node.id, nodeLabel(node)]));

      offer(source, nodes);
      offer(destination, nodes);
      offer(control(form, "gbps"), [
        ...state.rates.map((gbps) => /** @type {[string, string]} */ ([String(gbps), `${gbps} Gb/s`])),
        [ALIEN, "bare spectrum"],
      ]);
      control(form, "gbps").value = String(
        state.rates.find((gbps) => gbps >= USUAL_GBPS) ?? state.rates.at(-1),
      );
      if (source.value === destination.value) {
        destination.value = nodes[nodes.length - 1][0];
      }
      showAlienFields();
      update({ preview: undefined, ends: undefined });
    }
    fill(byId("candidates"), state.preview, () =>
      state.preview
        ? explain(state.preview)
        : [el("p.hint", "Choose two nodes here, or click them on the map.")],
    );
  });
  form.addEventListener(
    "change",
    (event) =>
      event.target instanceof HTMLSelectElement && source.value !== destination.value && attempt(find),
  );
  control(form, "gbps").addEventListener("change", showAlienFields);
  onSubmit(form, (event) => (event.submitter?.id === "install" ? install() : find()));
}

/** Clicks on the map name the two ends in turn. @param {string} id */
export function pickEnd(id) {
  (picksSource ? source : destination).value = id;
  picksSource = !picksSource;
  if (picksSource) {
    attempt(find);
  } else {
    update({ preview: undefined, ends: [id] });
  }
}

/** @param {string} text a comma list */
function names(text) {
  return text
    .split(",")
    .map((name) => name.trim())
    .filter(Boolean);
}

function showAlienFields() {
  byId("width-field").hidden = byId("slot-field").hidden = control(form, "gbps").value !== ALIEN;
}

function amount() {
  const [rate, width, slot] = ["gbps", "width", "slot"].map((name) => control(form, name).value);
  return rate === ALIEN
    ? { widthGHz: Number(width), firstSlot: slot ? Number(slot) : undefined }
    : { gbps: Number(rate) };
}

/** An id counts as a node's if there is one, then as a risk group's, and else as a link's. @param {string} field */
function byKind(field) {
  const ids = names(control(form, field).value).map(idOf);
  const nodes = ids.filter((id) => state.network.nodes.some((node) => node.id === id));
  const srlgs = ids.filter(
    (id) =>
      field === "avoid" &&
      !nodes.includes(id) &&
      state.network.links.some((link) => link.srlgs?.includes(id)),
  );
  return {
    nodes,
    links: ids.filter((id) => !nodes.includes(id) && !srlgs.includes(id)),
    srlgs: field === "avoid" ? srlgs : undefined,
  };
}

/** @param {string} prefix of its two fields */
function givenRoute(prefix) {
  const [links, slots] = ["route", "slots"].map((field) => names(control(form, prefix + field).value));
  return links.length > 0
    ? { links: links.map(idOf), firstSlots: slots.length > 0 ? slots : undefined }
    : undefined;
}

function wish() {
  return {
    source: source.value,
    destination: destination.value,
    ...amount(),
    via: byKind("via"),
    protection: control(form, "protection").value,
    policy: control(form, "policy").value.trim() || undefined,
    avoid: byKind("avoid"),
    route: givenRoute("given-"),
    backupRoute: givenRoute("backup-"),
    pinned: state.mayChange && control(form, "pinned").checked,
    revert: state.mayChange && control(form, "revert").checked,
  };
}

async function find() {
  const question = ++latestQuestion;
  const asked = wish();
  update({ ends: [asked.source, asked.destination], pointedAt: undefined });
  let preview;
  try {
    preview = await send("POST", "/paths", asked);
  } finally {
    if (question === latestQuestion) {
      update({ preview });
    }
  }
}

async function install() {
  /** @type {Intent} */
  const intent = await send("POST", "/intents", { ...wish(), key: control(form, "key").value || undefined });
  control(form, "key").value = "";
  state.intents.set(intent.key, intent);
  update({ news: intent.moves?.map((move) => `${move.intent} moved to ${route(move.to.nodes)}`) });
  chooseIntent(intent.key);
}

/** @param {PathReport} report */
function explain(report) {
  return [
    report.reason && el("p.problem", el("b", `Blocked: ${report.reason}. `), REASONS[report.reason]),
    report.lightpath && el("div.detail", el("h3", `${report.policy} would take`), ...describe(report)),
    ...(report.moves ?? []).map((move) =>
      el("p.hint", `It would move ${move.intent} to ${route(move.to.nodes)}.`),
    ),
    report.candidates.length > 0 && el("h3", "Candidates"),
    el(
      "ol.candidates",
      ...d3.sort(report.candidates, (each) => each.verdict !== "chosen").map(candidateItem),
    ),
  ];
}

/** @param {Candidate} candidate */
function candidateItem(candidate) {
  const facts = [
    `${Math.round(candidate.km).toLocaleString("en")} km`,
    candidate.formats.join(" + "),
    candidate.verdict !== "out-of-reach" && margin(candidate),
    candidate.why,
  ];
  const item = el(
    `li.${candidate.verdict}`,
    el("b", route(candidate.nodes)),
    el("span.verdict", VERDICTS[candidate.verdict]),
    el("small", facts.filter(Boolean).join(" · ")),
  );
  item.tabIndex = 0;
  for (const type of ["mouseenter", "focus"]) {
    item.addEventListener(type, () => update({ pointedAt: candidate.links }));
  }
  for (const type of ["mouseleave", "blur"]) {
    item.addEventListener(type, () => update({ pointedAt: undefined }));
  }
  return item;
}
