import { confirmationParts } from "../common/confirmation.js";
import { badge, paragraph } from "../common/controls.js";
import { el } from "../common/dom.js";
import { line, moment } from "../common/format.js";
import { time } from "./parts.js";

/** The tone and the word for each type of event and each outcome of a webhook attempt. */
const BADGES = {
  accepted: ["good", "Accepted"],
  rejected: ["bad", "Rejected"],
  duplicate: ["plain", "Duplicate"],
  forwarding_confirmation: ["info", "Confirmation"],
  delivered: ["good", "Delivered"],
  retrying: ["warn", "Retrying"],
  gave_up: ["bad", "Gave up"],
};

export function eventRow(event) {
  const particulars = line(
    event.reason,
    event.forwarded_by && `forwarded by ${event.forwarded_by}`,
    event.sender_email && `sent by ${event.sender_email}`,
  );
  return row(event.type, event, particulars, event.type === "forwarding_confirmation" && confirmationParts(event));
}

export function attemptRow(event) {
  const particulars = line(
    `Attempt ${event.attempt}`,
    event.next_attempt_at && `next at ${moment(event.next_attempt_at)}`,
    event.webhook_id,
    ...event.message_ids,
  );
  return row(event.outcome, event, particulars);
}

function row(kind, event, particulars, more) {
  const [tone, word] = BADGES[kind] ?? ["plain", kind];
  return el(
    "li",
    { class: "event" },
    badge(tone, word),
    el("div", {}, paragraph(event.detail), el("small", {}, particulars), more),
    time(event.at),
  );
}
