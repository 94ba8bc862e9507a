// The two guides: getting a statement, and having each month's forwarded.

import { button, copyButton, emailParts, externalLink } from "../common/controls.js";
import { el } from "../common/dom.js";
import { icon } from "../common/icons.js";
import { anyOf, ISSUERS } from "../common/issuers.js";

export function steps(...items) {
  return el("ol", { class: "steps" }, items);
}

export function step(title, advice, more) {
  return el("li", {}, el("div", {}, el("strong", {}, title), el("p", {}, advice), more));
}

/** A Gmail search for statements. An issuer's other mails, which may hold one-time codes, have no attachment. */
export function mailSearch(issuers) {
  return `from:(${issuers.map((issuer) => ISSUERS[issuer].sender).join(" OR ")}) has:attachment`;
}

/** What to choose on a registrar's form, so that the statement holds the whole history. */
export function orderingChoices() {
  const choice = (name, value, why) => el("div", {}, el("dt", {}, name), el("dd", {}, el("strong", {}, value), el("small", {}, why)));
  return el(
    "dl",
    { class: "choices" },
    choice("Type", "Detailed", "A summary has no transactions."),
    choice("Period", "From before your first investment", "Choose a specific period, up to today."),
    choice("Folios", "With zero balance folios", "Funds that you have sold count too."),
  );
}

export function statementGuide(issuers, goBack) {
  const registrars = issuers.filter((issuer) => ISSUERS[issuer].isRegistrar);
  const depositories = issuers.filter((issuer) => !ISSUERS[issuer].isRegistrar);
  const fundAdvice = `One statement from ${anyOf(registrars)} covers all funds held under your email. On the form, choose:`;
  const dematAdvice = `${anyOf(depositories)} mails you one after each month in which you trade. You can also get it with your PAN and demat account number.`;
  return guide(
    "Get your statement",
    goBack,
    el("p", { class: "muted" }, "It is free. When it comes, forward the mail or choose its PDF here."),
    registrars.length > 0 && source("Mutual funds", fundAdvice, registrars, orderingChoices()),
    depositories.length > 0 && source("Shares and funds in demat", dematAdvice, depositories),
  );
}

/** `confirmation` is the place where Gmail's request shows. */
export function forwardingGuide(email, issuers, confirmation, goBack) {
  return guide(
    "Forward every statement automatically",
    goBack,
    el("p", { class: "muted" }, "Set this up once, in Gmail on a computer. The rest of your mail stays with you."),
    steps(
      step("Add this address", "It goes in Settings, under Forwarding.", copyable(emailParts(email))),
      step("Confirm it here", "Gmail’s request shows on this page. Leave forwarding of all mail switched off.", confirmation),
      step("Make a filter", "Search for this, create a filter, and have it forward to the address.", copyable(mailSearch(issuers))),
    ),
  );
}

function copyable(text) {
  const code = el("code", {}, text);
  return el("div", { class: "copyable" }, code, copyButton(code, "Copy"));
}

function guide(title, goBack, ...content) {
  const back = button([icon("back"), "Back"], goBack, "quiet back");
  return el("div", { class: "stack guide", "data-step": 1 }, back, el("h1", {}, title), content);
}

function source(title, advice, issuers, choices) {
  const links = issuers.map((issuer) => externalLink(ISSUERS[issuer].site, [`Ask ${ISSUERS[issuer].name}`, icon("external")], "button"));
  return el(
    "section",
    { class: "source" },
    el("h2", {}, title),
    el("p", { class: "muted" }, advice),
    choices,
    el("div", { class: "actions" }, links),
  );
}
