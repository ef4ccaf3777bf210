/** @typedef {Node | string | number | false | undefined} Child */

/** @type {WeakMap<Element, string>} */
const signatures = new WeakMap();
let pointerIsDown = false;
addEventListener("pointerdown", () => (pointerIsDown = true), true);
for (const end of ["pointerup", "pointercancel"]) {
  addEventListener(end, () => (pointerIsDown = false), true);
}

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** A form's control. @param {HTMLElement} form @param {string} name */
export function control(form, name) {
  return /** @type {HTMLInputElement} */ (form.querySelector(`[name="${name}"]`));
}

/**
 * Makes an element. Strings become text, never markup.
 *
 * @param {string} tag with an optional class, as in "p.hint"
 * @param {...Child} children
 */
export function el(tag, ...children) {
  const [name, ...classes] = tag.split(".");
  const element = document.createElement(name);
  element.classList.add(...classes);
  element.append(
    ...children
      .filter((child) => child !== false && child !== undefined)
      .map((child) => (child instanceof Node ? child : String(child))),
  );
  return element;
}

/** @param {string} kind its class @param {string} text @param {() => unknown} action */
export function button(kind, text, action) {
  const element = el(`button.${kind}`, text);
  element.addEventListener("click", () => attempt(action));
  return element;
}

/** Runs what the user asked for, and shows why if it fails. @param {() => unknown} action */
export async function attempt(action, where = "problem") {
  byId(where).textContent = "";
  try {
    await action();
  } catch (failure) {
    byId(where).textContent = failure instanceof Error ? failure.message : String(failure);
  }
}

/** @param {HTMLElement} form @param {(event: SubmitEvent) => unknown} action @param {string} [where] */
export function onSubmit(form, action, where) {
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (form.ariaBusy !== "true") {
      form.ariaBusy = "true";
      await attempt(() => action(event), where);
      form.ariaBusy = "false";
    }
  });
}

/**
 * Fills a container, unless it shows this data already. It keeps the focus, and does not take a
 * button away in the middle of a click.
 *
 * @param {HTMLElement} container
 * @param {unknown} data all that the content depends on
 * @param {() => Child[]} build
 */
export function fill(container, data, build) {
  const signature = JSON.stringify([data]);
  if (signatures.get(container) === signature || (pointerIsDown && container.matches(":hover"))) {
    return;
  }
  signatures.set(container, signature);
  const focused = container.contains(document.activeElement) ? document.activeElement : null;
  container.replaceChildren(...el("div", ...build()).childNodes);
  if (focused) {
    const buttons = [...container.querySelectorAll("button")];
    (buttons.find((each) => each.textContent === focused.textContent) ?? buttons[0])?.focus({
      preventScroll: true,
    });
  }
}

/** @param {HTMLElement} select @param {[string, string][]} options values and texts */
export function offer(select, options) {
  const choice = /** @type {HTMLSelectElement} */ (select);
  const before = choice.value;
  fill(choice, options, () =>
    options.map(([value, text]) => new Option(text, value, false, value === before)),
  );
}

/** @param {number} share from 0 to 1 @param {number} [digits] */
export function meter(share, digits = 0) {
  const bar = el("i");
  bar.style.width = `${100 * share}%`;
  return el("span.meter", el("span", bar), el("b", percent(share, digits)));
}

/** @param {number} share @param {number} [digits] */
export function percent(share, digits = 0) {
  return `${(100 * share).toFixed(digits)}%`;
}

/** @param {number} number @param {string} noun */
export function count(number, noun) {
  return `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
}

/** In THz. @param {Band} band */
export function frequencies(band) {
  return `${(band.lowerMHz / 1e6).toFixed(4)}–\u2060${(band.upperMHz / 1e6).toFixed(4)}`;
}

/** @param {number} mhz */
export function terahertz(mhz) {
  return (mhz / 1e6).toFixed(5);
}

/** It is live, and follows the theme. */
export const rootStyle = getComputedStyle(document.documentElement);

/** One of the theme's, as it is now. @param {string} name */
export function colour(name) {
  return rootStyle.getPropertyValue(`--${name}`);
}
