import { button, notice } from "../common/controls.js";
import { el, focusHeading } from "../common/dom.js";
import { poll } from "../common/feed.js";
import { AddressList } from "./address-list.js";
import { AddressView } from "./address-view.js";
import { askForNewAddress } from "./dialogs.js";
import { emptyState } from "./parts.js";

const REFRESH_MS = 1500;

/** The list of addresses beside the chosen one. The URL's fragment holds the chosen id. */
export class Workspace {
  #api;
  #onKeyRefused;
  #list;
  #pane = el("div", { class: "pane stack" });
  #trouble = el("div", { class: "trouble", role: "alert" });
  #leaving = new AbortController();
  #justCreated = null;

  constructor(api, onKeyRefused) {
    this.#api = api;
    this.#onKeyRefused = onKeyRefused;
    this.#list = new AddressList(api, () => this.#create());
    this.element = el("div", { class: "workspace" }, this.#list.element, this.#pane, this.#trouble);
  }

  start() {
    addEventListener("hashchange", () => this.#showChosen());
    this.#keepFresh(() => this.#list.refresh(), new AbortController().signal).catch((error) => this.#report(error));
    this.#showChosen();
  }

  async previewInvestorsPage() {
    try {
      const token = await this.#api.createToken();
      window.Casmail.connect({ accessToken: token.access_token, reference: "Console preview" });
    } catch (error) {
      this.#report(error);
    }
  }

  async #showChosen() {
    this.#leaving.abort();
    this.#leaving = new AbortController();
    const { signal } = this.#leaving;
    const id = /^#(ie_\w+)$/.exec(location.hash)?.[1];
    this.#list.choose(id);
    this.element.classList.toggle("has-choice", Boolean(id));
    if (!id) {
      this.#pane.replaceChildren(this.#welcome());
      focusHeading(this.#list.element);
      return;
    }
    try {
      await this.#follow(id, signal);
    } catch (error) {
      if (!signal.aborted) {
        this.#showLost(error);
      }
    }
  }

  async #follow(id, signal) {
    // Only the answer to a create holds the webhook secret.
    const created = this.#justCreated?.inbound_email_id === id ? this.#justCreated : null;
    this.#justCreated = null;
    const address = created ?? (await this.#api.getAddress(id));
    if (!signal.aborted) {
      const view = new AddressView(this.#api, address, () => this.#list.refresh());
      this.#showInPane(view.element);
      await this.#keepFresh(() => view.refresh(), signal);
    }
  }

  /** A hidden tab rests, so that a forgotten console keeps no short-lived address alive. */
  #keepFresh(refresh, signal) {
    const afterRound = (reachable) => {
      if (reachable) {
        this.#trouble.replaceChildren();
      } else if (!this.#trouble.hasChildNodes()) {
        this.#trouble.append(notice("warn", "The server is not answering. Trying again…"));
      }
    };
    return poll(() => document.hidden || refresh(), { intervalMs: REFRESH_MS, signal, afterRound });
  }

  #report(error) {
    if (error.isBadCredential) {
      this.#onKeyRefused();
    } else {
      this.#trouble.replaceChildren(notice("bad", error.message));
    }
  }

  #showLost(error) {
    const title = error.status === 404 ? "This address is gone" : "This address cannot be shown";
    const reason = error.status === 404 ? "It was deleted, or it has expired." : error.message;
    const back = el("a", { class: "button", href: "#" }, "All addresses");
    this.#showInPane(el("div", { class: "card" }, emptyState("clock", el("h1", {}, title), reason, back)));
  }

  #showInPane(element) {
    this.#pane.replaceChildren(element);
    focusHeading(element);
  }

  #welcome() {
    const advice = "Each address takes one investor’s forwarded statements. Choose one, or create one and send it a sample.";
    const create = button("Create an address", () => this.#create(), "primary");
    return el("div", { class: "card" }, emptyState("mail", el("h2", {}, "Statements in, holdings out"), advice, create));
  }

  #create() {
    askForNewAddress(async (fields) => {
      this.#justCreated = await this.#api.createAddress(fields);
      location.hash = this.#justCreated.inbound_email_id;
      this.#list.turnTo(0);
    });
  }
}
