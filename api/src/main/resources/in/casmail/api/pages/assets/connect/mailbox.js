import { Feed, poll } from "../common/feed.js";

/** One short-lived address, from its creation to its deletion. */
export class Mailbox {
  #api;
  #options;
  #closing = new AbortController();
  #deletion = null;
  #announcedFiles = new Set();
  #seenFiles = new Set();

  /** `address` is a promise of the new address. */
  constructor(api, options) {
    this.#api = api;
    this.#options = options;
    const { allowedSources, reference, metadata } = options;
    this.address = api.createAddress({ allowed_sources: allowedSources, reference, metadata });
  }

  /** True while a mail has been accepted and its files are still being parsed. */
  get isReceiving() {
    return [...this.#announcedFiles].some((id) => !this.#seenFiles.has(id));
  }

  /** Reports what arrives until it is closed. */
  async watch({ onEvent, onFile, afterRound }) {
    const id = (await this.address).inbound_email_id;
    const events = new Feed(this.#api, id, "events");
    const files = new Feed(this.#api, id, "files");
    const look = async () => {
      for await (const event of events.unseen()) {
        event.message_ids?.forEach((fileId) => this.#announcedFiles.add(fileId));
        onEvent(event);
      }
      for await (const file of files.unseen()) {
        this.#seenFiles.add(file.message_id);
        onFile(file);
      }
    };
    await poll(look, { intervalMs: this.#options.pollIntervalMs, signal: this.#closing.signal, afterRound });
  }

  /** Deletes the address, even one that is still being created. If that fails, the address expires by itself. */
  close() {
    this.#closing.abort();
    this.#deletion ??= this.address.then((address) => this.#api.deleteAddress(address.inbound_email_id)).catch(() => {});
    return this.#deletion;
  }
}
