import { button, field, paragraph } from "../common/controls.js";
import { openForm } from "../common/dialog.js";
import { el, setChildren } from "../common/dom.js";
import { counted } from "../common/format.js";
import { icon } from "../common/icons.js";
import { textInput } from "./address-form.js";
import { addressPages, feedPages, PagedList } from "./paged-list.js";
import { emptyState, Outcome, pageHeading, section } from "./parts.js";
import { searchLink } from "./routes.js";
import { addressRow, namedFileRow, refusalRow, tenantFileRow } from "./rows.js";

const LONGEST_REFERENCE = 256;

/** The box in the top bar. The key / puts the focus in it. */
export function searchBox(go) {
  const input = textInput({
    type: "search",
    required: true,
    maxlength: LONGEST_REFERENCE,
    "aria-label": "Search",
    placeholder: "Reference, address or forwarder",
  });
  addEventListener("keydown", (event) => {
    if (event.key === "/" && !event.target.closest("input, select, textarea, dialog")) {
      event.preventDefault();
      input.focus();
      input.select();
    }
  });
  const onsubmit = (event) => {
    event.preventDefault();
    if (input.value.trim()) {
      go(searchLink(input.value.trim()));
    }
  };
  return { input, element: el("form", { class: "search", role: "search", onsubmit }, icon("search"), input) };
}

/** All that one text can mean: a reference, an address, its alias or id, or whoever forwarded a mail. */
export class SearchResults {
  #api;
  #query;
  #addressCount = 0;
  #outcome = new Outcome();
  #results = el("div", { class: "stack" });

  constructor(api, query) {
    this.#api = api;
    this.#query = query;
    const heading = pageHeading(["Results for “", el("bdi", {}, query), "”"]);
    this.element = el("div", { class: "stack" }, heading, this.#outcome.element, this.#results);
  }

  async refresh() {
    const api = this.#api;
    const query = this.#query;
    const erase = button("Erase this reference", () => this.#askToErase(), "danger");
    const ofReference = addressPages(api, { reference: query }, (count) => (this.#addressCount = count));
    const isMailAddress = query.includes("@");
    const kinds = [
      ["Addresses with this reference", ofReference, addressRow, erase],
      ["Files of this reference", feedPages(api, "files", { reference: query }), namedFileRow],
      ["Address", /^ie_\w+$/.test(query) ? () => this.#byId() : addressPages(api, { email: query }), addressRow],
      isMailAddress && ["Files that they forwarded", feedPages(api, "files", { forwarded_by: query }), tenantFileRow],
      isMailAddress && ["Their mail that was refused", feedPages(api, "events", { forwarded_by: query, type: "rejected" }), refusalRow],
    ];
    const sections = await Promise.all(
      kinds.filter(Boolean).map(async ([title, pages, rowOf, action]) => {
        const list = new PagedList(pages, rowOf);
        await list.load();
        return !list.isEmpty && section(title, list.element, action);
      }),
    );
    setChildren(this.#results, sections.some(Boolean) ? sections : nothingFound());
  }

  async #byId() {
    try {
      return { items: [await this.#api.getAddress(this.#query)] };
    } catch (error) {
      if (error.status === 404) {
        return { items: [] };
      }
      throw error;
    }
  }

  #askToErase() {
    const typed = textInput({ required: true });
    const warning = paragraph([
      `This erases ${counted(this.#addressCount, "address", "addresses")} of `,
      el("strong", {}, this.#query),
      ", with every file, holding, event and password. Mail to them will be refused. It cannot be undone.",
    ]);
    const submit = async () => {
      if (typed.value.trim() !== this.#query) {
        throw new Error("That is not the reference.");
      }
      const { deleted } = await this.#api.eraseReference(this.#query);
      this.#outcome.show("good", `${counted(deleted, "address", "addresses")} erased`);
      await this.refresh();
    };
    const fields = [warning, field("Type the reference to confirm", typed)];
    openForm("Erase everything of this reference?", { fields, submitLabel: "Erase for good", submit, isDestructive: true });
  }
}

function nothingFound() {
  const advice = "Search takes a whole reference, in its exact case; an address, its alias or its id; or a forwarder’s whole mail address.";
  return el("div", { class: "card" }, emptyState("search", el("h2", {}, "Nothing found"), advice));
}
