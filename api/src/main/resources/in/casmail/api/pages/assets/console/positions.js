import { difference, isZero } from "../common/decimal.js";
import { el } from "../common/dom.js";
import { counted, day, line, NOT_PRINTED, percent, rupees, signed } from "../common/format.js";
import { column, heading, table } from "../common/holdings.js";
import { movement } from "../common/returns.js";
import { reasonLabel } from "./withheld.js";

const KINDS = { folio: "Folio", demat: "Demat", nps: "PRAN" };

const NOT_COUNTED = {
  closed: "Closed",
  unlisted: "Missing from a later statement",
  in_demat: "Counted in its demat account",
};

/** What is held, and apart from it what is no part of the total. */
export function positionTables(positions, total) {
  const held = positions.filter((position) => position.status === "held");
  const others = positions.filter((position) => position.status !== "held");
  return [
    positionTable("Held", "A change includes purchases and sales", held, rupees(total)),
    positionTable("Not in the total", "Closed, no longer listed, or counted elsewhere", others),
  ];
}

function positionTable(name, detail, positions, total) {
  const columns = [column("Position"), column("Value", "figure"), column("Change", "figure wide-only"), column("XIRR", "figure wide-only")];
  return positions.length > 0 && table(name, heading(name, detail, total), columns, positions.map(positionRow));
}

function positionRow(position) {
  const { kind, account, isin, name, status, units, value, valued_on: valuedOn, xirr, no_xirr: reason } = position;
  const about = line(NOT_COUNTED[status], `${KINDS[kind]} ${account}`, isin, valuedOn && `valued ${day(valuedOn)}`);
  // On a phone the last two columns become lines under the name.
  const narrowLines = [
    position.previous && el("small", { class: "narrow-only" }, valueChange(position), " ", sinceWhen(position)),
    el("small", { class: "narrow-only" }, xirr === null ? `No return: ${reasonLabel(reason)}` : [movement(xirr, percent), " a year"]),
  ];
  return el(
    "tr",
    {},
    el("th", { scope: "row" }, name ?? "Unnamed holding", el("small", {}, about), narrowLines),
    el("td", { class: "figure" }, rupees(value), units && el("small", {}, counted(units, "unit"))),
    el("td", { class: "figure wide-only" }, valueChange(position), position.previous && el("small", {}, sinceWhen(position))),
    el("td", { class: "figure wide-only" }, xirr === null ? el("small", {}, reasonLabel(reason)) : movement(xirr, percent)),
  );
}

function valueChange({ value, previous }) {
  return value && previous?.value ? movement(difference(value, previous.value), rupees) : NOT_PRINTED;
}

/** With the change in units, if there is one. */
function sinceWhen({ units, previous }) {
  const change = units && previous.units && difference(units, previous.units);
  const unitChange = change && !isZero(change) && signed(change, (count) => counted(count, "unit"));
  return line(previous.valued_on && `since ${day(previous.valued_on)}`, unitChange);
}

/** The totals of realised gains, by year. */
export function gainsTable({ totals }) {
  const name = "Realised gains";
  const amount = (decimal) => el("td", { class: "figure" }, decimal === null ? el("small", {}, "Not known") : movement(decimal, rupees));
  const rows = totals.map((total) => {
    const kind = line(total.class ?? "unknown tax class", total.term && `${total.term} term`, total.pan);
    return el("tr", {}, el("th", { scope: "row" }, total.year, el("small", {}, kind)), amount(total.gain), amount(total.taxable_gain));
  });
  const columns = [column("Year"), column("Gain", "figure"), column("Taxable", "figure")];
  return rows.length > 0 && table(name, heading(name, "First in, first out. These are gains, not tax."), columns, rows);
}
