import { el } from "./dom.js";
import { isNegative, isZero } from "./decimal.js";
import { signed } from "./format.js";

/** A change or a return, with its sign and in its colour. `format` writes the digits. */
export function movement(decimal, format) {
  const direction = isNegative(decimal) ? "loss" : "gain";
  return el("span", { class: isZero(decimal) ? "muted" : direction }, signed(decimal, format));
}

/**
 * Finds a folio's scheme among a portfolio's positions, and gives its yearly return or null. A position that stands
 * at other units or another value comes from another statement, so its return is not this holding's.
 */
export function returnOf(portfolio, { folio, isin, name, units, value }) {
  const isSame = (position) =>
    position.kind === "folio" &&
    position.account === folio?.split("/")[0].trim() &&
    (isin ? position.isin === isin : position.name === name) &&
    Number(position.units) === Number(units) &&
    Number(position.value) === Number(value);
  return portfolio?.positions.find(isSame)?.xirr ?? null;
}
