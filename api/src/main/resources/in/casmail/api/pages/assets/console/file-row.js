import { badge, button, notice, paragraph } from "../common/controls.js";
import { parseKeepingDigits } from "../common/decimal.js";
import { el } from "../common/dom.js";
import { line, moment, rupees } from "../common/format.js";
import { issuerName } from "../common/issuers.js";
import { passwordForm } from "../common/password-form.js";
import { portfolioView } from "../common/portfolio.js";

const STATES = {
  password_required: ["warn", "Needs password"],
  failed: ["bad", "Failed"],
  ok: ["good", "Reconciled"],
  mismatch: ["bad", "Mismatch"],
};

const VERIFICATIONS = { dkim: "signed by the issuer", header: "unsigned From header", body: "inline forward, unproved" };

/** One PDF, which opens to show its holdings. */
export class FileRow {
  #api;
  #addressId;
  #file;
  #state = el("span");
  #total = el("strong", { class: "figure" });
  #outcome = el("div", { "aria-live": "polite" });
  #content = el("div");
  #details;

  constructor(api, address, file) {
    this.#api = api;
    this.#addressId = address.inbound_email_id;
    this.#file = file;
    this.#showState(file.reconciliation_status ?? file.parse_status, file.summary);
    const about = line(issuerName(file.cas_type), VERIFICATIONS[file.sender_verification], moment(file.received_at));
    const name = el("span", {}, el("strong", {}, file.original_filename), el("small", {}, about));
    const actions = el(
      "div",
      { class: "actions" },
      button("Download PDF", () => this.#attempt(() => this.#download())),
      address.callback_url && button("Replay webhook", () => this.#attempt(() => this.#replay())),
      el("code", { class: "hint" }, file.message_id),
    );
    this.#details = el(
      "details",
      { class: "file", ontoggle: () => this.#details.open && this.#attempt(() => this.#load()) },
      el("summary", {}, name, this.#state, this.#total),
      el("div", { class: "stack" }, actions, this.#outcome, this.#content),
    );
    this.element = el("li", {}, this.#details);
  }

  open() {
    this.#details.open = true;
  }

  async #attempt(task) {
    this.#outcome.replaceChildren();
    try {
      await task();
    } catch (error) {
      this.#outcome.replaceChildren(notice("bad", error.message));
    }
  }

  async #load() {
    const file = await this.#reread();
    if (file.parse_status === "parsed") {
      await this.#showHoldings();
      return;
    }
    this.#showState(file.parse_status, null);
    if (file.parse_status === "password_required") {
      this.#content.replaceChildren(passwordForm(file.cas_type, (password) => this.#unlock(password)));
    } else {
      this.#content.replaceChildren(notice("bad", "This PDF could not be parsed", paragraph(file.parse_error)));
    }
  }

  /** Since it was listed the file may have been unlocked, and its link may have expired. */
  async #reread() {
    const justBefore = new Date(Date.parse(this.#file.received_at) - 1).toISOString();
    const { files } = await this.#api.feed(this.#addressId, "files", justBefore, 50);
    const file = files.find((candidate) => candidate.message_id === this.#file.message_id);
    if (!file) {
      throw new Error("This file has expired.");
    }
    return file;
  }

  async #unlock(password) {
    await this.#showHoldings(password);
    this.#details.querySelector("summary").focus();
  }

  async #showHoldings(password) {
    const json = await this.#api.parseFile(this.#addressId, this.#file.message_id, password);
    const { meta, summary } = parseKeepingDigits(json);
    this.#showState(meta.reconciliation.status, summary);
    this.#content.replaceChildren(portfolioView(json));
  }

  #showState(state, summary) {
    this.#state.replaceChildren(badge(...STATES[state]));
    this.#total.textContent = summary ? rupees(summary.total_value) : "";
  }

  async #download() {
    const { url } = await this.#reread();
    el("a", { href: url, download: true, rel: "noreferrer" }).click();
  }

  async #replay() {
    const { webhook_id: webhookId } = await this.#api.replay(this.#addressId, this.#file.message_id);
    this.#outcome.replaceChildren(notice("good", `The webhook is queued as ${webhookId}`));
  }
}
