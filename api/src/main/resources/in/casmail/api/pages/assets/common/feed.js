const PAGE_SIZE = 50;

/** An address's `files` or `events`. */
export class Feed {
  #readPage;
  #cursor = "";

  constructor(api, addressId, name) {
    this.#readPage = async (since) => {
      const page = await api.feed(addressId, name, since, PAGE_SIZE);
      return { items: page[name], cursor: page.cursor ?? "" };
    };
  }

  /** Yields each item that came since the last call, oldest first. */
  async *unseen() {
    let page;
    do {
      page = await this.#readPage(this.#cursor);
      this.#cursor = page.cursor;
      yield* page.items;
    } while (page.items.length === PAGE_SIZE);
  }
}

/**
 * Repeats a step until the signal aborts, and tells `afterRound` whether the server was reachable.
 * It outlasts temporary failures, and rejects on any other.
 */
export async function poll(step, { intervalMs, signal, afterRound }) {
  while (!signal.aborted) {
    let failure = null;
    try {
      await step();
    } catch (error) {
      failure = error;
    }
    if (signal.aborted) {
      return;
    }
    if (failure && !failure.isTemporary) {
      throw failure;
    }
    afterRound(!failure);
    await new Promise((resume) => setTimeout(resume, Math.max(intervalMs, failure?.retryAfterMs ?? 0)));
  }
}
