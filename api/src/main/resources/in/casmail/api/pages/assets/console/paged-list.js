import { el, setChildren } from "../common/dom.js";
import { Outcome } from "./parts.js";

export const PAGE_SIZE = 20;

/** A list that grows a page at a time. `readPage(next)` gives its `items`, and `next` unless it is the last. */
export class PagedList {
  #readPage;
  #rowOf;
  #whenEmpty;
  #next;
  #pages = 0;
  #lastRequest = 0;
  #rows = el("ul", { class: "rows" });
  #outcome = new Outcome();
  #more = this.#outcome.button("Show more", () => this.#showMore(), "quiet");
  element = el("div", { class: "paged" });

  constructor(readPage, rowOf, whenEmpty) {
    this.#readPage = readPage;
    this.#rowOf = rowOf;
    this.#whenEmpty = whenEmpty;
  }

  get isEmpty() {
    return this.#rows.childElementCount === 0;
  }

  /** Reads the first page anew, unless someone is working further down or has a row in focus. */
  async refresh() {
    if (this.#pages <= 1 && !this.#rows.contains(document.activeElement)) {
      await this.load();
    }
  }

  async load() {
    const request = ++this.#lastRequest;
    const page = await this.#readPage();
    if (request === this.#lastRequest) {
      this.#pages = 0;
      setChildren(this.#rows);
      this.#append(page);
      setChildren(this.element, this.isEmpty ? this.#whenEmpty : [this.#rows, this.#outcome.element, this.#more]);
    }
  }

  async #showMore() {
    this.#lastRequest += 1;
    this.#pages += 1;
    const last = this.#rows.lastElementChild;
    this.#append(await this.#readPage(this.#next));
    (last.nextElementSibling ?? last).querySelector("a")?.focus();
  }

  #append({ items, next }) {
    this.#pages += 1;
    this.#next = next;
    this.#more.hidden = !next;
    this.#rows.append(...items.map(this.#rowOf));
  }
}

/** Pages of the tenant's `files` or `events`, newest first. */
export function feedPages(api, name, filter) {
  return async (since) => {
    const page = await api.newest(name, { ...filter, limit: PAGE_SIZE, ...(since && { since }) });
    return { items: page[name], next: page[name].length === PAGE_SIZE && page.cursor };
  };
}

/** `onTotal` is told how many addresses match. */
export function addressPages(api, filter, onTotal) {
  return async (offset = 0) => {
    const { inbound_emails: items, total } = await api.listAddresses({ ...filter, limit: PAGE_SIZE, offset });
    onTotal?.(Number(total));
    return { items, next: offset + PAGE_SIZE < Number(total) && offset + PAGE_SIZE };
  };
}
