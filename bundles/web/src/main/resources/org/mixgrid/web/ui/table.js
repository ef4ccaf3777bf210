import { button, count, el } from "./dom.js";

const MOST_ROWS = 100;

/** svc-2 comes before svc-10. */
export const naturally = new Intl.Collator("en", { numeric: true }).compare;

/** How the user has sorted each list, by its headings. @type {Map<string, {column: number, sign: number}>} */
const orders = new Map();

/**
 * A table of the first rows, which a click on a heading sorts. A heading that starts with ">" is over numbers.
 *
 * @template T
 * @param {string[]} headings @param {T[]} items @param {(item: T) => import("./dom.js").Child[]} cells
 * @param {{most?: number, keepsOrder?: boolean}} [options]
 * @returns {HTMLElement}
 */
export function table(headings, items, cells, options = {}) {
  const { most = MOST_ROWS, keepsOrder = false } = options;
  const name = headings.slice(0, 3).join();
  const order = orders.get(name);
  const kinds = headings.map((heading) => (heading.startsWith(">") ? ".number" : ""));
  const sorted =
    order && order.column < headings.length
      ? sort(items, (item) => cells(item)[order.column], kinds[order.column] !== "", order.sign)
      : items;
  const sortBy = (/** @type {number} */ column) => {
    orders.set(name, { column, sign: order?.column === column ? -order.sign : 1 });
    const fresh = table(headings, items, cells, options);
    element.replaceWith(fresh);
    fresh.querySelectorAll("th")[column].querySelector("button")?.focus();
  };
  const heads = headings.map((heading, column) => {
    const text = heading.replace(">", "");
    const head = el(`th${kinds[column]}`, keepsOrder ? text : button("sort", text, () => sortBy(column)));
    if (order?.column === column) {
      head.ariaSort = order.sign > 0 ? "ascending" : "descending";
    }
    return head;
  });
  const rows = sorted.slice(0, most).map((each) =>
    el(
      "tr",
      ...cells(each)
        .slice(0, headings.length)
        .map((cell, column) => el(`td${kinds[column]}`, cell)),
    ),
  );
  const element = el(
    "table",
    items.length > most &&
      el("caption", `The first ${most} of ${count(items.length, "row")}; filter or sort for the others`),
    el("thead", el("tr", ...heads)),
    el("tbody", ...rows),
  );
  return element;
}

/**
 * Empty cells come last either way.
 *
 * @template T
 * @param {T[]} items @param {(item: T) => import("./dom.js").Child} cell @param {boolean} numeric @param {number} sign
 */
function sort(items, cell, numeric, sign) {
  return items
    .map((item) => {
      const text = el("td", cell(item)).textContent ?? "";
      return { item, text, number: numeric ? parseFloat(text.replaceAll(",", "")) : NaN };
    })
    .sort(
      (a, b) =>
        Number(!a.text) - Number(!b.text) || sign * (a.number - b.number || naturally(a.text, b.text)),
    )
    .map((each) => each.item);
}
