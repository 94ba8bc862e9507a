import { button } from "../common/controls.js";
import { el, focusHeading } from "../common/dom.js";
import { icon } from "../common/icons.js";
import { passwordForm } from "../common/password-form.js";
import { portfolioView } from "../common/portfolio.js";

export function show(screen) {
  const main = document.getElementById("screen");
  main.replaceChildren(screen);
  main.scrollTop = 0;
  focusHeading(screen);
  screen.querySelector("input[type=password]")?.focus();
}

export function busyScreen(title) {
  return el("div", { class: "stack centred" }, el("span", { class: "spinner" }), el("h1", {}, title));
}

export function endScreen(iconName, title, message, action) {
  return el(
    "div",
    { class: "stack centred" },
    el("span", { class: "emblem" }, icon(iconName)),
    el("h1", {}, title),
    el("p", { class: "muted" }, message),
    action,
  );
}

export function passwordScreen(statement, unlock, skip) {
  return el(
    "div",
    { class: "stack" },
    el("span", { class: "emblem" }, icon("lock")),
    el("h1", {}, "Your statement needs its password"),
    el("p", { class: "muted" }, el("bdi", { class: "file-name" }, statement.name), " is locked."),
    passwordForm(statement.issuer, unlock, [button("Use another statement", skip)]),
    el("p", { class: "hint" }, "The password is used once to open the PDF, and is not stored."),
  );
}

export function portfolioScreen(json, buttons) {
  return el(
    "div",
    { class: "stack" },
    el("h1", {}, "Your portfolio"),
    portfolioView(json),
    el("div", { class: "actions pinned" }, buttons),
  );
}
