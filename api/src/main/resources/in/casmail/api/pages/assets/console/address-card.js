import { button, copyButton, emailParts, notice, paragraph } from "../common/controls.js";
import { openForm } from "../common/dialog.js";
import { announce, el, setChildren } from "../common/dom.js";
import { moment } from "../common/format.js";
import { icon } from "../common/icons.js";
import { allowedIssuers, issuerName } from "../common/issuers.js";
import { askForChanges } from "./address-form.js";
import { lifetime, Outcome, statusBadge } from "./parts.js";
import { ADDRESSES, searchLink } from "./routes.js";

/** An address's settings, and what can be done to it. */
export class AddressCard {
  #api;
  #id;
  #status = el("span");
  #facts = el("dl", { class: "facts" });
  #issuer = el("select", { "aria-label": "Issuer of the sample" });
  #secret = el("div", { "aria-live": "polite" });
  #outcome = new Outcome();
  #pauseButton = this.#outcome.button("", () => this.#togglePause());
  #rotateButton = button("Rotate secret", () => this.#askToRotate());

  constructor(api, address) {
    this.#api = api;
    this.#id = address.inbound_email_id;
    const email = el("h1", {}, emailParts(address.email));
    const edit = this.#outcome.button("Edit", () => this.#edit());
    const remove = button("Delete", () => this.#askToDelete(), "danger");
    const heading = el(
      "div",
      { class: "address-heading" },
      el("div", { class: "actions" }, email, this.#status),
      el("div", { class: "actions" }, copyButton(email, "Copy"), edit, this.#pauseButton, this.#rotateButton, remove),
    );
    const sample = el(
      "div",
      { class: "actions sample" },
      this.#outcome.button([icon("send"), "Send a sample"], () => this.#sendSample()),
      this.#issuer,
      el("span", { class: "hint" }, "Mails a synthetic statement to this address."),
    );
    this.element = el("div", { class: "card stack" }, heading, this.#facts, sample, this.#outcome.element, this.#secret);
    this.#show(address);
  }

  #show(address) {
    this.address = address;
    const chosen = this.#issuer.value;
    const option = (value) => el("option", { value, selected: value === chosen }, issuerName(value));
    setChildren(this.#issuer, allowedIssuers(address.allowed_sources).map(option));
    setChildren(this.#status, statusBadge(address));
    setChildren(this.#facts, facts(address));
    this.#pauseButton.textContent = address.status === "paused" ? "Resume" : "Pause";
    this.#rotateButton.hidden = !address.callback_url;
    if (address.webhook_secret) {
      setChildren(this.#secret, secretNotice(address.webhook_secret));
    }
    if (address.warnings) {
      this.#outcome.show("warn", "Saved, with a warning", ...address.warnings.map(paragraph));
    }
  }

  async #edit() {
    this.#show(await this.#api.getAddress(this.#id));
    askForChanges(this.address, async (changes) => {
      this.#show(await this.#api.updateAddress(this.#id, changes));
      announce("The changes are saved.");
    });
  }

  async #togglePause() {
    const status = this.address.status === "paused" ? "active" : "paused";
    this.#show(await this.#api.updateAddress(this.#id, { status }));
    announce(`The address is ${status}.`);
  }

  async #sendSample() {
    const reply = await this.#api.sendSample(this.#id, this.#issuer.value);
    if (reply.accepted) {
      announce("The sample was accepted.");
    } else {
      this.#outcome.show("warn", "The sample was refused", paragraph(`${reply.smtp_code} ${reply.smtp_text}`));
    }
  }

  #askToRotate() {
    const fields = [paragraph("Webhooks are signed with the new secret and the old one for 24 hours. Give your backend the new one before then.")];
    const submit = async () => this.#show(await this.#api.rotateSecret(this.#id));
    openForm("Rotate the webhook secret?", { fields, submitLabel: "Make a new secret", submit });
  }

  #askToDelete() {
    const warning = paragraph([
      "Mail to ",
      el("strong", {}, this.address.email),
      " will be refused, and its files, holdings and passwords erased. This cannot be undone.",
    ]);
    const submit = async () => {
      await this.#api.deleteAddress(this.#id);
      location.hash = ADDRESSES;
    };
    openForm("Delete this address?", { fields: [warning], submitLabel: "Delete for good", submit, isDestructive: true });
  }
}

function facts(address) {
  const issuers = allowedIssuers(address.allowed_sources).map(issuerName).join(", ");
  const metadata = Object.entries(address.metadata).map(([key, value]) => el("div", {}, `${key}: ${value}`));
  const entries = [
    ["Reference", address.reference && el("a", { href: searchLink(address.reference) }, address.reference)],
    ["Id", el("code", {}, address.inbound_email_id)],
    ["Delivery", address.callback_url ?? "Polling"],
    ["Lifetime", lifetime(address)],
    ["Issuers", address.require_dkim ? `${issuers}, with DKIM only` : issuers],
    ["Metadata", metadata.length > 0 && metadata],
    ["Created", moment(address.created_at)],
  ];
  return entries.filter(([, value]) => value).map(([name, value]) => el("div", {}, el("dt", {}, name), el("dd", {}, value)));
}

function secretNotice(secret) {
  const text = el("code", {}, secret);
  return notice(
    "info",
    "Save the webhook secret now",
    paragraph("Your backend checks each webhook’s signature with it. The console will not show it again."),
    el("div", { class: "actions" }, text, copyButton(text, "Copy secret")),
  );
}
