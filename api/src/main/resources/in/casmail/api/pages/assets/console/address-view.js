import { announce, el } from "../common/dom.js";
import { Feed } from "../common/feed.js";
import { AddressCard } from "./address-card.js";
import { attemptRow, eventRow } from "./events.js";
import { FileRow } from "./file-row.js";
import { PortfolioTab } from "./portfolio-tab.js";
import { addressLink, noteRoute } from "./routes.js";
import { ListTab, Tabs } from "./tabs.js";

/** One address: its card, and all that has happened at it. */
export class AddressView {
  refreshMs = 1500;
  #api;
  #card;
  #fileFeed;
  #eventFeed;
  #portfolio;
  #wantedFile;
  #isFirstLook = true;
  #rows = new Map();
  #files = new ListTab("Files", "file", "Forward a statement to this address, or send it a sample.");
  #events = new ListTab("Events", "mail", "Each mail that is accepted or refused shows here, with the reason.");
  #attempts = new ListTab("Webhooks", "send", "Each attempt to call the callback URL shows here, with its answer.");

  /** `part` names the tab or the file to open. */
  constructor(api, address, part) {
    const id = address.inbound_email_id;
    this.#api = api;
    this.#card = new AddressCard(api, address);
    this.#fileFeed = new Feed(api, id, "files");
    this.#eventFeed = new Feed(api, id, "events");
    this.#portfolio = new PortfolioTab(api, id);
    this.#wantedFile = part;
    const items = [this.#files, this.#portfolio, this.#events, this.#attempts];
    const tabs = new Tabs("Activity", items, (item) => {
      noteRoute(addressLink(id, item.name));
      this.#portfolio.refresh();
    });
    tabs.select(items.find((item) => item.name === part) ?? this.#files);
    const activity = el("div", { class: "card flush tabs" }, tabs.bar, items.map((item) => item.panel));
    this.element = el("div", { class: "stack" }, this.#card.element, activity);
  }

  async refresh() {
    const hadFiles = this.#files.count > 0;
    let newest = null;
    for await (const file of this.#fileFeed.unseen()) {
      newest = this.#addFile(file);
    }
    if (newest && hadFiles) {
      announce("A new file has arrived.");
    } else if (this.#rows.has(this.#wantedFile)) {
      this.#rows.get(this.#wantedFile).reveal();
    } else {
      newest?.open();
    }
    this.#wantedFile = null;
    for await (const event of this.#eventFeed.unseen()) {
      this.#addEvent(event);
    }
    this.#isFirstLook = false;
    await this.#portfolio.refresh();
  }

  #addFile(file) {
    const row = new FileRow(this.#api, this.#card, file, {
      onChange: () => this.#portfolio.markStale(),
      onErased: () => {
        this.#rows.delete(file.message_id);
        this.#files.remove(row.element);
        this.#portfolio.markStale();
        announce("The file is erased.");
      },
    });
    this.#rows.set(file.message_id, row);
    this.#files.add(row.element);
    this.#portfolio.markStale();
    return row;
  }

  #addEvent(event) {
    if (event.type === "webhook_attempt") {
      const replay = () => this.#api.replay(this.#card.address.inbound_email_id, event.message_ids[0]);
      this.#attempts.add(attemptRow(event, replay));
      return;
    }
    this.#events.add(eventRow(event));
    if (event.type === "parsed" && !this.#isFirstLook) {
      event.message_ids.forEach((id) => this.#rows.get(id)?.noteChange());
    }
  }
}
