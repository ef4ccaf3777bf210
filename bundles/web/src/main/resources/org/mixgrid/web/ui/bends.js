/** Sideways shifts of a link's middle to try, as shares of its length: the least first. */
const BOWS = [0, 0.04, -0.04, 0.08, -0.08, 0.13, -0.13, 0.19, -0.19];

/** Beyond this many pairs of a link and a node, the map is too dense for bends to help. */
const MOST_PAIRS = 5e6;

/**
 * How far a link must bow to keep clear of the nodes that it does not end at.
 *
 * @param {Place} from @param {Place} to @param {Place[]} places
 * @param {number} clearance on the plane of the places
 * @param {number} links how many the network has
 */
export function bow(from, to, places, clearance, links) {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const square = dx * dx + dy * dy;
  if (square === 0 || links * places.length > MOST_PAIRS) {
    return 0;
  }
  const wanted = clearance / Math.sqrt(square);
  // Along the link and across it, in lengths of the link. No bow gets clear of a node beside an end.
  /** @type {{along: number, across: number}[]} */
  const near = [];
  for (const { x, y } of places) {
    const along = ((x - from.x) * dx + (y - from.y) * dy) / square;
    const across = ((y - from.y) * dx - (x - from.x) * dy) / square;
    if (along > wanted / 2 && along < 1 - wanted / 2 && Math.abs(across) < 0.2 + wanted) {
      near.push({ along, across });
    }
  }
  const rooms = BOWS.map((shift) =>
    Math.min(wanted, ...near.map(({ along, across }) => Math.abs(across - 4 * shift * along * (1 - along)))),
  );
  return BOWS[rooms.indexOf(Math.max(...rooms))];
}
