import { startActivity } from "./activity.js";
import { Problem, forget, get, remember } from "./api.js";
import { startDevices } from "./devices.js";
import { attempt, button, byId, control, count, el, fill, onSubmit, percent } from "./dom.js";
import { startLightpaths } from "./lightpaths.js";
import { startLinks } from "./links.js";
import { startMap } from "./map.js";
import { startProvision } from "./provision.js";
import { startSpectrum } from "./spectrum.js";
import { state, update, watch } from "./state.js";
import { follow } from "./sync.js";
import { startTabs } from "./tabs.js";
import { startTokens } from "./tokens.js";
import { startTraffic } from "./traffic.js";
import { startUpload } from "./upload.js";

async function enter() {
  const me = await get("/me");
  const { policies } = await get("/policies");
  byId("login").hidden = true;
  control(form, "password").value = "";
  byId("console").hidden = false;
  byId("logout").textContent = `Log out ${me.user}`;
  byId("logout").addEventListener("click", () => {
    forget();
    location.reload();
  });
  byId("menu").addEventListener("click", () => byId("menu").hidePopover());
  byId("policies").append(...policies.map((/** @type {string} */ name) => new Option(name)));
  update({ mayChange: me.mayChange });
  [
    startTabs,
    startMap,
    startSpectrum,
    startProvision,
    startLightpaths,
    startLinks,
    startDevices,
    startActivity,
    startTraffic,
    startUpload,
    startTokens,
  ].forEach((start) => start());
  if (!me.mayChange) {
    document.querySelectorAll("[data-changes]").forEach((element) => element.remove());
  }
  watch(showSummary);
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => update({}));
  follow();
}

function showSummary() {
  const { network, links, intents, alarms, news } = state;
  const failed = [...intents.values()].filter((intent) => intent.state === "FAILED").length;
  const flex = network.nodes.filter((node) => node.grid === "flex").length;
  byId("network-name").textContent = network.name;
  byId("summary").textContent = [
    `${count(network.nodes.length, "node")}, ${flex} flex`,
    count(links.length, "link"),
    count(intents.size - failed, "lightpath") + (failed ? `, ${failed} failed` : ""),
    `${percent(d3.mean(links, (link) => link.utilisation) ?? 0)} used`,
    ...(alarms.length > 0 ? [count(alarms.length, "alarm")] : []),
  ].join(" · ");
  fill(byId("news"), news, () =>
    news?.length
      ? [
          el("div", ...news.map((line) => el("p", line))),
          button("dismiss", "Dismiss", () => update({ news: undefined })),
        ]
      : [],
  );
}

const form = byId("login");
onSubmit(
  form,
  async () => {
    remember(control(form, "user").value, control(form, "password").value);
    try {
      await enter();
    } catch (failure) {
      forget();
      throw failure instanceof Problem && failure.status === 401
        ? new Error("The user or the password is wrong.")
        : failure;
    }
  },
  "login-error",
);
attempt(
  () =>
    enter().catch((failure) => {
      form.hidden = false;
      control(form, "password").focus();
      if (!(failure instanceof Problem && failure.status === 401)) {
        throw failure;
      }
    }),
  "login-error",
);
