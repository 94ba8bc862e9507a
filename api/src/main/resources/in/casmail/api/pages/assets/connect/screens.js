import { button, disclosure, paragraph } from "../common/controls.js";
import { openForm } from "../common/dialog.js";
import { announce, el, focusHeading } from "../common/dom.js";
import { icon } from "../common/icons.js";
import { passwordForm } from "../common/password-form.js";

/** A screen's `data-step`, from 1 to 3, fills the bar under the header. */
export function show(screen) {
  const main = document.getElementById("screen");
  main.replaceChildren(screen);
  main.scrollTop = 0;
  announce("");
  document.querySelector("header").style.setProperty("--step", screen.dataset.step ?? 0);
  focusHeading(screen);
  screen.querySelector("input[type=password]")?.focus();
}

export function busyScreen(title, step) {
  return el("div", { class: "stack centred", "data-step": step }, el("span", { class: "spinner" }), el("h1", {}, title));
}

export function messageScreen(iconName, title, message, ...more) {
  const emblem = el("span", { class: "emblem" }, icon(iconName));
  return el("div", { class: "stack centred" }, emblem, el("h1", {}, title), el("p", { class: "muted" }, message), more);
}

export function endingScreen({ icon: iconName, title, message, technical }, action) {
  const screen = messageScreen(iconName, title, message, action, technical && technicalDetails(technical));
  screen.classList.add("ending");
  return screen;
}

export function technicalDetails(text) {
  const details = disclosure("Technical details", paragraph(text));
  details.classList.add("hint");
  return details;
}

export function passwordScreen(statement, unlock, skip) {
  return el(
    "div",
    { class: "stack", "data-step": 2 },
    el("span", { class: "emblem" }, icon("lock")),
    el("h1", {}, "Your statement needs its password"),
    el("p", { class: "muted" }, el("bdi", { class: "file-name" }, statement.name), " is locked."),
    passwordForm(statement.issuer, unlock, [button("Use another statement", skip)]),
    el("p", { class: "hint" }, "The password is used once to open the PDF, and is not stored."),
  );
}

/** Resolves to whether the investor wants the import that this tab began. */
export function askToResume() {
  return new Promise((answer) => {
    const message = "An import was begun in this tab and not finished. Continue it only if it was yours.";
    const choice = (label, resumes, kind) => {
      const choose = () => {
        show(busyScreen("Getting your address ready…"));
        answer(resumes);
      };
      return button(label, choose, kind);
    };
    const buttons = el("div", { class: "actions" }, choice("Continue", true, "primary"), choice("Start again", false));
    show(messageScreen("repeat", "Continue where you left off?", message, buttons));
  });
}

export function askToLeave(isDiscarded, leave) {
  if (document.querySelector("dialog[open]")) {
    return;
  }
  const [title, consequence, submitLabel] = isDiscarded
    ? ["Discard your statement?", "If you close now it is deleted, and you will have to send it again.", "Discard"]
    : ["Leave without finishing?", "It stays at your address for now, so you can come back to it.", "Leave"];
  const fields = [el("p", { class: "muted" }, `A statement that you sent has not been imported yet. ${consequence}`)];
  openForm(title, { fields, submitLabel, cancelLabel: "Keep going", submit: leave, isDestructive: isDiscarded });
}
