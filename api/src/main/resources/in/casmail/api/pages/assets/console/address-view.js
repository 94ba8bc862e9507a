import { button, copyButton, emailParts, notice, paragraph } from "../common/controls.js";
import { announce, el } from "../common/dom.js";
import { Feed } from "../common/feed.js";
import { moment } from "../common/format.js";
import { icon } from "../common/icons.js";
import { allowedIssuers, issuerName } from "../common/issuers.js";
import { askToDelete } from "./dialogs.js";
import { attemptRow, eventRow } from "./events.js";
import { FileRow } from "./file-row.js";
import { statusBadge } from "./parts.js";
import { ListTab, tabsView } from "./tabs.js";

/** One address: its settings, its actions, and all that has happened at it. */
export class AddressView {
  #api;
  #address;
  #onChange;
  #fileFeed;
  #eventFeed;
  #status = el("span");
  #outcome = el("div", { "aria-live": "polite" });
  #pauseButton = this.#action("", () => this.#togglePause());
  #files = new ListTab("Files", "file", "Forward a statement to this address, or send it a sample.");
  #events = new ListTab("Events", "mail", "Each mail that is accepted or refused shows here, with the reason.");
  #attempts = new ListTab("Webhooks", "send", "Each attempt to call the callback URL shows here, with its answer.");

  constructor(api, address, onChange) {
    this.#api = api;
    this.#address = address;
    this.#onChange = onChange;
    this.#fileFeed = new Feed(api, this.#id, "files");
    this.#eventFeed = new Feed(api, this.#id, "events");
    this.#showStatus();
    this.element = el(
      "div",
      { class: "stack" },
      el("a", { class: "button quiet back", href: "#" }, icon("back"), "All addresses"),
      el("div", { class: "card stack" }, this.#heading(), facts(address), this.#sampleBar(), this.#outcome),
      address.webhook_secret && secretNotice(address.webhook_secret),
      tabsView([this.#files, this.#events, this.#attempts]),
    );
  }

  get #id() {
    return this.#address.inbound_email_id;
  }

  async refresh() {
    const hadFiles = this.#files.count > 0;
    let newest = null;
    for await (const file of this.#fileFeed.unseen()) {
      newest = new FileRow(this.#api, this.#address, file);
      this.#files.add(newest.element);
    }
    if (newest && hadFiles) {
      announce("A new file has arrived.");
    } else {
      newest?.open();
    }
    for await (const event of this.#eventFeed.unseen()) {
      if (event.type === "webhook_attempt") {
        this.#attempts.add(attemptRow(event));
      } else {
        this.#events.add(eventRow(event));
      }
    }
  }

  #heading() {
    const email = el("h1", {}, emailParts(this.#address.email));
    const remove = button("Delete", () => askToDelete(this.#address, () => this.#delete()), "danger");
    return el(
      "div",
      { class: "address-heading" },
      el("div", { class: "actions" }, email, this.#status),
      el("div", { class: "actions" }, copyButton(email, "Copy"), this.#pauseButton, remove),
    );
  }

  #sampleBar() {
    const sources = allowedIssuers(this.#address.allowed_sources);
    const options = sources.map((source) => el("option", { value: source }, issuerName(source)));
    const issuer = el("select", { "aria-label": "Issuer of the sample" }, options);
    return el(
      "div",
      { class: "actions sample" },
      this.#action([icon("send"), "Send a sample"], () => this.#sendSample(issuer.value), "primary"),
      issuer,
      el("span", { class: "hint" }, "Mails a synthetic statement to this address."),
    );
  }

  #action(label, task, kind) {
    const run = async () => {
      this.#outcome.replaceChildren();
      try {
        await task();
      } catch (error) {
        this.#outcome.replaceChildren(notice("bad", error.message));
      }
    };
    return button(label, run, kind);
  }

  async #sendSample(issuer) {
    const reply = await this.#api.sendSample(this.#id, issuer);
    if (reply.accepted) {
      announce("The sample was accepted.");
    } else {
      const smtpReply = paragraph(`${reply.smtp_code} ${reply.smtp_text}`);
      this.#outcome.replaceChildren(notice("warn", "The sample was refused", smtpReply));
    }
  }

  async #togglePause() {
    const status = this.#address.status === "paused" ? "active" : "paused";
    this.#address = await this.#api.updateAddress(this.#id, { status });
    this.#showStatus();
    announce(`The address is ${status}.`);
    await this.#onChange();
  }

  #showStatus() {
    this.#status.replaceChildren(statusBadge(this.#address));
    this.#pauseButton.textContent = this.#address.status === "paused" ? "Resume" : "Pause";
  }

  async #delete() {
    await this.#api.deleteAddress(this.#id);
    location.hash = "";
    this.#onChange();
  }
}

function facts(address) {
  const issuers = allowedIssuers(address.allowed_sources).map(issuerName).join(", ");
  const metadata = Object.entries(address.metadata).map(([key, value]) => el("div", {}, `${key}: ${value}`));
  const entries = [
    ["Id", el("code", {}, address.inbound_email_id)],
    ["Delivery", address.callback_url ?? "Polling; expires when idle"],
    ["Issuers", address.require_dkim ? `${issuers}, with DKIM only` : issuers],
    ["Reference", address.reference],
    ["Metadata", metadata.length > 0 && metadata],
    ["Created", moment(address.created_at)],
  ];
  const known = entries.filter(([, value]) => value);
  return el(
    "dl",
    { class: "facts" },
    known.map(([name, value]) => el("div", {}, el("dt", {}, name), el("dd", {}, value))),
  );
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
