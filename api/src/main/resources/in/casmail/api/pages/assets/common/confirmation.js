import { externalLink } from "./controls.js";
import { el } from "./dom.js";

/** The code and the link of a forwarding confirmation. Both come from a mail, so only an https link is offered. */
export function confirmationParts({ code, url }) {
  const target = httpsUrl(url);
  const link = target && externalLink(target.href, `Confirm at ${target.host}`);
  return [
    code ? el("p", {}, "Confirmation code: ", el("code", {}, code)) : null,
    link && el("p", {}, link, " (opens a new tab)"),
    !code && !link && el("p", {}, "The mail held no code, and no link that is safe to open."),
  ];
}

function httpsUrl(text) {
  try {
    const url = new URL(text);
    return url.protocol === "https:" ? url : null;
  } catch {
    return null;
  }
}
