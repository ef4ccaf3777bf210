import { colour, rootStyle } from "./dom.js";
import { lit, state } from "./state.js";

export const LABEL_WIDTH = 96;
export const AXIS_HEIGHT = 20;

const ORIGIN_MHZ = 191_125_000;
const SLOT_MHZ = 12_500;
const SLOTS_PER_CHANNEL = 4;
const FADED = 0.55;

/** Stripes, so that these do not rest on colour alone. @param {string} name @param {boolean} crossed */
function hatching(name, crossed) {
  const tile = new OffscreenCanvas(4, 4);
  const pen = /** @type {OffscreenCanvasRenderingContext2D} */ (tile.getContext("2d"));
  pen.fillStyle = colour("card");
  pen.fillRect(0, 0, 4, 4);
  pen.fillStyle = colour(name);
  pen.fillRect(0, 0, 4, 2);
  if (crossed) {
    pen.fillRect(0, 0, 2, 4);
  }
  return /** @type {CanvasPattern} */ (pen.createPattern(tile, "repeat"));
}

/** Draws the rows that are in view. @param {HTMLCanvasElement} canvas @param {Sheet} sheet */
export function paint(canvas, sheet) {
  canvas.width = sheet.width * devicePixelRatio;
  canvas.height = sheet.height * devicePixelRatio;
  canvas.style.width = `${sheet.width}px`;
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  pen.scale(devicePixelRatio, devicePixelRatio);
  pen.textBaseline = "middle";
  const x = (/** @type {number} */ slot) => Math.round(LABEL_WIDTH + slot * sheet.slotWidth - sheet.left);
  const patterns = { stranded: hatching("stranded", false), reserved: hatching("reserved", true) };
  const first = Math.floor(sheet.top / sheet.rowHeight);
  sheet.rows.slice(first, first + Math.ceil(sheet.height / sheet.rowHeight)).forEach((row, index) => {
    const y = AXIS_HEIGHT + (first + index) * sheet.rowHeight - sheet.top;
    /** @type {Bar} */
    const bar = (fill, firstSlot, slots, gap = 0) => {
      pen.fillStyle = fill;
      pen.fillRect(
        x(firstSlot),
        y + 1,
        Math.max(1, x(firstSlot + slots) - x(firstSlot) - gap),
        sheet.rowHeight - 2,
      );
    };
    paintBand(row, bar, sheet.slotWidth, patterns.reserved);
    const windows = litWindows(row);
    pen.globalAlpha = lit().lightpath ? FADED : 1;
    for (const holding of row.held) {
      if (holding.slots > holding.windowSlots) {
        bar(
          patterns.stranded,
          holding.firstSlot + holding.windowSlots,
          holding.slots - holding.windowSlots,
          1,
        );
      }
      bar(
        colour(holding.narrow ? "flex" : "carriers"),
        holding.firstSlot,
        holding.windowSlots,
        holding.slots > holding.windowSlots ? 0 : 1,
      );
    }
    pen.globalAlpha = 1;
    for (const window of windows) {
      const slot = (window.lowerMHz - ORIGIN_MHZ) / SLOT_MHZ;
      bar(colour("chosen"), slot, window.slots);
      pen.strokeStyle = colour("ink");
      pen.strokeRect(x(slot) - 0.5, y + 0.5, x(slot + window.slots) - x(slot) + 1, sheet.rowHeight - 1);
    }
    paintLabel(
      pen,
      row,
      y,
      sheet.rowHeight,
      windows.length > 0 || (state.tab === "links" && state.link === row.link.id),
    );
  });
  paintAxis(pen, sheet, x);
}

/** @param {Row} row @param {Bar} bar @param {number} slotWidth @param {CanvasPattern} reserved */
function paintBand(row, bar, slotWidth, reserved) {
  const free = colour(row.link.up ? "free" : "cut-band");
  const step = slotWidth < 4 ? row.link.slots : SLOTS_PER_CHANNEL;
  for (let slot = 0; slot < row.link.slots; slot += step) {
    bar(free, slot, Math.min(step, row.link.slots - slot), 1);
  }
  row.link.reserved.forEach((range) => bar(reserved, range.firstSlot, range.slots));
}

/** @param {Row} row */
function litWindows(row) {
  const { lightpath, backup } = lit();
  return [lightpath, backup].flatMap(
    (path) =>
      path?.segments
        .flatMap((segment) => segment.links)
        .filter((window, hop) => window.id === row.link.id && (!row.from || path.nodes[hop] === row.from)) ??
      [],
  );
}

/** @param {CanvasRenderingContext2D} pen @param {Row} row @param {number} y @param {number} height @param {boolean} bold */
function paintLabel(pen, row, y, height, bold) {
  pen.clearRect(0, y, LABEL_WIDTH - 1, height);
  pen.font = `${bold ? "bold " : ""}10.5px ${rootStyle.fontFamily}`;
  pen.fillStyle = colour(row.link.up ? (bold ? "ink" : "quiet") : "cut");
  pen.textAlign = "right";
  const text = row.label.length > 17 ? `${row.label.slice(0, 8)}…${row.label.slice(-8)}` : row.label;
  pen.fillText((row.link.up ? "" : "✕ ") + text, LABEL_WIDTH - 7, y + height / 2 + 0.5, LABEL_WIDTH - 10);
}

/** @param {CanvasRenderingContext2D} pen @param {Sheet} sheet @param {(slot: number) => number} x */
function paintAxis(pen, sheet, x) {
  pen.clearRect(0, 0, sheet.width, AXIS_HEIGHT);
  pen.font = `10.5px ${rootStyle.fontFamily}`;
  pen.fillStyle = colour("quiet");
  pen.textAlign = "right";
  pen.fillText("THz", LABEL_WIDTH - 22, 8);
  pen.textAlign = "center";
  const terahertz = d3.scaleLinear(
    [ORIGIN_MHZ / 1e6, (ORIGIN_MHZ + sheet.slots * SLOT_MHZ) / 1e6],
    [x(0), x(sheet.slots)],
  );
  const ticks = (sheet.slots * sheet.slotWidth) / 90;
  for (const tick of terahertz.ticks(ticks).filter((each) => terahertz(each) >= LABEL_WIDTH)) {
    pen.fillText(terahertz.tickFormat(ticks)(tick), terahertz(tick), 8);
    pen.fillRect(Math.round(terahertz(tick)), AXIS_HEIGHT - 5, 1, 4);
  }
}
