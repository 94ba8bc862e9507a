import { button, notice, paragraph } from "../common/controls.js";
import { openDialog, openForm } from "../common/dialog.js";
import { el, setChildren } from "../common/dom.js";
import { line, moment, rupees } from "../common/format.js";
import { issuerName } from "../common/issuers.js";
import { passwordForm } from "../common/password-form.js";
import { portfolioView } from "../common/portfolio.js";
import { replayButton } from "./events.js";
import { fileBadges, stateOf } from "./file-state.js";
import { Outcome } from "./parts.js";
import { askToRedact } from "./redact.js";

const VERIFICATIONS = {
  dkim: "signed by the issuer",
  header: "unsigned From header",
  body: "inline forward, unproved",
  upload: "uploaded, unproved",
};

const RESULTS = {
  ok: ["good", "Parsed again: it reconciles"],
  mismatch: ["warn", "Parsed again: it does not add up"],
};

/** One PDF, which opens to show its holdings and what can be done with it. */
export class FileRow {
  #api;
  #card;
  #file;
  #listener;
  #details;
  #state = el("span", { class: "marks" });
  #total = el("strong", { class: "figure" });
  #content = el("div");
  #outcome = new Outcome();
  #parseButton = this.#outcome.button("Parse again", () => this.#parseAgain());
  #replayButton = replayButton("Replay webhook", this.#outcome, () => this.#api.replay(...this.#ids));
  #redactButton = button("Redacted copy", () => this.#redact());

  /** `card` knows the address as it is now. The listener has `onChange` and `onErased`. */
  constructor(api, card, file, listener) {
    this.#api = api;
    this.#card = card;
    this.#listener = listener;
    this.#show(file);
    const about = line(issuerName(file.cas_type), VERIFICATIONS[file.sender_verification], file.forwarded_by, moment(file.received_at));
    const name = el("span", {}, el("strong", {}, file.original_filename), el("small", {}, about));
    const actions = el(
      "div",
      { class: "actions" },
      this.#outcome.button("Download PDF", () => this.#download()),
      this.#parseButton,
      this.#replayButton,
      this.#redactButton,
      button("Erase", () => this.#askToErase(), "danger"),
      el("code", { class: "hint" }, file.message_id),
    );
    this.#details = el(
      "details",
      { class: "file", ontoggle: () => this.#details.open && this.#outcome.attempt(() => this.#load()) },
      el("summary", {}, name, this.#state, this.#total),
      el("div", { class: "stack" }, actions, this.#outcome.element, this.#content),
    );
    this.element = el("li", {}, this.#details);
  }

  get #ids() {
    return [this.#card.address.inbound_email_id, this.#file.message_id];
  }

  open() {
    this.#details.open = true;
  }

  reveal() {
    this.open();
    this.#details.querySelector("summary").focus();
  }

  /** The file was parsed anew, here or elsewhere. */
  noteChange() {
    this.#listener.onChange();
    const update = this.#details.open ? this.#load() : this.#reread();
    update.catch((error) => this.#outcome.show("bad", error.message));
  }

  #show(file) {
    const state = stateOf(file);
    this.#file = file;
    setChildren(this.#state, fileBadges(file));
    this.#total.textContent = file.summary ? rupees(file.summary.total_value) : "";
    this.#parseButton.hidden = state === "password_required";
    this.#replayButton.hidden = !this.#card.address.callback_url;
    this.#redactButton.hidden = state !== "mismatch" && state !== "failed";
  }

  /** Since it was listed the file may have been unlocked, and its link may have expired. */
  async #reread() {
    try {
      this.#show(await this.#api.getFile(...this.#ids));
    } catch (error) {
      throw error.status === 404 ? new Error("This file has expired, or was erased.") : error;
    }
    return this.#file;
  }

  async #load() {
    const file = await this.#reread();
    if (file.parse_status === "parsed") {
      setChildren(this.#content, portfolioView(await this.#api.parseFile(...this.#ids), { isForSupport: true }));
    } else if (file.parse_status === "password_required") {
      setChildren(this.#content, passwordForm(file.cas_type, (password) => this.#unlock(password)));
    } else {
      setChildren(this.#content, notice("bad", "This PDF could not be parsed", paragraph(file.parse_error)));
    }
  }

  async #unlock(password) {
    await this.#parse({ password });
    this.reveal();
  }

  async #parse(fields) {
    await this.#api.parseFile(...this.#ids, fields);
    this.#listener.onChange();
    await this.#load();
  }

  async #parseAgain() {
    const parse = async (password) => {
      await this.#parse({ again: true, password });
      this.#outcome.show(...RESULTS[stateOf(this.#file)]);
    };
    try {
      await parse();
    } catch (error) {
      if (!error.isWrongPassword) {
        throw error;
      }
      openDialog("No stored password opens this PDF", (close) =>
        passwordForm(this.#file.cas_type, (password) => parse(password).then(close), [button("Cancel", close)], "Parse again"),
      );
    }
  }

  #redact() {
    askToRedact((fields) => this.#api.redactFile(...this.#ids, fields), this.#outcome);
  }

  async #download() {
    const { url } = await this.#reread();
    el("a", { href: url, download: true, rel: "noreferrer" }).click();
  }

  #askToErase() {
    const warning = paragraph([el("strong", {}, this.#file.original_filename), " and its holdings will be erased. This cannot be undone."]);
    const submit = async () => {
      await this.#api.deleteFile(...this.#ids);
      this.#listener.onErased();
    };
    openForm("Erase this file?", { fields: [warning], submitLabel: "Erase for good", submit, isDestructive: true });
  }
}
