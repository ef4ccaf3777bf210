import { bow } from "./bends.js";
import { byId, colour, percent } from "./dom.js";
import { brief, nodeLabel } from "./names.js";
import { layOut } from "./layout.js";
import { drawLabels } from "./map-labels.js";
import { MapView } from "./map-view.js";
import { pickEnd } from "./provision.js";
import { chooseLink, lit, state, update, watch, windowsOf } from "./state.js";

/** @typedef {{id: string, from: Place, to: Place, bend: number, bow: number, path: string, middle: number[]}} Fibre */

const PARALLEL_GAP = 22;
const CLEARANCE = 20;
const WORLD_UNITS_PER_DEGREE = 50;

/** @type {Map<string, Place>} */
let places = new Map();
/** @type {Map<string, Fibre>} */
let fibres = new Map();
/** @type {Network | undefined} */
let drawn;
/** @type {MapView} */
let view;
/** @type {number | undefined} */
let shrink;
let bowedAtScale = 0;

/** @param {string} name */
const layer = (name) => d3.select(`#map > .${name}`);

export function startMap() {
  for (const name of [
    "world",
    "islands",
    "routes",
    "fibres",
    "handles",
    "cuts",
    "twins",
    "nodes",
    "labels",
    "badges",
  ]) {
    d3.select("#map").append("g").attr("class", name);
  }
  for (const part of ["land", "borders"]) {
    layer("world").append("use").attr("class", part).attr("href", `world.svg#${part}`);
  }
  view = new MapView(draw);
  byId("map-noise").addEventListener("click", () => {
    byId("map-noise").ariaPressed = String(!state.byNoise);
    update({ byNoise: !state.byNoise });
  });
  watch(() => {
    if (drawn === state.network) {
      draw();
    } else {
      rebuild();
    }
  });
}

function rebuild() {
  drawn = state.network;
  const layout = layOut(drawn);
  places = new Map(layout.places.map((place) => [place.node.id, place]));
  shrink = layout.shrink;
  bowedAtScale = 0;
  fibres = new Map();
  for (const parallel of d3
    .group(drawn.links, (link) => JSON.stringify([link.from, link.to].sort()))
    .values()) {
    const [from, to] = [parallel[0].from, parallel[0].to].map((id) => /** @type {Place} */ (places.get(id)));
    parallel.forEach(({ id }, index) =>
      fibres.set(id, {
        id,
        from,
        to,
        bend: PARALLEL_GAP * (2 * index + 1 - parallel.length),
        bow: 0,
        path: "",
        middle: [],
      }),
    );
  }
  view.fit([...places.values()]);
}

function draw() {
  const project = view.projection();
  // Symbols shrink where many nodes share the map, and grow back as it is zoomed.
  const size = Math.max(0.35, Math.min(1, (5 * view.zoom) / Math.sqrt(places.size || 1)));
  byId("map").style.setProperty("--size", String(size));
  layer("world")
    .attr("display", shrink ? null : "none")
    .attr(
      "transform",
      `${view.transform} scale(${(shrink ?? 1) / WORLD_UNITS_PER_DEGREE},${1 / WORLD_UNITS_PER_DEGREE})`,
    );
  if (bowedAtScale !== view.scale) {
    bowedAtScale = view.scale;
    const all = [...places.values()];
    fibres.forEach(
      (fibre) => (fibre.bow = bow(fibre.from, fibre.to, all, (CLEARANCE * size) / view.scale, fibres.size)),
    );
  }
  for (const fibre of fibres.values()) {
    const [[x1, y1], [x2, y2]] = [project(fibre.from), project(fibre.to)];
    const bend = 2 * fibre.bow + fibre.bend / (Math.hypot(x2 - x1, y2 - y1) || 1);
    const [dx, dy] = [bend * (y1 - y2), bend * (x2 - x1)];
    fibre.path = `M${x1},${y1}Q${(x1 + x2) / 2 + dx},${(y1 + y2) / 2 + dy} ${x2},${y2}`;
    fibre.middle = [(x1 + x2 + dx) / 2, (y1 + y2 + dy) / 2];
  }
  /** @param {Place} place */
  const at = (place) => `translate(${project(place)})`;
  drawIslands(project);
  drawLinks(size);
  drawRoutes(at);
  drawNodes(at, size);
  drawLabels([...places.values()], project, size);
}

/** @param {(place: Place) => number[]} project */
function drawIslands(project) {
  const isFlex = (/** @type {Place} */ place) => place.node.grid === "flex";
  const dots = [...places.values()].filter(isFlex).map((place) => `M${project(place)}h0`);
  const joins = [...fibres.values()]
    .filter((fibre) => isFlex(fibre.from) && isFlex(fibre.to))
    .map((fibre) => fibre.path);
  layer("islands")
    .selectAll("path")
    .data([[...dots, ...joins].join("")])
    .join("path")
    .attr("d", String);
}

/** @param {number} size */
function drawLinks(size) {
  const links = state.links.filter((link) => fibres.has(link.id));
  const fibreOf = (/** @type {Link} */ link) => /** @type {Fibre} */ (fibres.get(link.id));
  const colourOf = d3.scaleLinear(
    [0, 0.5, 1],
    ["low", "middle", "high"].map((level) => colour(`${state.byNoise ? "noise" : "use"}-${level}`)),
  );
  const [worst = 0, best = 0] = d3.extent(links, (link) => link.gsnrDb);
  const shade = (/** @type {Link} */ link) =>
    state.byNoise ? (best - (link.gsnrDb ?? best)) / (best - worst || 1) : link.utilisation;
  byId("map-view").classList.toggle("by-noise", Boolean(state.byNoise));
  byId("map-scale").textContent = state.byNoise
    ? `noise: GSNR ${best.toFixed(1)} to ${worst.toFixed(1)} dB`
    : "use, 0 to 100%";
  layer("fibres")
    .selectAll("path")
    .data(links)
    .join("path")
    .attr("d", (link) => fibreOf(link).path)
    .classed("cut", (link) => !link.up)
    .attr("stroke", (link) => colourOf(shade(link)))
    .attr("stroke-width", (link) => Math.max(0.8, size * (1.6 + 4 * shade(link))));
  layer("handles")
    .selectAll("path")
    .data(links)
    .join((enter) =>
      enter
        .append("path")
        .on("click", (_, link) => chooseLink(link.id))
        .call((path) => path.append("title")),
    )
    .attr("d", (link) => fibreOf(link).path)
    .select("title")
    .text((link) => `${link.id}: ${link.km} km, ${link.up ? `${percent(link.utilisation)} used` : "down"}`);
  layer("twins")
    .selectAll("text")
    .data(links.filter((link) => size > 0.7 && link.up && fibreOf(link).bend !== 0))
    .join("text")
    .attr("transform", (link) => `translate(${fibreOf(link).middle})`)
    .text((link) => brief(link.id));
  layer("cuts")
    .selectAll("text")
    .data(links.filter((link) => !link.up))
    .join("text")
    .attr("transform", (link) => `translate(${fibreOf(link).middle})`)
    .text("✕");
}

/** @param {(place: Place) => string} at */
function drawRoutes(at) {
  const { lightpath, backup } = lit();
  const ids = (/** @type {Lightpath | undefined} */ path) => windowsOf(path).map((window) => window.id);
  const routes = Object.entries({
    other:
      state.tab === "links"
        ? state.links
            .filter((link) => (state.link ? link.id === state.link : link.srlgs?.includes(state.srlg ?? "")))
            .map((link) => link.id)
        : (state.tab === "provision" && state.pointedAt) || [],
    backup: ids(backup),
    working: ids(lightpath),
  });
  layer("routes")
    .selectAll("path")
    .data(routes)
    .join("path")
    .attr("class", ([kind]) => kind)
    .attr("d", ([, links]) => links.map((id) => fibres.get(id)?.path ?? "").join(""));
  const badges = [lightpath, backup]
    .flatMap((path) =>
      path ? [...path.conversions.map((id) => [id, "C"]), ...path.regenerators.map((id) => [id, "R"])] : [],
    )
    .filter(([id]) => places.has(id));
  layer("badges")
    .selectAll("g")
    .data(badges)
    .join((enter) =>
      enter
        .append("g")
        .call((badge) => badge.append("circle").attr("r", 9))
        .call((badge) => badge.append("text")),
    )
    .attr("transform", ([id]) => `${at(/** @type {Place} */ (places.get(id)))}translate(14,-14)`)
    .select("text")
    .text(([, letter]) => letter);
}

/** @param {(place: Place) => string} at @param {number} size */
function drawNodes(at, size) {
  const marked =
    (state.tab === "provision" ? state.ends : state.tab === "devices" ? [state.device] : undefined) ?? [];
  const symbol = (/** @type {Place} */ place) =>
    d3.symbol(place.node.grid === "flex" ? d3.symbolCircle : d3.symbolSquare, 170 * size * size)();
  layer("nodes")
    .selectAll("path")
    .data([...places.values()])
    .join((enter) =>
      enter
        .append("path")
        .on("click", (_, place) => clickNode(place.node.id))
        .call((path) => path.append("title")),
    )
    .attr("class", (place) => place.node.grid)
    .classed("marked", (place) => marked.includes(place.node.id))
    .attr("d", symbol)
    .attr("transform", at)
    .select("title")
    .text((place) => `${nodeLabel(place.node)} (${place.node.grid})`);
}

/** @param {string} id */
function clickNode(id) {
  if (state.tab === "provision") {
    pickEnd(id);
  } else {
    update({ device: id, tab: "devices" });
  }
}
