import { badge } from "../common/controls.js";

const STATES = {
  password_required: ["warn", "Needs password"],
  failed: ["bad", "Failed"],
  ok: ["good", "Reconciled"],
  mismatch: ["bad", "Mismatch"],
};

/** One of `ok`, `mismatch`, `password_required` and `failed`. */
export function stateOf(file) {
  return file.reconciliation_status ?? file.parse_status;
}

export function stateBadge(state) {
  return badge(...STATES[state]);
}

/** A mismatch also says whether it touches the holdings. */
export function fileBadges(file) {
  const state = stateOf(file);
  const holdings = file.holdings_status === "ok" ? badge("good", "Holdings add up") : badge("plain", "Holdings in doubt");
  return [state === "mismatch" && holdings, stateBadge(state)];
}
