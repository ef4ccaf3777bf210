import { Problem, forget, get, list, request } from "./api.js";
import { byId, count } from "./dom.js";
import { state, update } from "./state.js";

const RETRY_MS = 1000;
const POLL_MS = 500;

/** The controller speaks every two seconds, so this much silence is a lost connection. */
const SILENCE_MS = 8000;

/** Events that are worth a line on the map. */
const NEWS = {
  "alarm-raised": ["alarm", "raised"],
  "link-down": ["link", "down"],
  "link-up": ["link", "up"],
  "intent-restored": ["intent", "restored"],
  "intent-moved": ["intent", "moved"],
  "intent-reverted": ["intent", "reverted"],
  "intent-failed": ["intent", "failed"],
};

let wanted = false;
let networkWanted = true;
let reading = false;

/** @param {number} milliseconds */
function pause(milliseconds) {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** Reads the state anew. Calls that come meanwhile share one more read. */
export async function refresh() {
  wanted = true;
  if (reading) {
    return;
  }
  reading = true;
  while (wanted) {
    wanted = false;
    const start = performance.now();
    try {
      await read();
    } catch (failure) {
      wanted = networkWanted = true;
      await lose(failure);
    }
    // Twice as long as the read took, so that a large network still leaves the page idle.
    await pause(Math.min(2 * (performance.now() - start), 5000));
    if (!wanted && isUnsettled()) {
      await pause(POLL_MS);
      wanted = true;
    }
  }
  reading = false;
}

/** Whether something is changing that no event will tell of. */
function isUnsettled() {
  return (
    state.emulation?.state === "RUNNING" ||
    state.alarms.some((alarm) => alarm.cause === "pending") ||
    [...state.intents.values()].some((intent) => intent.signal === "pending")
  );
}

async function read() {
  const whole = networkWanted;
  networkWanted = false;
  const [network, catalogue, links, intents, emulations, alarms] = await Promise.all([
    whole ? get("/network") : state.network,
    whole ? get("/catalogue") : undefined,
    list("links"),
    list("intents"),
    list("emulations"),
    get("/alarms"),
  ]);
  update({
    // Views lay the network out anew whenever it is another object.
    network: whole && JSON.stringify(network) !== JSON.stringify(state.network) ? network : state.network,
    rates: catalogue?.rates.map((/** @type {{gbps: number}} */ rate) => rate.gbps) ?? state.rates,
    links,
    alarms: alarms.alarms,
    intents: new Map(intents.map((intent) => [intent.key, intent])),
    emulation: emulations.findLast((each) => each.state === "RUNNING") ?? emulations.at(-1),
  });
}

/** Follows the controller's events for as long as the page is open. */
export async function follow() {
  refresh();
  for (;;) {
    try {
      await listen();
    } catch (failure) {
      showLive(false);
      await lose(failure);
    }
  }
}

/** EventSource cannot send a login, so this reads the stream itself. */
async function listen() {
  const abort = new AbortController();
  let watchdog = setTimeout(() => abort.abort(), SILENCE_MS);
  const response = await request("/events?summary", { signal: abort.signal });
  const reader = /** @type {ReadableStream} */ (response.body)
    .pipeThrough(new TextDecoderStream())
    .getReader();
  showLive(true);
  networkWanted = true;
  refresh();
  for (let rest = ""; ;) {
    const { value, done } = await reader.read();
    if (done) {
      throw new Problem(0, "The stream has ended.");
    }
    clearTimeout(watchdog);
    watchdog = setTimeout(() => abort.abort(), SILENCE_MS);
    const lines = (rest + value).split("\n");
    rest = lines.pop() ?? "";
    lines
      .filter((line) => line.startsWith("data:"))
      .forEach((line) => receive(JSON.parse(line.slice(5)).counts));
  }
}

/** @param {Record<string, number>} counts */
function receive(counts) {
  networkWanted ||= "network-replaced" in counts;
  refresh();
  const news = Object.entries(NEWS)
    .filter(([type]) => type in counts)
    .map(([type, [noun, verb]]) => `${count(counts[type], noun)} ${verb}`)
    .join(", ");
  if (news) {
    const isFresh = "link-down" in counts || "link-up" in counts;
    update({ news: [...(isFresh ? [] : (state.news ?? []).slice(0, 2)), news] });
  }
}

/** @param {unknown} failure */
async function lose(failure) {
  if (failure instanceof Problem && failure.status === 401) {
    forget();
    location.reload();
  }
  await pause(RETRY_MS);
}

/** @param {boolean} live */
function showLive(live) {
  byId("live").textContent = live ? "● live" : "○ reconnecting…";
  byId("live").classList.toggle("lost", !live);
}
