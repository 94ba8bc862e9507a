import { confirmationParts } from "../common/confirmation.js";
import { button, copyButton, emailParts, notice, paragraph } from "../common/controls.js";
import { announce, el } from "../common/dom.js";
import { counted } from "../common/format.js";
import { icon } from "../common/icons.js";
import { allowedIssuers, anyOf, ISSUERS } from "../common/issuers.js";

const WAITING = "Waiting for your mail…";

/** The address, the steps, and news of what has come. */
export class WaitingScreen {
  #progress = el("span", { role: "status" }, WAITING);
  #timeLeft = el("span", { class: "hint" });
  #refusal = el("div", { "aria-live": "polite" });
  #confirmation = el("div", { "aria-live": "polite" });

  constructor(address, upload) {
    const issuers = allowedIssuers(address.allowed_sources);
    const email = el("p", { class: "email" }, emailParts(address.email));
    const progress = el("div", { class: "progress" }, el("span", { class: "pulse" }), this.#progress, this.#timeLeft);
    this.element = el(
      "div",
      { class: "stack" },
      el("h1", {}, "Forward your statement to this address"),
      el("div", { class: "address" }, email, copyButton(email, "Copy address", "primary"), progress),
      this.#refusal,
      this.#confirmation,
      steps(issuers),
      uploadBox(upload),
    );
  }

  showProgress({ reachable, isReceiving, msLeft }) {
    const state = isReceiving ? "Mail received. Reading it…" : WAITING;
    const text = reachable ? state : "Connection lost. Trying again…";
    // Writing the same text again would have a screen reader repeat it.
    if (this.#progress.textContent !== text) {
      this.#progress.textContent = text;
    }
    this.#timeLeft.textContent = `${counted(Math.max(1, Math.ceil(msLeft / 60_000)), "minute")} left`;
  }

  showEvent(event) {
    if (event.type === "rejected") {
      this.#refusal.replaceChildren(notice("warn", "Your mail was not accepted", paragraph(event.detail)));
    } else if (event.type === "forwarding_confirmation") {
      const advice = paragraph("Go ahead only if you have just set up forwarding to this address.");
      this.#confirmation.replaceChildren(notice("info", event.detail, advice, confirmationParts(event)));
    } else if (event.type === "accepted") {
      this.clearNotice();
    }
  }

  showUnreadable(fileName, error, retry) {
    const title = [el("bdi", {}, fileName), " could not be used"];
    const retryButton = error.isTemporary && button("Try again", retry);
    this.#refusal.replaceChildren(notice("warn", title, paragraph(error.message), retryButton));
  }

  /** A notice that came while another screen was showing has not been read out. */
  repeatNotice() {
    announce(this.#refusal.innerText);
  }

  clearNotice() {
    this.#refusal.replaceChildren();
  }
}

function steps(issuers) {
  const senders = issuers.map((source) => el("li", {}, `${ISSUERS[source].name}: `, el("code", {}, ISSUERS[source].sender)));
  const search = el("details", {}, el("summary", {}, "What to search for"), el("ul", {}, senders));
  return el(
    "ol",
    { class: "steps" },
    step("Find the statement in your mail", `Look for a Consolidated Account Statement from ${anyOf(issuers)}.`, search),
    step("Forward that mail", "Keep its text and its PDF. A reply or a new mail will not work."),
    step("Come back here", "Keep this page open. It moves on by itself."),
  );
}

function step(title, advice, more) {
  return el("li", {}, el("div", {}, el("strong", {}, title), el("p", {}, advice), more));
}

function uploadBox(upload) {
  const picker = el("input", { type: "file", accept: ".pdf,application/pdf", hidden: true });
  picker.addEventListener("change", () => {
    const [pdf] = picker.files;
    // So that choosing the same file again counts as a change.
    picker.value = "";
    if (pdf) {
      upload(pdf);
    }
  });
  return el(
    "div",
    { class: "upload" },
    el("p", {}, "Already have the PDF?", el("span", { class: "mouse-only" }, " Drop it here.")),
    button([icon("upload"), "Choose a PDF"], () => picker.click()),
    picker,
  );
}
