import { el, uniqueId } from "../common/dom.js";
import { emptyState } from "./parts.js";

/** Makes tabs of items that each have a `tab` button and a `panel`. They follow the arrow keys, Home and End. */
export class Tabs {
  #items;

  /** `onChosen` is told of the person's choices. */
  constructor(label, items, onChosen) {
    this.#items = items;
    const choose = (item) => {
      this.select(item);
      onChosen(item);
    };
    items.forEach(({ tab, panel }, index) => {
      Object.assign(tab, { type: "button", role: "tab", id: uniqueId() });
      Object.assign(panel, { role: "tabpanel", id: uniqueId(), tabIndex: 0 });
      tab.setAttribute("aria-controls", panel.id);
      panel.setAttribute("aria-labelledby", tab.id);
      tab.addEventListener("click", () => choose(items[index]));
      tab.addEventListener("keydown", (event) => {
        const target = { ArrowLeft: index - 1, ArrowRight: (index + 1) % items.length, Home: 0, End: -1 }[event.key];
        if (target !== undefined) {
          event.preventDefault();
          choose(items.at(target));
          items.at(target).tab.focus();
        }
      });
    });
    this.bar = el("div", { role: "tablist", "aria-label": label }, items.map((item) => item.tab));
    this.select(items[0]);
  }

  select(chosen) {
    for (const item of this.#items) {
      item.tab.setAttribute("aria-selected", item === chosen);
      item.tab.tabIndex = item === chosen ? 0 : -1;
      item.panel.hidden = item !== chosen;
    }
  }
}

/** A tab whose panel is a list, newest first. */
export class ListTab {
  #counter = el("span", { class: "badge plain" }, "0");
  #rows = el("ul", { class: "rows" });
  #empty;

  constructor(label, iconName, adviceWhenEmpty) {
    this.name = label.toLowerCase();
    this.#empty = emptyState(iconName, el("strong", {}, `No ${this.name} yet`), adviceWhenEmpty);
    this.tab = el("button", {}, label, this.#counter);
    this.panel = el("div", {}, this.#empty, this.#rows);
  }

  get count() {
    return this.#rows.childElementCount;
  }

  add(row) {
    this.#rows.prepend(row);
    this.#recount();
  }

  remove(row) {
    row.remove();
    this.#recount();
  }

  #recount() {
    this.#counter.textContent = this.count;
    this.#empty.hidden = this.count > 0;
  }
}
