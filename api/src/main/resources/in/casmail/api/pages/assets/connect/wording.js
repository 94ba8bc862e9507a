// What went wrong, in an investor's words. The server's own sentence is for developers, and goes in `technical`.

import { anyOf } from "../common/issuers.js";

const ADDRESS_FULL = "This address has no room for more statements. Please contact the app’s support.";

export const EXPIRED = {
  code: "SESSION_TIMEOUT",
  icon: "clock",
  title: "This address has expired",
  message: "Addresses last only a short while, and mail to this one is now refused.",
  restartLabel: "Get a new address",
};

export function badOptions(technical) {
  const message = "The app that sent you here has not set it up correctly. Please go back and try again.";
  return { code: "INVALID_OPTIONS", icon: "alert", title: "This page cannot start", message, technical };
}

/** Why the page cannot go on. */
export function endingFor(error, { inboundEmailId }) {
  if (error.isBadCredential) {
    const message = "Please close this page and start again from the app.";
    return { code: "INVALID_TOKEN", icon: "clock", title: "This session has ended", message };
  }
  if (error.status === 404) {
    return inboundEmailId ? badOptions("inboundEmailId names no address that this token reaches.") : EXPIRED;
  }
  if (error instanceof RangeError || error.status === 400 || error.status === 403) {
    return badOptions(error.message);
  }
  return {
    code: "UNAVAILABLE",
    icon: "alert",
    title: "Something went wrong",
    message: "We could not get your address ready. Check your connection, and try again in a moment.",
    technical: error.message,
    restartLabel: "Try again",
  };
}

/** Why a mail was refused. */
export function refusalAdvice({ reason, detail }, issuers) {
  const from = anyOf(issuers);
  const advice = {
    unknown_sender: `It did not look like a statement from ${from}. Open the mail that they sent you and use Forward, keeping its text and its PDF.`,
    no_pdf: "It came without the PDF. Forward it again, and keep the attachment.",
    source_not_allowed: onlyFrom(issuers),
    dkim_required: "We could not confirm who issued it. Use “Forward as attachment”, which keeps the issuer’s signature.",
    auto_reply: "It looked like an automatic reply. Forward the statement’s own mail.",
    too_large: "It was too large. Forward one statement at a time, with nothing else attached.",
    paused: "This address is not taking mail just now. Your mail provider will try again later.",
    address_full: ADDRESS_FULL,
  };
  return advice[reason] ?? detail;
}

/** Why a PDF cannot be used. */
export function fileAdvice(error, issuers) {
  const from = anyOf(issuers);
  const advice = {
    INVALID_PDF: "It is not a PDF, or it is damaged. Save the statement from its mail again, and use that file.",
    UNSUPPORTED_FORMAT: `It is not a statement that we can read. Use the original PDF from ${from}, not a scan, a photo or a broker’s report.`,
    FILE_TOO_LARGE: "It is too large. Ask for a statement that covers a shorter period.",
    TIMEOUT: "It took too long to read. Ask for a statement that covers a shorter period.",
    source_not_allowed: onlyFrom(issuers),
    dkim_required: "Statements are taken only by mail here. Forward the mail that it came in.",
    paused: "Statements are not being taken just now. Please try again later.",
    address_full: ADDRESS_FULL,
  };
  const otherwise = error.isTemporary
    ? "We could not read it just now. Check your connection and try again."
    : `We could not read it. It may be damaged, or not a Consolidated Account Statement from ${from}.`;
  return advice[error.reason ?? error.code] ?? otherwise;
}

function onlyFrom(issuers) {
  return `Only a statement from ${anyOf(issuers)} can be used here.`;
}
