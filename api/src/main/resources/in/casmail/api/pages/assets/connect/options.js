import { ISSUERS } from "../common/issuers.js";

const MINUTE_MS = 60_000;

/** Fills in the defaults, or throws an error that names the bad option. The API checks `reference` and `metadata`. */
export function checkOptions(given) {
  const { accessToken, inboundEmailId, allowedSources, reference, metadata, pollIntervalMs, sessionTimeoutMs } = given;
  if (typeof accessToken !== "string" || !/^at_[!-~]+$/.test(accessToken)) {
    throw new Error("accessToken must be an access token (at_…), and never an API key.");
  }
  if (!/^(ie_\w+)?$/.test(inboundEmailId ?? "")) {
    throw new Error("inboundEmailId must be the id of an address (ie_…).");
  }
  return {
    accessToken,
    inboundEmailId: inboundEmailId || null,
    requireConfirmation: Boolean(given.requireConfirmation),
    allowedSources: sources(allowedSources ?? []),
    reference,
    metadata,
    pollIntervalMs: duration("pollIntervalMs", pollIntervalMs ?? 3000, 100, MINUTE_MS),
    sessionTimeoutMs: duration("sessionTimeoutMs", sessionTimeoutMs ?? 30 * MINUTE_MS, 1000, 60 * MINUTE_MS),
  };
}

function sources(given) {
  const known = Object.keys(ISSUERS);
  if (!Array.isArray(given) || !given.every((source) => known.includes(source))) {
    throw new Error(`allowedSources must be a list of ${known.join(", ")}.`);
  }
  return [...new Set(given)];
}

function duration(name, given, least, most) {
  const milliseconds = Number(given);
  if (!(milliseconds >= least && milliseconds <= most)) {
    throw new Error(`${name} must be a number from ${least} to ${most}.`);
  }
  return milliseconds;
}
