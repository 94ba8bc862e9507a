import { button } from "../common/controls.js";
import { el } from "../common/dom.js";
import { counted } from "../common/format.js";
import { addressPages, PagedList } from "./paged-list.js";
import { emptyState, pageHeading, section } from "./parts.js";
import { addressRow } from "./rows.js";

/** The tenant's addresses, newest first. */
export class AddressList {
  refreshMs = 5000;
  #list;

  constructor(api, create) {
    const total = el("span", { class: "hint" });
    const pages = addressPages(api, {}, (count) => (total.textContent = counted(count, "address", "addresses")));
    const none = emptyState("mail", el("strong", {}, "No addresses yet"), "Each takes one investor’s forwarded statements.");
    this.#list = new PagedList(pages, addressRow, none);
    const heading = pageHeading("Addresses", button("New address", create, "primary"));
    this.element = el("div", { class: "stack" }, heading, section("Newest first", this.#list.element, total));
  }

  refresh() {
    return this.#list.refresh();
  }
}
