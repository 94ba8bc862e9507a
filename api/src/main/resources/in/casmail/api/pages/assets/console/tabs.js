import { el, uniqueId } from "../common/dom.js";
import { emptyState } from "./parts.js";

/** A tab whose panel is a list, newest first. */
export class ListTab {
  #counter = el("span", { class: "badge plain" }, "0");
  #rows = el("ul", { class: "rows" });

  constructor(name, iconName, adviceWhenEmpty) {
    const [tabId, panelId] = [uniqueId(), uniqueId()];
    this.tab = el("button", { type: "button", role: "tab", id: tabId, "aria-controls": panelId }, name, this.#counter);
    this.panel = el(
      "div",
      { role: "tabpanel", id: panelId, "aria-labelledby": tabId, tabindex: 0 },
      emptyState(iconName, el("strong", {}, `No ${name.toLowerCase()} yet`), adviceWhenEmpty),
    );
  }

  get count() {
    return this.#rows.childElementCount;
  }

  add(row) {
    if (this.count === 0) {
      this.panel.replaceChildren(this.#rows);
    }
    this.#rows.prepend(row);
    this.#counter.textContent = this.count;
  }
}

/** Tabs that follow the arrow keys, Home and End. */
export function tabsView(lists) {
  const select = (chosen) => {
    for (const { tab, panel } of lists) {
      tab.setAttribute("aria-selected", tab === chosen);
      tab.tabIndex = tab === chosen ? 0 : -1;
      panel.hidden = tab !== chosen;
    }
  };
  const tabs = lists.map((list) => list.tab);
  tabs.forEach((tab, index) => {
    tab.addEventListener("click", () => select(tab));
    tab.addEventListener("keydown", (event) => {
      const target = { ArrowLeft: index - 1, ArrowRight: (index + 1) % tabs.length, Home: 0, End: -1 }[event.key];
      if (target !== undefined) {
        event.preventDefault();
        select(tabs.at(target));
        tabs.at(target).focus();
      }
    });
  });
  select(tabs[0]);
  const panels = lists.map((list) => list.panel);
  return el("div", { class: "card tabs" }, el("div", { role: "tablist", "aria-label": "Activity" }, tabs), panels);
}
