import { Api } from "../common/api.js";
import { button } from "../common/controls.js";
import { Mailbox } from "./mailbox.js";
import { busyScreen, endScreen, passwordScreen, portfolioScreen, show } from "./screens.js";
import { mailedStatement, uploadedStatement } from "./statements.js";
import { WaitingScreen } from "./waiting.js";

const EXPIRED = {
  code: "SESSION_TIMEOUT",
  title: "This address has expired",
  message: "Addresses last only a short while, and mail to this one is now refused.",
  canRestart: true,
};

/** Leads the investor from a new address to the portfolio, one statement at a time. */
export class Flow {
  #api;
  #options;
  #opener;
  #mailbox;
  #waiting = null;
  #queue = [];
  #current = null;
  #ending = null;
  #stopped = false;
  #nextButton = button("Next statement", () => this.#advance());

  constructor(options, opener) {
    this.#api = new Api(options.accessToken);
    this.#options = options;
    this.#opener = opener;
  }

  async start() {
    this.#ending = null;
    this.#waiting = null;
    show(busyScreen("Getting your address ready…"));
    this.#mailbox = new Mailbox(this.#api, this.#options);
    try {
      await this.#watch(await this.#mailbox.address);
    } catch (error) {
      this.#end(endingFor(error));
    }
  }

  /** Resolves once the address is deleted. */
  stop() {
    this.#stopped = true;
    return this.#mailbox.close();
  }

  upload(pdf) {
    if (this.#waiting && !this.#ending) {
      this.#queue.unshift(uploadedStatement(this.#api, this.#options.allowedSources, pdf));
      this.#advance();
    }
  }

  #watch(address) {
    const deadline = Date.now() + this.#options.sessionTimeoutMs;
    this.#waiting = new WaitingScreen(address, (pdf) => this.upload(pdf));
    this.#advance();
    return this.#mailbox.watch({
      onEvent: (event) => this.#waiting.showEvent(event),
      onFile: (file) => this.#enqueue(mailedStatement(this.#api, address.inbound_email_id, file)),
      afterRound: (reachable) => {
        const { isReceiving } = this.#mailbox;
        this.#waiting.showProgress({ reachable, isReceiving, msLeft: deadline - Date.now() });
        // Time never runs out on a statement that has arrived.
        if (Date.now() >= deadline && !this.#current && !isReceiving) {
          this.#end(EXPIRED);
        }
      },
    });
  }

  #enqueue(statement) {
    this.#queue.push(statement);
    this.#nextButton.hidden = false;
    if (!this.#current) {
      this.#advance();
    }
  }

  #advance() {
    this.#current = this.#queue.shift() ?? null;
    this.#nextButton.hidden = this.#queue.length === 0;
    if (this.#current?.isLocked) {
      this.#askPassword(this.#current);
    } else if (this.#current) {
      this.#read(this.#current);
    } else if (this.#ending) {
      this.#showEnding();
    } else {
      show(this.#waiting.element);
      this.#waiting.repeatNotice();
    }
  }

  async #read(statement) {
    show(busyScreen("Reading your statement…"));
    try {
      this.#present(statement, await statement.read());
    } catch (error) {
      if (error.isWrongPassword && statement === this.#current) {
        this.#askPassword(statement);
      } else {
        this.#setAside(statement, error);
      }
    }
  }

  #askPassword(statement) {
    const unlock = async (password) => {
      try {
        this.#present(statement, await statement.read(password));
      } catch (error) {
        if (error.isWrongPassword || error.isTemporary) {
          throw error;
        }
        this.#setAside(statement, error);
      }
    };
    show(passwordScreen(statement, unlock, () => this.#advance()));
  }

  #present(statement, json) {
    // The investor may have moved on, or closed the page, while it was being read.
    if (statement === this.#current && !this.#stopped) {
      const done = this.#opener.dismiss && button("Done", this.#opener.dismiss, "primary");
      this.#waiting.clearNotice();
      show(portfolioScreen(json, [done, this.#nextButton]));
      this.#opener.succeed(json, statement.details);
    }
  }

  #setAside(statement, error) {
    if (statement !== this.#current) {
      return;
    }
    if (error.isBadCredential || error.status === 404) {
      this.#end(endingFor(error));
    } else {
      this.#waiting.showUnreadable(statement.name, error, () => this.#enqueue(statement));
    }
    this.#advance();
  }

  /** A statement that is on screen stays there; the ending shows when the investor leaves it. */
  #end(ending) {
    this.#mailbox.close();
    this.#ending = ending;
    if (!this.#current) {
      this.#showEnding();
    }
  }

  #showEnding() {
    const { code, title, message, canRestart } = this.#ending;
    const restart = canRestart && button("Get a new address", () => this.start(), "primary");
    show(endScreen(this.#ending === EXPIRED ? "clock" : "alert", title, message, restart));
    if (!this.#stopped) {
      this.#opener.fail(code, message);
    }
  }
}

function endingFor(error) {
  if (error.status === 404) {
    return EXPIRED;
  }
  if (error.isBadCredential) {
    const message = "Please close this page and start again from the app.";
    return { code: "INVALID_TOKEN", title: "This session has ended", message, canRestart: false };
  }
  const code = error.status === 400 ? "INVALID_OPTIONS" : "UNAVAILABLE";
  return { code, title: "Something went wrong", message: error.message, canRestart: code === "UNAVAILABLE" };
}
