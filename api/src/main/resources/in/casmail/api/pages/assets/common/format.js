const NOT_PRINTED = "—";
const MINUS = "−";

const DAY = new Intl.DateTimeFormat("en-IN", { day: "numeric", month: "short", year: "numeric", timeZone: "UTC" });
const MOMENT = new Intl.DateTimeFormat("en-IN", { dateStyle: "medium", timeStyle: "medium" });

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

/** A calendar date, which is the same in every time zone. */
export function day(date) {
  return DAY.format(new Date(date));
}

export function moment(time) {
  return MOMENT.format(new Date(time));
}

export function counted(count, noun) {
  return `${grouped(String(count))}\u00a0${noun}${Number(count) === 1 ? "" : "s"}`;
}

/** Joins what is known. */
export function line(...parts) {
  return parts.filter(Boolean).join(" · ");
}
