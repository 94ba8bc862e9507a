import { sum } from "./decimal.js";
import { el, svg } from "./dom.js";
import { rupees } from "./format.js";

/** As many as portfolio.css has colours. */
const MOST_SLICES = 8;
const GAP_PERCENT = 0.6;

/** A ring and its legend: by asset class, or by account where there is only one class. Null for a single slice. */
export function allocationView(accounts, insuranceValue) {
  const holdings = accounts.flatMap((account) => account.holdings);
  const byClass = slicesOf([
    ...holdings.map((holding) => ({ name: holding.assetClass, value: holding.value })),
    { name: "Insurance", value: insuranceValue },
  ]);
  const byAccount = slicesOf(accounts);
  const slices = withShares(byClass.length === 1 && byAccount.length > 1 ? byAccount : byClass);
  if (slices.length < 2) {
    return null;
  }
  const legend = el("ul", { class: "legend", "aria-label": "Allocation" }, slices.map(legendRow));
  return el("div", { class: "allocation" }, ring(slices), legend);
}

function slicesOf(items) {
  const values = new Map(items.map((item) => [item.name, []]));
  items.forEach((item) => values.get(item.name).push(item.value));
  const slices = [...values]
    .map(([name, terms]) => ({ name, value: sum(terms) }))
    .filter((slice) => Number(slice.value) > 0)
    .sort((one, other) => Number(other.value) - Number(one.value));
  if (slices.length <= MOST_SLICES) {
    return slices;
  }
  const smallest = slices.splice(MOST_SLICES - 1);
  return [...slices, { name: `${smallest.length} others`, value: sum(smallest.map((slice) => slice.value)) }];
}

function withShares(slices) {
  const total = Number(sum(slices.map((slice) => slice.value)));
  return slices.map((slice) => ({ ...slice, percent: (100 * Number(slice.value)) / total }));
}

function ring(slices) {
  let start = 0;
  const arcs = slices.map(({ percent }, index) => {
    const length = Math.max(percent - GAP_PERCENT, percent / 2);
    const dashes = { pathLength: 100, "stroke-dasharray": `${length} ${100 - length}`, "stroke-dashoffset": -start };
    start += percent;
    return svg("circle", { class: `slice-${index}`, cx: 50, cy: 50, r: 41, ...dashes });
  });
  // The legend says all that the ring shows.
  return svg("svg", { class: "ring", viewBox: "0 0 100 100", "aria-hidden": "true" }, arcs);
}

function legendRow({ name, value, percent }, index) {
  return el(
    "li",
    {},
    el("span", { class: `swatch slice-${index}` }),
    el("span", {}, name),
    el("span", { class: "figure" }, rupees(value)),
    el("span", { class: "figure muted" }, percent < 0.1 ? "<0.1%" : `${percent.toFixed(1)}%`),
  );
}
