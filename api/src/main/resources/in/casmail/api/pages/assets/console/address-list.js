import { button } from "../common/controls.js";
import { el } from "../common/dom.js";
import { line } from "../common/format.js";
import { statusBadge } from "./parts.js";

const PAGE_SIZE = 20;

/** The key's addresses, newest first, a page at a time. */
export class AddressList {
  #api;
  #offset = 0;
  #chosenId;
  #shown = "";
  #lastRequest = 0;
  #items = el("ul");
  #range = el("span", { class: "hint", role: "status" });
  #newer = button("Newer", () => this.turnTo(this.#offset - PAGE_SIZE), "quiet");
  #older = button("Older", () => this.turnTo(this.#offset + PAGE_SIZE), "quiet");

  constructor(api, create) {
    this.#api = api;
    this.#newer.hidden = true;
    this.#older.hidden = true;
    this.element = el(
      "nav",
      { class: "address-list", "aria-label": "Addresses" },
      el("div", { class: "list-bar" }, el("h1", {}, "Addresses"), button("New address", create)),
      this.#items,
      el("div", { class: "list-bar" }, this.#range, el("div", {}, this.#newer, this.#older)),
    );
  }

  choose(id) {
    this.#chosenId = id;
    for (const link of this.#items.querySelectorAll("a")) {
      link.setAttribute("aria-current", link.hash === `#${id}`);
    }
  }

  turnTo(offset) {
    this.#offset = Math.max(0, offset);
    return this.refresh();
  }

  async refresh() {
    const request = ++this.#lastRequest;
    const page = await this.#api.listAddresses(PAGE_SIZE, this.#offset);
    const content = JSON.stringify(page);
    if (request !== this.#lastRequest || content === this.#shown) {
      return;
    }
    if (page.inbound_emails.length === 0 && this.#offset > 0) {
      await this.turnTo(this.#offset - PAGE_SIZE);
    } else {
      this.#shown = content;
      this.#render(page.inbound_emails, Number(page.total));
    }
  }

  #render(addresses, total) {
    const focused = this.element.contains(document.activeElement) ? document.activeElement : null;
    const last = this.#offset + addresses.length;
    this.#items.replaceChildren(...addresses.map(item));
    this.#range.textContent = total === 0 ? "No addresses yet" : `${this.#offset + 1}–${last} of ${total}`;
    this.#newer.hidden = this.#offset === 0;
    this.#older.hidden = last >= total;
    this.choose(this.#chosenId);
    if (focused && (!focused.isConnected || focused.hidden)) {
      const links = [...this.#items.querySelectorAll("a")];
      (links.find((link) => link.hash === focused.hash) ?? links[0])?.focus();
    }
  }
}

function item(address) {
  const needsNotice = address.status === "paused" || address.inactive;
  return el(
    "li",
    {},
    el(
      "a",
      { href: `#${address.inbound_email_id}` },
      el("span", { class: "local-part" }, address.email.split("@")[0]),
      needsNotice && statusBadge(address),
      el("small", {}, line(address.callback_url ? "Webhook" : "Polling", address.reference)),
    ),
  );
}
