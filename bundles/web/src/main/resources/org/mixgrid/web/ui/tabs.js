import { byId } from "./dom.js";
import { state, update, watch } from "./state.js";

export function startTabs() {
  const tabs = /** @type {HTMLElement[]} */ ([...document.querySelectorAll("[role=tab]")]);
  const names = tabs.map((tab) => tab.id.replace("tab-", ""));
  tabs.forEach((tab, index) => {
    tab.addEventListener("click", () => update({ tab: names[index] }));
    tab.addEventListener("keydown", (event) => {
      const step = { ArrowLeft: tabs.length - 1, ArrowRight: 1 }[event.key];
      if (step) {
        const next = tabs[(index + step) % tabs.length];
        next.focus();
        next.click();
      }
    });
  });
  addEventListener("keydown", (event) => {
    if (event.key === "Escape") {
      update({ intent: undefined, link: undefined, srlg: undefined, preview: undefined, news: undefined });
    }
  });
  let shown = "";
  watch(() => {
    if (shown === state.tab) {
      return;
    }
    shown = state.tab;
    byId("problem").textContent = "";
    const focusWasInAPanel = document.activeElement?.closest("[role=tabpanel]");
    tabs.forEach((tab, index) => {
      const chosen = names[index] === shown;
      tab.ariaSelected = String(chosen);
      tab.tabIndex = chosen ? 0 : -1;
      byId(names[index]).hidden = !chosen;
      if (chosen && focusWasInAPanel) {
        tab.focus();
      }
    });
  });
}
