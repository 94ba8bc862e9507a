import { el } from "../common/dom.js";
import { grouped, line, shortDay } from "../common/format.js";

const DAY_MS = 24 * 60 * 60_000;

/** From the foot of a bar upwards. */
const OUTCOMES = Object.entries({
  ok: "Reconciled",
  mismatch: "Mismatch",
  password_required: "Locked",
  failed: "Failed",
  rejected: "Refused",
});

/** A bar for each of the last `length` days in UTC, stacked by outcome, and the totals as its legend. */
export function outcomesChart(days, length) {
  const byDate = new Map(days.map((counts) => [counts.date, counts]));
  const today = Math.max(Date.now(), ...days.map(({ date }) => Date.parse(date)));
  const bars = Array.from({ length }, (_, index) => {
    const date = new Date(today - (length - 1 - index) * DAY_MS).toISOString().slice(0, 10);
    const counts = OUTCOMES.map(([name]) => Number(byDate.get(date)?.[name] ?? 0));
    return { date, counts, total: counts.reduce((sum, count) => sum + count) };
  });
  const tallest = Math.max(1, ...bars.map((bar) => bar.total));
  const legend = OUTCOMES.map(([name, label], index) =>
    el(
      "li",
      {},
      el("span", { class: `swatch outcome-${name}` }),
      el("span", {}, label),
      el("strong", { class: "figure" }, grouped(String(bars.reduce((sum, bar) => sum + bar.counts[index], 0)))),
    ),
  );
  return [
    el("p", { class: "axis", "aria-hidden": "true" }, `${grouped(String(tallest))} a day`),
    el("div", { class: "bars" }, bars.map((bar) => barView(bar, tallest))),
    el("p", { class: "axis", "aria-hidden": "true" }, [bars[0], bars.at(-1)].map(({ date }) => el("span", {}, shortDay(date)))),
    el("ul", { class: "legend totals", "aria-label": "Outcomes" }, legend),
  ];
}

function barView({ date, counts, total }, tallest) {
  const words = OUTCOMES.map(([, label], index) => counts[index] > 0 && `${label} ${counts[index]}`);
  const description = `${shortDay(date)}: ${total > 0 ? line(...words) : "nothing"}`;
  const pieces = OUTCOMES.map(
    ([name], index) => counts[index] > 0 && el("span", { class: `outcome-${name}`, "--share": counts[index] / tallest }),
  );
  return el("div", { role: "img", "aria-label": description, title: description }, pieces);
}
