import { get } from "./api.js";
import { attempt, button, byId, count, el, fill } from "./dom.js";
import { brief } from "./names.js";
import { intentButton } from "./lightpaths.js";
import { chooseLink, state, watch } from "./state.js";

export function startActivity() {
  byId("audit").addEventListener("click", () => attempt(audit));
  /** Every read of the state brings new links. @type {Link[] | undefined} */
  let readWith;
  watch(() => {
    if (state.tab === "activity" && readWith !== state.links) {
      readWith = state.links;
      attempt(read);
    }
  });
}

async function read() {
  /** @type {{activity: Activity[]}} */
  const { activity } = await get("/activity");
  fill(byId("activity-list"), activity, () => [
    activity.length === 0
      ? el("p.hint", "Nothing has happened since the controller started.")
      : el("ol.activity", ...activity.map(entry)),
  ]);
}

/** @param {Activity} activity */
function entry({ time, what, link, effects }) {
  const when = new Date(time);
  const isToday = when.toDateString() === new Date().toDateString();
  const sentence = what[0].toUpperCase() + brief(what).slice(1);
  return el(
    "li",
    el("small", isToday ? when.toLocaleTimeString() : when.toLocaleString()),
    link ? button("link.sentence", sentence, () => chooseLink(link)) : el("b", sentence),
    ...effects.flatMap(({ effect, count: number, intents }) => [
      el(effect === "failed" ? "p.failed" : "p", `${count(number, "intent")} ${effect}`),
      ["restored", "failed", "moved", "reverted"].includes(effect)
        ? el(
            "ul",
            ...intents.map(({ key, detail }) =>
              el("li", intentButton(key), " ", detail && brief(detail).replaceAll(" > ", " → ")),
            ),
            number > intents.length && el("li", `and ${number - intents.length} more`),
          )
        : el(
            "small",
            intents
              .slice(0, 5)
              .map(({ key }) => key)
              .join(", ") + (number > 5 ? ", …" : ""),
          ),
    ]),
  );
}

async function audit() {
  /** @type {{problems: Finding[], warnings?: Finding[]}} */
  const { problems, warnings = [] } = await get("/audit");
  const line = (/** @type {Finding} */ { kind, device, link, intent, detail }) =>
    [kind, device, link, intent, detail].filter(Boolean).join(" · ");
  fill(byId("audit-result"), Date.now(), () => [
    problems.length === 0 && el("p", "Intents, spectrum and devices agree."),
    ...problems.map((each) => el("p.problem", line(each))),
    ...warnings.map((each) => el("p.hint", `Warning: ${line(each)}`)),
  ]);
}
