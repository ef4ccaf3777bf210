import { el } from "./dom.js";
import { brief } from "./names.js";

const CHART = { width: 360, height: 112, left: 34, right: 340, top: 8, bottom: 92 };
const LETTER_WIDTH = 6;

/** @param {Quality} quality */
export function margin({ gsnrDb, marginDb }) {
  if (gsnrDb === undefined) {
    return undefined;
  }
  return marginDb === undefined ? "no margin" : `margin ${marginDb.toFixed(1)} dB`;
}

/** The segment that has the least. @param {Lightpath | undefined} path @returns {Quality} */
export function weakest(path) {
  const judged = path?.segments.filter((segment) => segment.gsnrDb !== undefined) ?? [];
  return d3.least(judged, (segment) => segment.marginDb ?? -Infinity) ?? {};
}

/** The GSNR after each link, and dashed the least that each segment may end with. @param {Lightpath} path */
export function gsnrChart(path) {
  let hop = 0;
  const curves = path.segments
    .map(({ links, gsnrDb, marginDb, gsnrAlongDb = [] }) => {
      const first = hop;
      hop += links.length;
      const needed = gsnrDb === undefined || marginDb === undefined ? undefined : gsnrDb - marginDb;
      // A segment that is judged on its way back loses GSNR towards its source.
      const ahead = gsnrAlongDb[0] < gsnrAlongDb[gsnrAlongDb.length - 1] ? 0 : 1;
      const points = gsnrAlongDb.map((db, index) => [first + index + ahead, db]);
      return { first, last: hop, needed, points };
    })
    .filter((curve) => curve.points.length > 0);
  if (curves.length === 0) {
    return undefined;
  }
  const figures = curves.flatMap((curve) => [curve.needed, ...curve.points.map(([, db]) => db)]);
  const [low = 0, high = 0] = d3.extent(figures, (db) => db);
  const x = d3.scaleLinear([0, hop], [CHART.left, CHART.right]);
  const y = d3.scaleLinear([low - 0.5, high + 0.5], [CHART.bottom, CHART.top]).nice(4);
  const letters = Math.min(14, Math.floor((x(1) - x(0)) / LETTER_WIDTH));
  const svg = d3
    .create("svg")
    .attr("viewBox", [0, 0, CHART.width, CHART.height])
    .attr("role", "img")
    .attr("aria-label", `GSNR along the route, from ${high.toFixed(1)} dB down`);
  svg.append("g").attr("transform", `translate(${CHART.left},0)`).call(d3.axisLeft(y).ticks(4));
  svg
    .append("g")
    .attr("transform", `translate(0,${CHART.bottom})`)
    .call(
      d3
        .axisBottom(x)
        .tickValues(d3.range(hop + 1))
        .tickFormat((node) => brief(path.nodes[Number(node)]).slice(0, letters)),
    );
  for (const { first, last, needed, points } of curves) {
    const corners = points.map(([node, db]) => `${x(node)},${y(db)}`);
    svg
      .append("path")
      .attr("class", "curve")
      .attr("d", `M${corners.join("L")}`);
    svg
      .append("path")
      .attr("class", "curve dots")
      .attr("d", `M${corners.join("h0M")}h0`);
    if (needed !== undefined) {
      svg
        .append("path")
        .attr("class", "curve needed")
        .attr("d", `M${x(first)},${y(needed)}H${x(last)}`);
    }
  }
  return el("figure.gsnr", svg.node() ?? undefined, el("small", "GSNR in dB; dashed, what the mode needs"));
}
