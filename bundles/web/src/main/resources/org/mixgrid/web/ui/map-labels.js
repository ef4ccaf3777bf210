import { byId } from "./dom.js";
import { nodeLabel } from "./names.js";
import { lit } from "./state.js";

/** @typedef {{x: number, y: number, width: number, height: number, text?: string}} Box */

const LETTER_WIDTH = 6.6;
const LINE_HEIGHT = 13;
const LONGEST = 22;

/** With more nodes than this in view, labels keep their distance and may cover nodes. */
const CROWD = 80;
const CROWD_GAP = 44;

/**
 * Labels as many nodes as there is room for, those of the lit route first.
 *
 * @param {Place[]} places @param {(place: Place) => number[]} project @param {number} size
 */
export function drawLabels(places, project, size) {
  const { clientWidth, clientHeight } = byId("map");
  const first = new Set(lit().lightpath?.nodes);
  const side = 15 * size;
  const nodes = d3
    .sort(places, (place) => !first.has(place.node.id))
    .map((place) => ({
      node: place.node,
      x: project(place)[0],
      y: project(place)[1],
      width: side,
      height: side,
    }))
    .filter(({ x, y }) => x > 0 && x < clientWidth && y > 0 && y < clientHeight);
  const gap = nodes.length > CROWD ? CROWD_GAP : 0;
  /** @type {Box[]} */
  const taken = gap ? [] : [...nodes];
  for (const { node, x, y } of nodes) {
    const whole = nodeLabel(node);
    const text = whole.length > LONGEST ? `${whole.slice(0, LONGEST - 1)}…` : whole;
    const width = LETTER_WIDTH * text.length;
    const [across, down] = [(side + width) / 2 + 4, (side + LINE_HEIGHT) / 2 + 3];
    const label = [
      [0, down],
      [0, -down],
      [across, 0],
      [-across, 0],
    ]
      .map(([dx, dy]) => ({ x: x + dx, y: y + dy, width, height: LINE_HEIGHT, text }))
      .find((box) => taken.every((other) => areApart(box, other, gap)));
    if (label) {
      taken.push(label);
    }
  }
  d3.select("#map > .labels")
    .selectAll("text")
    .data(taken.filter((box) => box.text))
    .join("text")
    .attr("x", (label) => label.x)
    .attr("y", (label) => label.y)
    .text((label) => label.text ?? "");
}

/** @param {Box} one @param {Box} other @param {number} gap */
function areApart(one, other, gap) {
  return (
    Math.abs(one.x - other.x) > (one.width + other.width) / 2 + gap ||
    Math.abs(one.y - other.y) > (one.height + other.height) / 2 + gap
  );
}
