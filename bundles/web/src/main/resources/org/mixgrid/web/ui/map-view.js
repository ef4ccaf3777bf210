import { byId } from "./dom.js";

const MARGIN = { x: 74, top: 34, bottom: 34 };
const PAN_STEP = 60;
const ZOOM_STEP = 1.5;

/** Pan and zoom: which part of the layout the map shows. */
export class MapView {
  /** @type {Place[]} */
  #places = [];
  #svg = d3.select(byId("map"));
  #zoom = /** @type {d3.ZoomBehavior<HTMLElement, unknown>} */ (d3.zoom()).scaleExtent([0.5, 200]);
  #fitted = d3.zoomIdentity;

  /** @param {() => void} moved */
  constructor(moved) {
    this.#svg.call(this.#zoom.on("zoom", moved)).on("keydown", (event) => this.#press(event));
    byId("map-in").addEventListener("click", () => this.#svg.call(this.#zoom.scaleBy, ZOOM_STEP));
    byId("map-out").addEventListener("click", () => this.#svg.call(this.#zoom.scaleBy, 1 / ZOOM_STEP));
    byId("map-fit").addEventListener("click", () => this.fit(this.#places));
    byId("map-tall").addEventListener("click", () => {
      byId("map-tall").ariaPressed = String(byId("console").classList.toggle("tall"));
    });
    new ResizeObserver(() => this.fit(this.#places)).observe(byId("map-view"));
  }

  /** @param {Place[]} places */
  fit(places) {
    this.#places = places;
    const { clientWidth: width, clientHeight: height } = byId("map");
    const bottomMargin = MARGIN.bottom + byId("map-legend").offsetHeight;
    const [left = 0, right = 0] = d3.extent(places, (place) => place.x);
    const [top = 0, bottom = 0] = d3.extent(places, (place) => place.y);
    const room = height - MARGIN.top - bottomMargin;
    const scale = Math.min((width - 2 * MARGIN.x) / (right - left || 1e-6), room / (bottom - top || 1e-6));
    this.#fitted = d3.zoomIdentity
      .translate(width / 2, MARGIN.top + room / 2)
      .scale(scale)
      .translate(-(left + right) / 2, -(top + bottom) / 2);
    this.#svg.call(this.#zoom.transform, d3.zoomIdentity);
  }

  /** Pixels for each unit of the plane, when the map is fitted. */
  get scale() {
    return this.#fitted.k;
  }

  /** As {@link projection}, for SVG. */
  get transform() {
    return `${d3.zoomTransform(byId("map"))} ${this.#fitted}`;
  }

  get zoom() {
    return d3.zoomTransform(byId("map")).k;
  }

  /** Turns places into pixels, as the map stands now. */
  projection() {
    const moved = d3.zoomTransform(byId("map"));
    return (/** @type {Place} */ place) => moved.apply(this.#fitted.apply([place.x, place.y]));
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    const pan = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[event.key];
    const factor = { "+": ZOOM_STEP, "=": ZOOM_STEP, "-": 1 / ZOOM_STEP }[event.key];
    if (pan) {
      event.preventDefault();
      this.#svg.call(
        this.#zoom.translateBy,
        (pan[0] * PAN_STEP) / this.zoom,
        (pan[1] * PAN_STEP) / this.zoom,
      );
    } else if (factor && !event.ctrlKey && !event.metaKey) {
      this.#svg.call(this.#zoom.scaleBy, factor);
    }
  }
}
