import { disclosure } from "../common/controls.js";
import { el, svg } from "../common/dom.js";
import { day, rupees } from "../common/format.js";

/** The portfolio's value at each statement's date, on a scale from zero. It takes two dates to draw a line. */
export function valueChart(timeline) {
  if (timeline.length < 2) {
    return el("p", { class: "hint" }, "A chart of the value appears once there are statements of two dates.");
  }
  const [first, last] = [timeline[0], timeline.at(-1)];
  const highest = timeline.reduce((most, point) => (Number(point.value) > Number(most.value) ? point : most));
  const span = Date.parse(last.date) - Date.parse(first.date);
  const points = timeline.map(({ date, value }) => ({
    x: (100 * (Date.parse(date) - Date.parse(first.date))) / span,
    y: 100 - (100 * Number(value)) / (Number(highest.value) || 1),
    words: `${day(date)}: ${rupees(value)}`,
  }));
  const path = points.map(({ x, y }) => `${x},${y}`).join(" ");
  const drawing = svg(
    "svg",
    { viewBox: "0 0 100 100", preserveAspectRatio: "none" },
    svg("polygon", { points: `0,100 ${path} 100,100` }),
    svg("polyline", { points: path }),
  );
  const dots = points.map(({ x, y, words }) => el("span", { "--x": `${x}%`, "--y": `${y}%`, title: words }));
  // The list says all that the drawing shows.
  return el(
    "div",
    { class: "value-chart" },
    el("p", { class: "axis", "aria-hidden": "true" }, rupees(highest.value)),
    el("div", { class: "plot", "aria-hidden": "true" }, drawing, dots),
    el("p", { class: "axis", "aria-hidden": "true" }, el("span", {}, day(first.date)), el("span", {}, day(last.date))),
    disclosure("Value by date", el("ul", {}, points.map(({ words }) => el("li", {}, words)))),
  );
}
