import { isNegative, isZero } from "./decimal.js";

export const NOT_PRINTED = "—";
const MINUS = "−";

const DAY = new Intl.DateTimeFormat("en-IN", { day: "numeric", month: "short", year: "numeric", timeZone: "UTC" });
const MOMENT = new Intl.DateTimeFormat("en-IN", { dateStyle: "medium", timeStyle: "medium" });
const SHORT_DAY = new Intl.DateTimeFormat("en-IN", { day: "numeric", month: "short", timeZone: "UTC" });

/** Groups in lakhs and crores, as in 1,23,45,678.90, and changes no digit. */
export function grouped(decimal, symbol = "") {
  if (decimal === null) {
    return NOT_PRINTED;
  }
  const [, sign, whole, rest] = /^(-?)(\d*)(.*)$/.exec(decimal);
  return (sign && MINUS) + symbol + whole.replace(/\B(?=(\d\d)*\d{3}$)/g, ",") + rest;
}

export function rupees(decimal) {
  return grouped(decimal, "₹");
}

export function percent(decimal) {
  return `${grouped(decimal)}%`;
}

/** With a plus before what is above zero. `format` writes the digits. */
export function signed(decimal, format) {
  return isNegative(decimal) || isZero(decimal) ? format(decimal) : `+${format(decimal)}`;
}

/** A calendar date, which is the same in every time zone. */
export function day(date) {
  return DAY.format(new Date(date));
}

export function shortDay(date) {
  return SHORT_DAY.format(new Date(date));
}

export function moment(time) {
  return MOMENT.format(new Date(time));
}

export function counted(count, noun, plural = `${noun}s`) {
  return `${grouped(String(count))}\u00a0${Number(count) === 1 ? noun : plural}`;
}

/** Joins what is known. */
export function line(...parts) {
  return parts.filter(Boolean).join(" · ");
}
