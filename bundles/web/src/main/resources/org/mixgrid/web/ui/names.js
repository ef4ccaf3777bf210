import { state } from "./state.js";

/** GNPy puts it before every node's id, and so twice into every link's. */
const PREFIX = "roadm ";

/** @type {WeakMap<Network, boolean>} */
const prefixed = new WeakMap();

/** A text with ids in it, less a prefix that all nodes have and that so tells none apart. @param {string} text */
export function brief(text) {
  const { network } = state;
  if (!prefixed.has(network)) {
    prefixed.set(
      network,
      network.nodes.every((node) => node.id.startsWith(PREFIX)),
    );
  }
  return prefixed.get(network) ? text.replaceAll(PREFIX, "") : text;
}

/** @param {NetworkNode} node */
export function nodeLabel(node) {
  const id = brief(node.id);
  return node.name && !id.startsWith(node.name) ? `${id} ${node.name}` : id;
}

/** @param {string[]} nodes */
export function route(nodes) {
  return brief(nodes.join(" → "));
}

/** The id of the node or link that is shown under a name; else the name itself. @param {string} name */
export function idOf(name) {
  const ids = [...state.network.nodes, ...state.network.links].map((each) => each.id);
  return ids.includes(name) ? name : (ids.find((id) => brief(id) === name) ?? name);
}
