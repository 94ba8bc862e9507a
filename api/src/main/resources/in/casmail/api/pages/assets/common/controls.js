import { announce, el, uniqueId, whileBusy } from "./dom.js";
import { icon } from "./icons.js";

const TONE_ICONS = { good: "check", info: "info", warn: "alert", bad: "alert" };
const COPIED_MS = 2500;

/** The task may be asynchronous; clicks are ignored until it ends. */
export function button(content, task, kind = "") {
  const element = el("button", { type: "button", class: `button ${kind}` }, content);
  element.addEventListener("click", () => whileBusy(element, task));
  return element;
}

/** The tone is good, info, warn or bad. */
export function notice(tone, title, ...content) {
  return el(
    "div",
    { class: `notice ${tone}` },
    icon(TONE_ICONS[tone]),
    el("div", { class: "notice-body" }, el("p", { class: "notice-title" }, title), ...content),
  );
}

export function paragraph(text) {
  return el("p", {}, text);
}

export function disclosure(label, ...content) {
  return el("details", { class: "disclosure" }, el("summary", {}, label), content);
}

export function externalLink(href, content, classes) {
  return el("a", { href, class: classes, target: "_blank", rel: "noopener noreferrer" }, content);
}

/** Where a mail address has to wrap, it does so before the @. */
export function emailParts(email) {
  return email.split(/(?=@)/).map((part) => el("span", { class: "unbroken" }, part));
}

export function badge(tone, text) {
  return el("span", { class: `badge ${tone}` }, text);
}

/** Copies the element's text. Where the browser forbids that, it selects the text for copying by hand. */
export function copyButton(source, label, kind) {
  const caption = el("span", {}, label);
  const copy = async () => {
    const copied = await copyText(source);
    caption.textContent = copied ? "Copied" : "Selected: copy it now";
    announce(caption.textContent);
    setTimeout(() => (caption.textContent = label), COPIED_MS);
  };
  return button([icon("copy"), caption], copy, kind);
}

async function copyText(source) {
  try {
    await navigator.clipboard.writeText(source.textContent);
    return true;
  } catch {
    // Plain HTTP has no clipboard API, and an embedding page may withhold it.
    getSelection().selectAllChildren(source);
    return document.execCommand("copy");
  }
}

/** A control with its label and hint. */
export function field(label, control, hint, wrapper = control) {
  control.id = uniqueId();
  const hintLine = el("p", { class: "hint", id: uniqueId() }, hint);
  control.setAttribute("aria-describedby", hintLine.id);
  return el("div", { class: "field" }, el("label", { for: control.id }, label), wrapper, hintLine);
}

/** A form that shows the message of whatever `submit` throws. */
export function form({ fields, submitLabel, otherButtons = [], submit }) {
  const problem = el("p", { class: "problem", role: "alert" });
  const submitButton = el("button", { class: "button primary" }, submitLabel);
  const onsubmit = (event) => {
    event.preventDefault();
    whileBusy(submitButton, async () => {
      problem.textContent = "";
      try {
        await submit();
      } catch (error) {
        problem.textContent = error.message;
        problem.scrollIntoView({ block: "nearest" });
      }
    });
  };
  const actions = el("div", { class: "actions" }, submitButton, otherButtons);
  return el("form", { class: "stack", onsubmit }, fields, problem, actions);
}
