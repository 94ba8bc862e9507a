import { button } from "../common/controls.js";
import { portfolioScreen, sharedScreen } from "./portfolio-screen.js";
import { busyScreen, passwordScreen, show } from "./screens.js";
import { detailsOf, storedStatement, uploadedStatement } from "./statements.js";

/** Takes the investor through the statements that have come, one at a time: password, portfolio, handing over. */
export class Review {
  #context;
  #queue = [];
  #current = null;
  #taken = new Set();
  #hasBegun = false;
  #isStopped = false;
  #nextButton = button("", () => this.#moveOn());

  /** `context` is what the flow has set up, with its callbacks `save`, `onIdle`, `onFatal` and `leave`. */
  constructor(context) {
    this.#context = context;
  }

  get isIdle() {
    return !this.#current && this.#queue.length === 0;
  }

  /** Whether a statement has come that is neither handed over nor passed over. */
  get hasUnfinished() {
    const { handedOver, passedOver } = this.#context.visit;
    const isUploading = Boolean(this.#current) && !this.#current.file;
    return isUploading || [...this.#taken].some((id) => !handedOver.includes(id) && !passedOver.includes(id));
  }

  begin() {
    this.#hasBegun = true;
    this.#advance();
  }

  stop() {
    this.#isStopped = true;
  }

  /** After a reload every file of the visit comes again. */
  take(file) {
    const { shown, handedOver, passedOver } = this.#context.visit;
    const id = file.message_id;
    if (id === shown && !this.#hasBegun) {
      this.#taken.add(id);
      this.#queue.unshift(this.#stored(file));
    } else if (passedOver.includes(id)) {
      this.#offer(file);
    } else if (!handedOver.includes(id)) {
      this.#enqueue(this.#stored(file));
    }
  }

  /** A file from before the visit is opened only when the investor asks. */
  takeEarlier(file) {
    if (file.message_id === this.#context.visit.shown) {
      this.take(file);
    }
    this.#offer(file);
  }

  upload(pdf) {
    const { mailbox, issuers } = this.#context;
    const interrupted = this.#current && !this.#isHandedOver(this.#current) && this.#current.file ? [this.#current] : [];
    this.#queue.unshift(uploadedStatement(mailbox, issuers, pdf), ...interrupted);
    this.#advance();
  }

  #stored(file) {
    return storedStatement(this.#context.mailbox, this.#context.issuers, file);
  }

  #isHandedOver({ file }) {
    return this.#context.visit.handedOver.includes(file?.message_id);
  }

  #offer(file) {
    const { issuers, waiting } = this.#context;
    if (file.parse_status !== "failed" && issuers.includes(file.cas_type)) {
      // It may have been unlocked since it was listed, which reading it finds out.
      waiting.showEarlier(file, () => this.#enqueue({ ...this.#stored(file), isLocked: false }));
    }
  }

  #enqueue(statement) {
    const { visit } = this.#context;
    const id = statement.file?.message_id;
    if (id) {
      this.#taken.add(id);
      visit.passedOver = visit.passedOver.filter((other) => other !== id);
    }
    this.#queue.push(statement);
    if (this.#hasBegun && !this.#current) {
      this.#advance();
    } else {
      this.#noteProgress();
    }
  }

  /** A statement that is skipped stays on offer. */
  #moveOn() {
    const { file } = this.#current;
    if (file && !this.#isHandedOver(this.#current)) {
      this.#context.visit.passedOver.push(file.message_id);
      this.#offer(file);
    }
    this.#advance();
  }

  #advance() {
    this.#current = this.#queue.shift() ?? null;
    this.#context.visit.shown = this.#current?.file?.message_id ?? null;
    this.#noteProgress();
    if (this.#current?.isLocked) {
      this.#askPassword(this.#current);
    } else if (this.#current) {
      this.#read(this.#current);
    } else {
      this.#context.onIdle();
    }
  }

  #noteProgress() {
    const { visit, save } = this.#context;
    this.#nextButton.textContent = this.#queue.length > 0 ? "Next statement" : "Add another";
    visit.isUnfinished = this.hasUnfinished || visit.handedOver.length === 0;
    save();
  }

  async #read(statement) {
    show(busyScreen("Reading your statement…", 2));
    try {
      await this.#open(statement);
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
        await this.#open(statement, password);
      } catch (error) {
        if (error.status === 429) {
          throw new Error("There have been too many tries. Please wait a few minutes, and try again.");
        }
        if (error.isWrongPassword || error.isTemporary) {
          throw error;
        }
        this.#setAside(statement, error);
      }
    };
    show(passwordScreen(statement, unlock, () => this.#moveOn()));
  }

  async #open(statement, password) {
    const json = await statement.read(password);
    const portfolio = await this.#portfolio();
    // The investor may have moved on, or closed the page, while it was being read.
    if (statement !== this.#current || this.#isStopped) {
      return;
    }
    const { visit, waiting, requireConfirmation, issuers } = this.#context;
    const present = (buttons, isHeld) => show(portfolioScreen({ json, portfolio, issuers, buttons, isHeld }));
    waiting.clearNotice();
    visit.shown = statement.file.message_id;
    this.#taken.add(visit.shown);
    if (requireConfirmation && !this.#isHandedOver(statement)) {
      const confirm = () => {
        this.#handOver(statement, json);
        show(sharedScreen(json, this.#lastButtons()));
      };
      this.#noteProgress();
      present([button("Confirm and share", confirm, "primary"), button("Use another", () => this.#moveOn())], true);
    } else {
      present(this.#lastButtons(), false);
      this.#handOver(statement, json);
    }
  }

  /** Null while it counts a statement that the investor passed over, which may be someone else's. */
  async #portfolio() {
    const { mailbox, visit } = this.#context;
    const portfolio = await mailbox.portfolio();
    const isPassedOver = ({ used, message_id: id }) => used && visit.passedOver.includes(id);
    return portfolio?.statements.some(isPassedOver) ? null : portfolio;
  }

  #lastButtons() {
    const { opener, leave } = this.#context;
    return [opener.dismiss && button("Done", leave, "primary"), this.#nextButton];
  }

  /** Once for each statement, reloads included. It is noted first, as the app may answer by leaving its page. */
  #handOver(statement, json) {
    const { visit, opener, mailbox } = this.#context;
    if (!this.#isHandedOver(statement)) {
      visit.handedOver.push(statement.file.message_id);
      this.#noteProgress();
      opener.succeed(json, detailsOf(statement, mailbox.address));
    }
  }

  #setAside(statement, error) {
    if (statement !== this.#current) {
      return;
    }
    if (statement.file && !error.isTemporary) {
      this.#context.visit.passedOver.push(statement.file.message_id);
    }
    if (error.isBadCredential) {
      this.#context.onFatal(error);
    } else {
      this.#context.waiting.showUnreadable(statement.name, error, () => this.#enqueue(statement));
    }
    this.#advance();
  }
}
