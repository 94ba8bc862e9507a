import { Feed, poll } from "../common/feed.js";

/** Gmail's confirmation may come while the investor is away in its settings, before the page is opened again. */
const CONFIRMATION_AGE_MS = 24 * 60 * 60_000;

/** How long the investor is kept waiting for what the page can do without. */
const PATIENCE_MS = 6000;

/** The address of a visit, and what arrives at it. */
export class Mailbox {
  #api;
  #visit;
  #events;
  #files;
  #listener;
  #closing = new AbortController();
  #turn = Promise.resolve();
  #announcedFiles = new Set();
  #seenFiles = new Set();

  /** The listener has `onEvent`, `onFile`, and `onEarlierFile` for those from before the visit. */
  constructor({ api, address, visit }, isBorrowed, listener) {
    this.#api = api;
    this.#visit = visit;
    this.#listener = listener;
    this.#events = new Feed(api, visit.addressId, "events");
    this.#files = new Feed(api, visit.addressId, "files");
    this.address = address;
    this.lasts = Boolean(address.callback_url || address.keep_days);
    /** Only an address that the page made for this one visit runs out of time, or is deleted. */
    this.isDisposable = !this.lasts && !isBorrowed;
  }

  /** True while a mail has been accepted and its files are still being parsed. */
  get isReceiving() {
    return [...this.#announcedFiles].some((id) => !this.#seenFiles.has(id));
  }

  /** Looks until it is closed. */
  watch(intervalMs, afterRound) {
    return poll(() => this.look(), { intervalMs, signal: this.#closing.signal, afterRound });
  }

  look() {
    return this.#inTurn(async () => {
      if (!this.#visit.before) {
        await this.#findThePast();
      }
      for await (const event of this.#events.unseen()) {
        this.#takeEvent(event);
      }
      for await (const file of this.#files.unseen()) {
        this.#takeFile(file);
      }
    });
  }

  /** Resolves to whether the look came to its end in good time. */
  lookQuickly() {
    return orNull(this.look().then(() => true)).then(Boolean);
  }

  /** Gives the stored file, which is then not reported as an arrival. */
  upload(pdf, password) {
    return this.#inTurn(async () => {
      const file = await this.#api.uploadFile(this.#visit.addressId, pdf, password);
      this.#seenFiles.add(file.message_id);
      return file;
    });
  }

  /** Gives the unified JSON as text. */
  read(fileId, password) {
    return this.#api.parseFile(this.#visit.addressId, fileId, { password });
  }

  /** The address's portfolio, or null: a statement is shown even when its returns cannot be had. */
  portfolio() {
    return orNull(this.#api.portfolio(this.#visit.addressId));
  }

  stopWatching() {
    this.#closing.abort();
  }

  /** If the deletion fails, the address expires by itself. */
  async close() {
    this.stopWatching();
    if (this.isDisposable) {
      await this.#api.deleteAddress(this.#visit.addressId).catch(() => {});
    }
  }

  /** One at a time, or two looks would report a file twice, and a look would take an upload for a mail. */
  #inTurn(task) {
    const result = this.#turn.then(task);
    this.#turn = result.catch(() => {});
    return result;
  }

  async #findThePast() {
    const events = await this.#events.drain();
    const files = await this.#files.drain();
    this.#visit.before = { event: events.at(-1)?.at ?? "", file: files.at(-1)?.received_at ?? "" };
    events.forEach((event) => this.#takeEvent(event));
    files.forEach((file) => this.#takeFile(file));
  }

  #takeEvent(event) {
    if (event.at > this.#visit.before.event) {
      if (event.type === "accepted") {
        event.message_ids.forEach((id) => this.#announcedFiles.add(id));
      }
      this.#listener.onEvent(event);
    } else if (event.type === "forwarding_confirmation" && Date.now() - Date.parse(event.at) < CONFIRMATION_AGE_MS) {
      this.#listener.onEvent(event);
    }
  }

  #takeFile(file) {
    if (this.#seenFiles.has(file.message_id)) {
      return;
    }
    this.#seenFiles.add(file.message_id);
    if (file.received_at > this.#visit.before.file) {
      this.#listener.onFile(file);
    } else {
      this.#listener.onEarlierFile(file);
    }
  }
}

/** Null in place of a failure or a long wait. */
function orNull(promise) {
  return Promise.race([promise.catch(() => null), new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, null))]);
}
