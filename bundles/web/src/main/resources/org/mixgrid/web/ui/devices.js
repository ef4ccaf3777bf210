import { get, item } from "./api.js";
import { attempt, byId, count, el, fill, frequencies, nodeLabel, offer, table, terahertz } from "./dom.js";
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
    if (id === shown) {
      fill(byId("device-detail"), device, () => describe(device));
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

/** @param {Device} device */
function describe(device) {
  const channels = device.mediaChannels ?? [];
  return [
    el(
      "p",
      `${device.grid} grid · ${device.driver} · ${device.connection} · ${count(channels.length, "media channel")}`,
    ),
    device.error && el("p.problem", device.error),
    device.transceivers &&
      table(
        ["Transceiver", ">THz", ">In, dBm", ">ESNR, dB", ">BER"],
        device.transceivers,
        (each) => [
          each.id,
          each.error
            ? el("span.failed", each.error)
            : each.enabled && each.centreMHz
              ? el(each.linkState === "down" ? "span.failed" : "span", terahertz(each.centreMHz))
              : "off",
          each.inputPowerDbm?.toFixed(1),
          each.esnrDb?.toFixed(1),
          each.preFecBer?.toExponential(1),
        ],
        Infinity,
      ),
    channels.length > 0 &&
      table(
        ["In", "Out", "THz", "Lightpath"],
        channels,
        (channel) => [
          channel.in,
          channel.out,
          frequencies(channel),
          channel.intent ? intentButton(channel.intent) : "not Mixgrid's",
        ],
        Infinity,
      ),
  ];
}
