import { byId, frequencies } from "./dom.js";
import { brief } from "./names.js";
import { AXIS_HEIGHT, LABEL_WIDTH, paint } from "./spectrum-painter.js";
import { chooseIntent, chooseLink, lit, state, watch, windowsOf } from "./state.js";

const ROW_HEIGHT = { least: 12, most: 30 };
const RIGHT_MARGIN = 10;

const scroller = byId("spectrum-scroll");
const canvas = /** @type {HTMLCanvasElement} */ (byId("spectrum"));
const zoom = /** @type {HTMLInputElement} */ (byId("spectrum-zoom"));

/** @type {Sheet} */
let sheet;
let firstLinks = "";

export function startSpectrum() {
  watch(draw);
  scroller.addEventListener("scroll", draw);
  zoom.addEventListener("input", draw);
  new ResizeObserver(draw).observe(scroller);
  canvas.addEventListener("mousemove", (event) => {
    const { row, holding } = pointedAt(event);
    canvas.title = holding ? `${holding.intent}: ${frequencies(holding)} THz` : (row?.label ?? "");
    canvas.style.cursor = row ? "pointer" : "";
  });
  canvas.addEventListener("click", (event) => {
    const { row, holding } = pointedAt(event);
    if (holding) {
      chooseIntent(holding.intent);
    } else if (row) {
      chooseLink(row.link.id);
    }
  });
}

/** One for each link, or for each direction if lightpaths have only one. @returns {Row[]} */
function allRows() {
  return state.links.flatMap((link) =>
    state.network.lightpaths === "unidirectional"
      ? [link.from, link.to].map((from) => ({
          link,
          from,
          label: `${brief(link.id)} ${from === link.from ? "→" : "←"}`,
          held: link.held.filter((holding) => holding.from === from),
        }))
      : [{ link, label: brief(link.id), held: link.held }],
  );
}

function draw() {
  const { clientWidth: width, clientHeight: height } = scroller;
  if (width === 0) {
    return;
  }
  const rows = allRows();
  const rowHeight = Math.max(
    ROW_HEIGHT.least,
    Math.min(ROW_HEIGHT.most, Math.floor((height - AXIS_HEIGHT) / rows.length)),
  );
  const slots = d3.max(state.links, (link) => link.slots) ?? 1;
  const slotWidth = ((width - LABEL_WIDTH - RIGHT_MARGIN) / slots) * 2 ** zoom.valueAsNumber;
  const extent = byId("spectrum-extent").style;
  extent.width = `${Math.floor(LABEL_WIDTH + slots * slotWidth + RIGHT_MARGIN)}px`;
  extent.height = `${Math.max(height, AXIS_HEIGHT + rows.length * rowHeight)}px`;
  if (AXIS_HEIGHT + rows.length * rowHeight > height) {
    raiseChosen(rows);
  }
  sheet = {
    rows,
    rowHeight,
    slots,
    slotWidth,
    width,
    height,
    left: scroller.scrollLeft,
    top: scroller.scrollTop,
  };
  paint(canvas, sheet);
}

/** Where not all links fit, the chosen ones come first. @param {Row[]} rows */
function raiseChosen(rows) {
  const { lightpath, backup } = lit();
  const first = [...windowsOf(lightpath), ...windowsOf(backup)].map((window) => window.id);
  if (state.tab === "links" && state.link) {
    first.push(state.link);
  }
  const rank = (/** @type {Row} */ row) =>
    first.includes(row.link.id) ? first.indexOf(row.link.id) : first.length;
  rows.sort((one, other) => rank(one) - rank(other));
  if (first.length > 0 && first.join() !== firstLinks) {
    scroller.scrollTop = 0;
  }
  firstLinks = first.join();
}

/** @param {MouseEvent} event */
function pointedAt({ offsetX: x, offsetY: y }) {
  const row =
    y < AXIS_HEIGHT ? undefined : sheet.rows.at(Math.floor((y - AXIS_HEIGHT + sheet.top) / sheet.rowHeight));
  const slot = x < LABEL_WIDTH ? -1 : (x - LABEL_WIDTH + sheet.left) / sheet.slotWidth;
  return {
    row,
    holding: row?.held.find((each) => each.firstSlot <= slot && slot < each.firstSlot + each.slots),
  };
}
