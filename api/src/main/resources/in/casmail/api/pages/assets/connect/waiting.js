import { confirmationParts } from "../common/confirmation.js";
import { button, copyButton, disclosure, emailParts, externalLink, notice, paragraph } from "../common/controls.js";
import { announce, el, setChildren } from "../common/dom.js";
import { counted, day, line } from "../common/format.js";
import { icon } from "../common/icons.js";
import { anyOf, issuerName, ISSUERS } from "../common/issuers.js";
import { forwardingGuide, mailSearch, statementGuide, step, steps } from "./help.js";
import { show, technicalDetails } from "./screens.js";
import { fileAdvice, refusalAdvice } from "./wording.js";

const WAITING = "Waiting for your mail…";

/** The address, the steps, the other ways in, and news of what has come. */
export class WaitingScreen {
  #issuers;
  #lasts;
  #element;
  #progress = el("span", { role: "status" }, WAITING);
  #timeLeft = el("span", { class: "hint" });
  #refusal = el("div", { "aria-live": "polite" });
  #confirmation = el("div", { "aria-live": "polite" });
  #earlier = el("li", { hidden: true });

  constructor({ address, lasts }, issuers, upload) {
    this.#issuers = issuers;
    this.#lasts = lasts;
    const email = el("p", { class: "email" }, emailParts(address.email));
    const progress = el("div", { class: "progress" }, el("span", { class: "pulse" }), this.#progress, this.#timeLeft);
    const goBack = () => this.show();
    const getStatement = () => show(statementGuide(issuers, goBack));
    const automate = () => show(forwardingGuide(address.email, issuers, this.#confirmation, goBack));
    this.#element = el(
      "div",
      { class: "stack", "data-step": 1 },
      el("h1", {}, "Forward your statement to this address"),
      el("div", { class: "address" }, email, copyButton(email, "Copy address", "primary"), progress),
      this.#refusal,
      forwardingSteps(issuers),
      el(
        "ul",
        { class: "ways" },
        this.#earlier,
        !address.require_dkim && uploadWay(upload),
        el("li", {}, way("help", "I don’t have a statement", "Get one for free", getStatement)),
        lasts && el("li", {}, way("repeat", "Forward automatically", "Keep your portfolio up to date", automate)),
      ),
    );
  }

  show() {
    // The forwarding guide borrows it.
    this.#refusal.after(this.#confirmation);
    show(this.#element);
    // A notice that came while another screen was showing has not been read out.
    announce(this.#refusal.innerText);
  }

  /** `msLeft` is infinite at an address that does not run out. */
  showProgress({ reachable, isReceiving, msLeft }) {
    const state = isReceiving ? "Mail received. Reading it…" : WAITING;
    const text = reachable ? state : "Connection lost. Trying again…";
    // Writing the same text again would have a screen reader repeat it.
    if (this.#progress.textContent !== text) {
      this.#progress.textContent = text;
    }
    if (Number.isFinite(msLeft)) {
      this.#timeLeft.textContent = `${counted(Math.max(1, Math.ceil(msLeft / 60_000)), "minute")} left`;
    }
  }

  showEvent(event) {
    if (event.type === "rejected") {
      this.#warn("Your mail was not accepted", paragraph(refusalAdvice(event, this.#issuers)));
    } else if (event.type === "forwarding_confirmation") {
      setChildren(this.#confirmation, this.#lasts ? confirmationNotice(event) : temporaryNotice());
      this.#confirmation.scrollIntoView({ block: "nearest" });
    } else if (event.type === "accepted") {
      this.clearNotice();
    }
  }

  showUnreadable(fileName, error, retry) {
    const title = [el("bdi", {}, fileName), " could not be used"];
    const retryButton = error.isTemporary && error.code !== "TIMEOUT" && button("Try again", retry);
    this.#warn(title, paragraph(fileAdvice(error, this.#issuers)), retryButton, technicalDetails(error.message));
  }

  showAddressChanged() {
    this.#warn("Your earlier address has expired", paragraph("If you sent your statement there, please forward it to this one."));
  }

  /** Offers a file that the address holds already, in place of the one offered before. */
  showEarlier(file, open) {
    const about = line(issuerName(file.cas_type), `received ${day(new Date(file.received_at).toLocaleDateString("sv"))}`);
    this.#earlier.hidden = false;
    setChildren(this.#earlier, way("file", "Open your last statement", about, open));
  }

  clearNotice() {
    this.#refusal.replaceChildren();
  }

  #warn(title, ...content) {
    setChildren(this.#refusal, notice("warn", title, ...content));
  }
}

function confirmationNotice(event) {
  const advice = paragraph("Go ahead only if you have just set up forwarding to this address.");
  return notice("info", "Confirm automatic forwarding", advice, confirmationParts(event));
}

function temporaryNotice() {
  const advice = "It lasts only for this visit. Open the statement’s mail and use Forward instead.";
  return notice("info", "This address cannot be used for automatic forwarding", paragraph(advice));
}

function forwardingSteps(issuers) {
  const senders = issuers.map((source) => el("li", {}, `${ISSUERS[source].name}: `, el("code", {}, ISSUERS[source].sender)));
  const gmail = `https://mail.google.com/mail/#search/${encodeURIComponent(mailSearch(issuers))}`;
  const search = disclosure("What to search for", el("ul", {}, senders), externalLink(gmail, "Search in Gmail", "mouse-only"));
  return steps(
    step("Find the statement in your mail", `Look for a Consolidated Account Statement from ${anyOf(issuers)}.`, search),
    step("Forward that mail", "Keep its text and its PDF, then come back. This page keeps your place."),
  );
}

function way(iconName, title, detail, choose) {
  const words = el("span", {}, el("strong", {}, title), el("small", {}, detail));
  return el("button", { type: "button", onclick: choose }, icon(iconName), words, icon("forward"));
}

function uploadWay(upload) {
  const picker = el("input", { type: "file", accept: ".pdf,application/pdf", hidden: true });
  picker.addEventListener("change", () => {
    const [pdf] = picker.files;
    // So that choosing the same file again counts as a change.
    picker.value = "";
    if (pdf) {
      upload(pdf);
    }
  });
  const detail = ["If you have saved it already", el("span", { class: "mouse-only" }, ". Or drop it here.")];
  return el("li", {}, way("upload", "Choose a PDF", detail, () => picker.click()), picker);
}
