/** What the page knows. @type {State} */
export const state = {
  mayChange: false,
  network: { name: "", lightpaths: "bidirectional", nodes: [], links: [] },
  rates: [],
  links: [],
  alarms: [],
  intents: new Map(),
  tab: "provision",
};

/** @type {(() => void)[]} */
const views = [];
let scheduled = false;

/** Runs a view after each change, at most once a frame. @param {() => void} view */
export function watch(view) {
  views.push(view);
}

/** @param {Partial<State>} changes */
export function update(changes) {
  Object.assign(state, changes);
  if (!scheduled) {
    scheduled = true;
    requestAnimationFrame(() => {
      scheduled = false;
      views.forEach((view) => view());
    });
  }
}

/** @param {string} key */
export function chooseIntent(key) {
  update({ intent: key, preview: undefined, tab: "lightpaths" });
}

/** @param {string} id */
export function chooseLink(id) {
  update({ link: id, intent: undefined, tab: "links" });
}

/** What the map and the spectrum light up: a dry run's result, or the chosen intent. @returns {Paths} */
export function lit() {
  return (state.tab === "provision" ? state.preview : state.intents.get(state.intent ?? "")) ?? {};
}

/** @param {Lightpath | undefined} lightpath */
export function windowsOf(lightpath) {
  return lightpath?.segments.flatMap((segment) => segment.links) ?? [];
}
