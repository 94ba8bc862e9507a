// Small pieces that several of the console's views use.

import { badge, button, notice } from "../common/controls.js";
import { el, setChildren } from "../common/dom.js";
import { counted, moment } from "../common/format.js";
import { icon } from "../common/icons.js";

const AGO = new Intl.RelativeTimeFormat("en-IN", { style: "short" });
const MINUTES_IN = { day: 1440, hour: 60, minute: 1 };

export function statusBadge(address) {
  if (address.status === "paused") {
    return badge("warn", "Paused");
  }
  return address.inactive ? badge("plain", "Inactive") : badge("good", "Active");
}

export function lifetime({ keep_days: keepDays, callback_url: callbackUrl }) {
  if (keepDays) {
    return `Keeps files ${counted(keepDays, "day")}`;
  }
  return callbackUrl ? "Lasts until deleted" : "Expires when idle";
}

export function emptyState(iconName, title, advice, action) {
  const emblem = el("span", { class: "emblem" }, icon(iconName));
  return el("div", { class: "empty" }, emblem, title, el("p", { class: "muted" }, advice), action);
}

export function time(instant) {
  return el("time", { class: "hint", datetime: instant }, moment(instant));
}

export function timeAgo(instant) {
  const minutes = (Date.now() - Date.parse(instant)) / 60_000;
  const [unit, size] = Object.entries(MINUTES_IN).find(([, least]) => minutes >= least) ?? [];
  const text = unit ? AGO.format(-Math.floor(minutes / size), unit) : "just now";
  return el("time", { class: "hint", datetime: instant, title: moment(instant) }, text);
}

/** A row of a list that leads somewhere. */
export function linkRow(href, { title, detail, marks, aside }) {
  const words = el("span", { class: "words" }, el("strong", {}, title), el("small", {}, detail));
  return el("li", {}, el("a", { class: "link-row", href }, words, el("span", { class: "marks" }, marks), aside));
}

export function pageHeading(title, ...actions) {
  return el("div", { class: "page-heading" }, el("h1", {}, title), el("div", { class: "actions" }, actions));
}

export function section(title, content, action) {
  return el("section", { class: "card flush" }, el("div", { class: "card-heading" }, el("h2", {}, title), action), content);
}

/** The place where a view's buttons say how they fared. */
export class Outcome {
  element = el("div", { "aria-live": "polite" });

  show(tone, title, ...content) {
    setChildren(this.element, notice(tone, title, ...content));
  }

  async attempt(task) {
    setChildren(this.element);
    try {
      await task();
    } catch (error) {
      this.show("bad", error.message);
    }
  }

  button(label, task, kind) {
    return button(label, () => this.attempt(task), kind);
  }
}
