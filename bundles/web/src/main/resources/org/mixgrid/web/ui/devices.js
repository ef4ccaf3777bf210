import { get, item, list, send } from "./api.js";
import { attempt, button, byId, count, el, fill, frequencies, offer, terahertz } from "./dom.js";
import { nodeLabel } from "./names.js";
import { table } from "./table.js";
import { intentButton } from "./lightpaths.js";
import { state, update, watch } from "./state.js";

/** Each read is a request to the equipment itself. */
const READ_INTERVAL_MS = 2000;

export function startDevices() {
  const choice = /** @type {HTMLSelectElement} */ (byId("device-choice"));
  choice.addEventListener("change", () => update({ device: choice.value }));
  /** @type {string | undefined} */
  let shown;
  let reads = 0;

  async function read() {
    const id = shown;
    if (id === undefined) {
      return;
    }
    reads++;
    /** @type {Device} */
    const device = await get(item("devices", id)).finally(() => reads--);
    /** @type {Transceiver[]} */
    const stock = device.transceivers ? (await list("transceivers")).filter((each) => each.node === id) : [];
    if (id === shown) {
      fill(byId("device-detail"), [device, stock], () => describe(id, device, stock));
    }
  }

  watch(() => {
    const { nodes } = state.network;
    const wanted =
      state.tab === "devices" ? (nodes.find((node) => node.id === state.device) ?? nodes[0])?.id : undefined;
    if (wanted !== undefined) {
      offer(
        choice,
        nodes.map((node) => [node.id, nodeLabel(node)]),
      );
    }
    if (wanted !== shown) {
      shown = wanted;
      choice.value = wanted ?? "";
      update({ device: wanted ?? state.device });
      fill(byId("device-detail"), wanted, () => [el("p.hint", "Reading the device…")]);
      attempt(read);
    }
  });
  setInterval(() => shown !== undefined && reads === 0 && attempt(read), READ_INTERVAL_MS);
}

/** @param {string} id */
function faults(id) {
  const labels = { reject: "Refuse changes", hang: "Hang", wipe: "Lose its channels", none: "Behave" };
  return el(
    "details",
    el("summary", "Make it misbehave"),
    el(
      "div.actions",
      ...Object.entries(labels).map(([mode, label]) =>
        button("plain", label, async () => {
          await send("PUT", `${item("devices", id)}/fault`, { mode });
          update({ news: [`The fault of device ${id} is ${mode}.`] });
        }),
      ),
    ),
  );
}

/** @param {string} id @param {Device} device @param {Transceiver[]} stock */
function describe(id, device, stock) {
  const holder = (/** @type {string} */ unit) => {
    const key = stock.find((each) => each.id === unit)?.intent;
    return key ? intentButton(key) : "free";
  };
  const channels = device.mediaChannels ?? [];
  return [
    el(
      "p",
      `${device.grid} grid · ${device.driver} · ${device.connection} · ${count(channels.length, "media channel")}`,
    ),
    device.error && el("p.problem", device.error),
    state.mayChange && device.driver === "emulated" && faults(id),
    device.transceivers &&
      table(
        ["Transceiver", "Intent", ">THz", ">In, dBm", ">ESNR, dB", ">BER"],
        device.transceivers,
        (each) => [
          each.id,
          holder(each.id),
          each.error
            ? el("span.failed", each.error)
            : each.enabled && each.centreMHz
              ? el(each.linkState === "down" ? "span.failed" : "span", terahertz(each.centreMHz))
              : "off",
          each.inputPowerDbm?.toFixed(1),
          each.esnrDb?.toFixed(1),
          each.preFecBer?.toExponential(1),
        ],
        { most: Infinity },
      ),
    channels.length > 0 &&
      table(
        ["In", "Out", "THz", "Intent"],
        channels,
        (channel) => [
          channel.in,
          channel.out,
          frequencies(channel),
          channel.intent ? intentButton(channel.intent) : "not Mixgrid's",
        ],
        { most: Infinity },
      ),
  ];
}
