import { confirmationParts } from "../common/confirmation.js";
import { badge, paragraph } from "../common/controls.js";
import { el } from "../common/dom.js";
import { line, moment } from "../common/format.js";
import { Outcome, time } from "./parts.js";

/** The tone and the word for each type of event and each outcome of a webhook attempt. */
const BADGES = {
  accepted: ["good", "Accepted"],
  rejected: ["bad", "Refused"],
  duplicate: ["plain", "Duplicate"],
  parsed: ["info", "Parsed"],
  forwarding_confirmation: ["info", "Confirmation"],
  delivered: ["good", "Delivered"],
  retrying: ["warn", "Retrying"],
  gave_up: ["bad", "Gave up"],
};

const REASONS = {
  unknown_sender: "Unknown sender",
  source_not_allowed: "Issuer not allowed",
  dkim_required: "Not signed",
  no_pdf: "No PDF",
  auto_reply: "Automatic reply",
  paused: "Address paused",
  too_large: "Too large",
  address_full: "Address full",
};

export function eventBadge(kind) {
  return badge(...(BADGES[kind] ?? ["plain", kind]));
}

export function refusalReason({ reason }) {
  return REASONS[reason] ?? reason;
}

export function eventRow(event) {
  const particulars = line(
    event.reason,
    event.forwarded_by && `forwarded by ${event.forwarded_by}`,
    event.sender_email && `sent by ${event.sender_email}`,
  );
  return row(event.type, event, particulars, event.type === "forwarding_confirmation" && confirmationParts(event));
}

export function attemptRow(event, replay) {
  const particulars = line(
    `Attempt ${event.attempt}`,
    event.next_attempt_at && `next at ${moment(event.next_attempt_at)}`,
    event.webhook_id,
    ...event.message_ids,
  );
  return row(event.outcome, event, particulars, event.outcome === "gave_up" && replayParts(replay));
}

function replayParts(replay) {
  const outcome = new Outcome();
  return el("div", { class: "stack replay" }, replayButton("Replay", outcome, replay), outcome.element);
}

export function replayButton(label, outcome, replay) {
  return outcome.button(label, async () => outcome.show("good", `The webhook is queued as ${(await replay()).webhook_id}`));
}

function row(kind, event, particulars, more) {
  return el(
    "li",
    { class: "event" },
    eventBadge(kind),
    el("div", {}, paragraph(event.detail), el("small", {}, particulars), more),
    time(event.at),
  );
}
