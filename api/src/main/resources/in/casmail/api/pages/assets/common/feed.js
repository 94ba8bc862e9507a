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

  /** All that came since the last call, oldest first. */
  async drain() {
    const items = [];
    for await (const item of this.unseen()) {
      items.push(item);
    }
    return items;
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
    await pause(Math.max(intervalMs, failure?.retryAfterMs ?? 0));
  }
}

/** Ends early when the tab is shown or hidden, so that someone back from their mail app does not wait. */
function pause(milliseconds) {
  return new Promise((resolve) => {
    const resume = () => {
      document.removeEventListener("visibilitychange", resume);
      clearTimeout(timer);
      resolve();
    };
    const timer = setTimeout(resume, milliseconds);
    document.addEventListener("visibilitychange", resume);
  });
}
