import { notice } from "../common/controls.js";
import { el, focusHeading, setChildren } from "../common/dom.js";
import { poll } from "../common/feed.js";
import { askForNewAddress } from "./address-form.js";
import { AddressList } from "./address-list.js";
import { AddressView } from "./address-view.js";
import { Desk } from "./desk.js";
import { emptyState } from "./parts.js";
import { ADDRESSES, addressLink, currentRoute, DESK } from "./routes.js";
import { searchBox, SearchResults } from "./search.js";

const RETRY_MS = 1500;

/** Shows the view that the URL's fragment names. A view has an `element` and `refresh`, repeated every `refreshMs`. */
export class Workspace {
  #api;
  #onKeyRefused;
  #pane = el("div");
  #trouble = el("div", { class: "trouble", role: "alert" });
  #search = searchBox((link) => this.#go(link));
  #deskLink = el("a", { href: DESK }, "Desk");
  #addressesLink = el("a", { href: ADDRESSES }, "Addresses");
  #leaving = new AbortController();
  #justCreated = null;

  constructor(api, onKeyRefused) {
    this.#api = api;
    this.#onKeyRefused = onKeyRefused;
    this.controls = [el("nav", { "aria-label": "Views" }, this.#deskLink, this.#addressesLink), this.#search.element];
    this.element = el("div", { class: "workspace" }, this.#pane, this.#trouble);
  }

  start() {
    addEventListener("hashchange", () => this.#showRoute());
    this.#showRoute();
  }

  async previewInvestorsPage() {
    try {
      const token = await this.#api.createToken();
      window.Casmail.connect({ accessToken: token.access_token, reference: "Console preview" });
    } catch (error) {
      setChildren(this.#trouble, notice("bad", error.message));
    }
  }

  #go(link) {
    if (new URL(link, location.href).href === location.href) {
      this.#showRoute();
    } else {
      location.hash = link;
    }
  }

  async #showRoute() {
    this.#leaving.abort();
    this.#leaving = new AbortController();
    const { signal } = this.#leaving;
    const route = currentRoute();
    this.#deskLink.ariaCurrent = route.view === "desk" ? "page" : null;
    this.#addressesLink.ariaCurrent = route.view.startsWith("address") ? "page" : null;
    this.#search.input.value = route.query ?? "";
    try {
      const view = await this.#viewOf(route);
      if (!signal.aborted) {
        this.#show(view.element);
        await this.#keepFresh(view, signal);
      }
    } catch (error) {
      if (error.isBadCredential) {
        this.#onKeyRefused();
      } else if (!signal.aborted) {
        this.#showLost(route, error);
      }
    }
  }

  async #viewOf({ view, id, part, query, concern }) {
    const create = () => this.#create();
    if (view === "address") {
      // Only the answer to a create holds the webhook secret.
      const created = this.#justCreated?.inbound_email_id === id ? this.#justCreated : null;
      this.#justCreated = null;
      return new AddressView(this.#api, created ?? (await this.#api.getAddress(id)), part);
    }
    if (view === "search") {
      return new SearchResults(this.#api, query);
    }
    return view === "addresses" ? new AddressList(this.#api, create) : new Desk(this.#api, concern, create);
  }

  /** A hidden tab rests, so that a forgotten console keeps no short-lived address alive. */
  #keepFresh(view, signal) {
    const ending = new AbortController();
    signal.addEventListener("abort", () => ending.abort());
    let isLoaded = false;
    const step = async () => {
      if (!document.hidden || !isLoaded) {
        await view.refresh();
        isLoaded = true;
      }
    };
    const afterRound = (reachable) => {
      if (reachable) {
        setChildren(this.#trouble);
      } else if (!this.#trouble.hasChildNodes()) {
        this.#trouble.append(notice("warn", "The server is not answering. Trying again…"));
      }
      if (reachable && !view.refreshMs) {
        ending.abort();
      }
    };
    return poll(step, { intervalMs: view.refreshMs ?? RETRY_MS, signal: ending.signal, afterRound });
  }

  #showLost(route, error) {
    const isGone = route.view === "address" && error.status === 404;
    const title = isGone ? "This address is gone" : "This cannot be shown";
    const reason = isGone ? "It was deleted, or it has expired." : error.message;
    const back = el("a", { class: "button", href: ADDRESSES }, "All addresses");
    this.#show(el("div", { class: "card" }, emptyState("clock", el("h1", {}, title), reason, back)));
  }

  #show(element) {
    setChildren(this.#pane, element);
    focusHeading(element);
    scrollTo(0, 0);
  }

  #create() {
    askForNewAddress(async (fields) => {
      this.#justCreated = await this.#api.createAddress(fields);
      this.#go(addressLink(this.#justCreated.inbound_email_id));
    });
  }
}
