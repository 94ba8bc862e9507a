// The rows of the lists that span the tenant. Each leads to its place at its address.

import { badge } from "../common/controls.js";
import { el } from "../common/dom.js";
import { day, line } from "../common/format.js";
import { issuerName } from "../common/issuers.js";
import { eventBadge, refusalReason } from "./events.js";
import { fileBadges } from "./file-state.js";
import { lifetime, linkRow, statusBadge, timeAgo } from "./parts.js";
import { addressLink } from "./routes.js";

export function addressRow(address) {
  return linkRow(addressLink(address.inbound_email_id), {
    title: address.email,
    detail: line(address.reference, address.callback_url ? "Webhook" : "Polling", lifetime(address)),
    marks: statusBadge(address),
    aside: el("time", { class: "hint", datetime: address.created_at }, day(address.created_at)),
  });
}

export function tenantFileRow(file) {
  return fileRow(file, whose(file), file.original_filename);
}

/** For a list in which every file has the same reference. */
export function namedFileRow(file) {
  return fileRow(file, file.original_filename);
}

function fileRow(file, title, subtitle) {
  const whyNot = file.parse_status === "failed" && file.parse_error;
  return linkRow(addressLink(file.inbound_email_id, file.message_id), {
    title,
    detail: line(issuerName(file.cas_type), subtitle, whyNot || file.forwarded_by),
    marks: fileBadges(file),
    aside: timeAgo(file.received_at),
  });
}

export function refusalRow(event) {
  return linkRow(addressLink(event.inbound_email_id, "events"), {
    title: whose(event),
    detail: line(event.forwarded_by && `Forwarded by ${event.forwarded_by}`, event.sender_email && `sent by ${event.sender_email}`) || event.detail,
    marks: badge("plain", refusalReason(event)),
    aside: timeAgo(event.at),
  });
}

export function webhookRow(event) {
  return linkRow(addressLink(event.inbound_email_id, "webhooks"), {
    title: whose(event),
    detail: line(`Attempt ${event.attempt}`, event.detail),
    marks: eventBadge(event.outcome),
    aside: timeAgo(event.at),
  });
}

function whose(item) {
  return item.reference || item.inbound_email_id;
}
