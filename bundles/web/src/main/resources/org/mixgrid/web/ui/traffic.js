import { item, send } from "./api.js";
import { attempt, byId, control, count, el, fill, meter, onSubmit, percent } from "./dom.js";
import { table } from "./table.js";
import { state, update, watch } from "./state.js";
import { refresh } from "./sync.js";

/** More than anyone watches to the end at a pace, and some seconds' worth flat out. */
const REQUESTS = 1_000_000;
const MOST_POINTS = 400;
const CHART = { left: 42, right: 366, top: 8, bottom: 106 };

/** Requests and BBR, for the emulation in `plotted`. @type {[number, number][]} */
let points = [];
let plotted = "";

export function startTraffic() {
  const form = byId("emulation");
  const [start, stop, force] = [byId("start"), byId("stop"), byId("force-field")];
  onSubmit(form, async () => {
    const emulation = await send("POST", "/emulations", {
      load: control(form, "load").valueAsNumber,
      profile: Number(control(form, "profile").value),
      speed: Number(control(form, "speed").value) || undefined,
      policy: control(form, "policy").value.trim() || undefined,
      force: control(form, "force").checked,
      requests: REQUESTS,
      warmup: 0,
    });
    update({ emulation, intent: undefined });
  });
  stop.addEventListener("click", () =>
    attempt(() => send("DELETE", item("emulations", state.emulation?.id ?? "")).then(refresh)),
  );
  watch(() => {
    const { emulation } = state;
    const running = emulation?.state === "RUNNING";
    const [shown, gone] = running ? [stop, start] : [start, stop];
    const hadFocus = document.activeElement === gone;
    shown.hidden = false;
    gone.hidden = true;
    if (hadFocus) {
      shown.focus();
    }
    force.hidden = state.network.nodes.every((node) => !node.device);
    record(emulation);
    if (state.tab === "traffic") {
      fill(byId("emulation-figures"), emulation, () => figures(emulation));
      plot();
    }
  });
}

/** @param {Emulation | undefined} emulation */
function record(emulation) {
  if (plotted !== (emulation?.id ?? "")) {
    plotted = emulation?.id ?? "";
    points = [];
  }
  if (emulation?.result && emulation.result.requests !== points.at(-1)?.[0]) {
    points = points.length < MOST_POINTS ? points : points.filter((_, index) => index % 2 === 0);
    points.push([emulation.result.requests, emulation.result.bbr]);
  }
}

/** @param {Emulation | undefined} emulation */
function figures(emulation) {
  if (!emulation) {
    return [
      el(
        "p.hint",
        "An emulation sends random requests through the controller, and withdraws them when it stops.",
      ),
    ];
  }
  const { result } = emulation;
  /** @param {string} value @param {string} name */
  const figure = (value, name) => el("div", el("b", value), el("small", name));
  return [
    el(
      "h3",
      `Emulation ${emulation.id}: ${emulation.state.toLowerCase()}, ${count(emulation.decided, "request")}`,
    ),
    emulation.error && el("p.problem", emulation.error),
    result &&
      el(
        "div.figures",
        figure(percent(result.bbr, 2), "BBR"),
        figure(percent(result.blocking, 2), "requests blocked"),
        figure(result.meanHops?.toFixed(2) ?? "–", "mean hops"),
      ),
    result &&
      table(
        [">Rate", "Blocked"],
        d3.sort(Object.entries(result.blockingByRate), ([gbps]) => Number(gbps)),
        ([gbps, share]) => [`${gbps}G`, meter(share, 1)],
      ),
    points.length > 1 && el("h3", "BBR against requests"),
  ];
}

function plot() {
  const x = d3.scaleLinear([0, points.at(-1)?.[0] ?? 1], [CHART.left, CHART.right]);
  const y = d3
    .scaleLinear([0, Math.max(0.01, ...points.map(([, bbr]) => bbr))], [CHART.bottom, CHART.top])
    .nice(4);
  const svg = d3.select("#bbr-chart");
  svg.selectAll("*").remove();
  if (points.length > 1) {
    svg.append("g").attr("transform", `translate(0,${CHART.bottom})`).call(d3.axisBottom(x).ticks(5, "~s"));
    svg.append("g").attr("transform", `translate(${CHART.left},0)`).call(d3.axisLeft(y).ticks(4, "~%"));
    svg
      .append("path")
      .attr("class", "curve")
      .attr(
        "d",
        d3.line(
          ([requests]) => x(requests),
          ([, bbr]) => y(bbr),
        )(points),
      );
  }
}
