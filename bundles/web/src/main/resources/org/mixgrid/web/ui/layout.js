const TICKS = 250;
const LINK_LENGTH = 40;

/**
 * Places the nodes on a plane: by their coordinates, and by their links where they have none.
 *
 * @param {Network} network
 * @returns {{places: Place[], shrink?: number}} with the width of a degree of longitude, if the plane is the globe's
 */
export function layOut(network) {
  const shrink = Math.cos(((d3.mean(network.nodes, (node) => node.lat) ?? 0) * Math.PI) / 180);
  const places = network.nodes.map((node) => ({
    node,
    x: shrink * (node.lon ?? NaN),
    y: -(node.lat ?? NaN),
  }));
  const numbers = new Map(network.nodes.map((node, number) => [node.id, number]));
  /** @type {number[][]} */
  const neighbours = places.map(() => []);
  const links = network.links.map((link) => ({
    source: numbers.get(link.from) ?? 0,
    target: numbers.get(link.to) ?? 0,
  }));
  for (const { source, target } of links) {
    neighbours[source].push(target);
    neighbours[target].push(source);
  }
  const unplaced = d3.range(places.length).filter((node) => Number.isNaN(places[node].x));
  if (unplaced.length > places.length / 2) {
    spreadByHops(places, neighbours);
    d3.forceSimulation(places)
      .force("springs", d3.forceLink(links).distance(LINK_LENGTH).iterations(3))
      .force(
        "apart",
        d3
          .forceManyBody()
          .strength(-160)
          .distanceMax(6 * LINK_LENGTH),
      )
      .stop()
      .tick(TICKS);
    return { places };
  }
  fillIn(places, unplaced, neighbours);
  return { places, shrink };
}

/** Springs alone leave a large network tangled, so they start from the hops to four far corners. @param {Place[]} places @param {number[][]} neighbours */
function spreadByHops(places, neighbours) {
  const hub = hopsFrom(
    d3.maxIndex(neighbours, (list) => list.length),
    neighbours,
  );
  /** @type {number[][]} */
  const corners = [];
  while (corners.length < 4) {
    const known = corners.length > 0 ? corners : [hub];
    corners.push(
      hopsFrom(
        d3.maxIndex(places, (_, node) => d3.min(known, (hops) => hops[node])),
        neighbours,
      ),
    );
  }
  const [west, east, north, south] = corners;
  places.forEach((place, node) => {
    place.x = (LINK_LENGTH * (west[node] - east[node] || 0)) / 2 + Math.cos(node);
    place.y = (LINK_LENGTH * (north[node] - south[node] || 0)) / 2 + Math.sin(node);
  });
}

/** NaN where there is no way. @param {number} start @param {number[][]} neighbours */
function hopsFrom(start, neighbours) {
  const hops = neighbours.map((_, node) => (node === start ? 0 : NaN));
  const queue = [start];
  for (const node of queue) {
    for (const next of neighbours[node].filter((each) => Number.isNaN(hops[each]))) {
      hops[next] = hops[node] + 1;
      queue.push(next);
    }
  }
  return hops;
}

/** Puts each among its neighbours, and a little aside so that it hides none. @param {Place[]} places @param {number[]} unplaced @param {number[][]} neighbours */
function fillIn(places, unplaced, neighbours) {
  const aside = (d3.deviation(places, (place) => place.x) || 1) / Math.sqrt(places.length) / 2;
  const centre = { x: d3.mean(places, (place) => place.x) ?? 0, y: d3.mean(places, (place) => place.y) ?? 0 };
  for (let tick = 0; tick < TICKS; tick++) {
    for (const node of unplaced) {
      for (const axis of /** @type {const} */ (["x", "y"])) {
        places[node][axis] = d3.mean(neighbours[node], (other) => places[other][axis]) ?? centre[axis];
      }
    }
  }
  for (const node of unplaced) {
    places[node].x += aside * Math.cos(node);
    places[node].y += aside * Math.sin(node);
  }
}
