import { button } from "../common/controls.js";
import { allowedIssuers } from "../common/issuers.js";
import { Mailbox } from "./mailbox.js";
import { Review } from "./review.js";
import { askToLeave, askToResume, busyScreen, endingScreen, show } from "./screens.js";
import { openVisit } from "./visit.js";
import { WaitingScreen } from "./waiting.js";
import { endingFor, EXPIRED } from "./wording.js";

/** A visit from its start to its end: gets the address, watches it, and gives what arrives to the review. */
export class Flow {
  #options;
  #opener;
  #saved;
  #opening = null;
  #visit = null;
  #mailbox = null;
  #waiting = null;
  #review = null;
  #ending = null;
  #mayHoldUnseen = false;
  #isStopped = false;

  constructor(options, opener) {
    this.#options = options;
    this.#opener = opener;
    this.#saved = opener.savedVisit;
  }

  async start() {
    this.#ending = null;
    this.#mailbox = null;
    this.#review = null;
    show(busyScreen("Getting your address ready…"));
    try {
      this.#opening = this.#open();
      await this.#opening;
      this.#review.begin();
      await this.#mailbox.watch(this.#options.pollIntervalMs, (reachable) => this.#afterLook(reachable));
    } catch (error) {
      this.#end(endingFor(error, this.#options));
    }
  }

  upload(pdf) {
    if (!this.#ending && !this.#mailbox?.address.require_dkim) {
      this.#review?.upload(pdf);
    }
  }

  /** Closes the dialog, after asking if a statement has come that the app does not have yet. */
  async leave() {
    const mailbox = this.#ending ? null : this.#mailbox;
    const wouldLose = () => mailbox && (this.#review.hasUnfinished || mailbox.isReceiving);
    this.#mayHoldUnseen = Boolean(mailbox) && !wouldLose() && !(await mailbox.lookQuickly());
    if (wouldLose()) {
      askToLeave(mailbox.isDisposable, this.#opener.dismiss);
    } else {
      this.#opener.dismiss();
    }
  }

  /**
   * Resolves once the address is deleted, even one that is still being created. It is left to be resumed on `keep`,
   * and whenever it may hold a statement that the investor was not asked about.
   */
  async stop(keep) {
    this.#isStopped = true;
    this.#review?.stop();
    if (keep || this.#mayHoldUnseen || (this.#saved && !this.#mailbox)) {
      this.#mailbox?.stopWatching();
    } else {
      this.#forget();
      await this.#opening.catch(() => {});
      await this.#mailbox?.close();
    }
  }

  async #open(hasReplaced = false) {
    const opened = await openVisit(this.#options, this.#saved, askToResume);
    this.#setUp(opened);
    if (opened.wasLost || hasReplaced) {
      this.#waiting.showAddressChanged();
    }
    const isResumed = opened.visit === this.#saved;
    // What is there already comes first, so that a reload does not pass through the waiting screen.
    const hasLooked = (isResumed || this.#options.inboundEmailId) && (await this.#mailbox.lookQuickly());
    if (isResumed && hasLooked && this.#isOutOfTime) {
      this.#forget();
      this.#mailbox.close();
      await this.#open(opened.visit.isUnfinished);
    }
  }

  #setUp(opened) {
    const { inboundEmailId, allowedSources, requireConfirmation } = this.#options;
    const { address, visit } = opened;
    const mailbox = new Mailbox(opened, Boolean(inboundEmailId), {
      onEvent: (event) => waiting.showEvent(event),
      onFile: (file) => review.take(file),
      onEarlierFile: (file) => review.takeEarlier(file),
    });
    const asked = allowedIssuers(allowedSources);
    const issuers = allowedIssuers(address.allowed_sources).filter((issuer) => asked.includes(issuer));
    if (issuers.length === 0) {
      throw new RangeError("allowedSources names no issuer that the address accepts.");
    }
    const waiting = new WaitingScreen(mailbox, issuers, (pdf) => this.upload(pdf));
    const review = new Review({
      mailbox,
      issuers,
      visit,
      waiting,
      requireConfirmation,
      opener: this.#opener,
      save: () => this.#isStopped || this.#ending || this.#opener.remember(visit),
      onIdle: () => (this.#ending ? this.#showEnding() : waiting.show()),
      onFatal: (error) => this.#end(endingFor(error, this.#options)),
      leave: () => this.leave(),
    });
    [this.#visit, this.#mailbox, this.#waiting, this.#review] = [visit, mailbox, waiting, review];
  }

  get #msLeft() {
    return this.#mailbox.isDisposable ? this.#visit.deadline - Date.now() : Infinity;
  }

  /** Time never runs out on a statement that has arrived. */
  get #isOutOfTime() {
    return this.#msLeft <= 0 && this.#review.isIdle && !this.#review.hasUnfinished && !this.#mailbox.isReceiving;
  }

  #afterLook(reachable) {
    this.#waiting.showProgress({ reachable, isReceiving: this.#mailbox.isReceiving, msLeft: this.#msLeft });
    if (reachable && this.#isOutOfTime) {
      this.#end(EXPIRED);
    }
  }

  /** A statement that is on screen stays there; the ending shows when the investor leaves it. */
  #end(ending) {
    if (this.#mailbox) {
      this.#forget();
      this.#mailbox.close();
    }
    this.#ending = ending;
    if (this.#review?.isIdle ?? true) {
      this.#showEnding();
    }
  }

  #forget() {
    this.#saved = null;
    this.#opener.remember(null);
  }

  #showEnding() {
    const { code, message, technical = message, restartLabel } = this.#ending;
    show(endingScreen(this.#ending, restartLabel && button(restartLabel, () => this.start(), "primary")));
    if (!this.#isStopped) {
      this.#opener.fail(code, technical);
    }
  }
}
