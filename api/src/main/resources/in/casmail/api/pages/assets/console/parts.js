// Small pieces that several of the console's views use.

import { badge } from "../common/controls.js";
import { el } from "../common/dom.js";
import { moment } from "../common/format.js";
import { icon } from "../common/icons.js";

export function statusBadge(address) {
  if (address.status === "paused") {
    return badge("warn", "Paused");
  }
  return address.inactive ? badge("plain", "Inactive") : badge("good", "Active");
}

export function emptyState(iconName, title, advice, action) {
  const emblem = el("span", { class: "emblem" }, icon(iconName));
  return el("div", { class: "empty" }, emblem, title, el("p", { class: "muted" }, advice), action);
}

export function time(instant) {
  return el("time", { class: "hint", datetime: instant }, moment(instant));
}
