import { notice } from "../common/controls.js";
import { el, setChildren } from "../common/dom.js";
import { counted, line, percent, rupees } from "../common/format.js";
import { heading } from "../common/holdings.js";
import { movement } from "../common/returns.js";
import { stateBadge } from "./file-state.js";
import { emptyState, Outcome } from "./parts.js";
import { gainsTable, positionTables } from "./positions.js";
import { valueChart } from "./value-chart.js";
import { reasonAdvice, reasonLabel } from "./withheld.js";

/** The one portfolio of all the statements at an address. */
export class PortfolioTab {
  name = "portfolio";
  tab = el("button", {}, "Portfolio");
  #api;
  #addressId;
  #isStale = true;
  #outcome = new Outcome();
  #content = el("div", { class: "portfolio stack" });
  panel = el("div", { class: "stack padded" }, this.#outcome.element, this.#content);

  constructor(api, addressId) {
    this.#api = api;
    this.#addressId = addressId;
  }

  markStale() {
    this.#isStale = true;
  }

  /** The server reads every statement for it, so it is asked only while the tab shows and the files have changed. */
  async refresh() {
    if (this.#isStale && !this.panel.hidden) {
      this.#isStale = false;
      await this.#outcome.attempt(async () => {
        const [portfolio, gains] = await Promise.all([this.#api.portfolio(this.#addressId), this.#api.gains(this.#addressId)]);
        setChildren(this.#content, portfolioParts(portfolio, gains));
      });
    }
  }
}

function portfolioParts(portfolio, gains) {
  const unused = portfolio.statements.filter((statement) => !statement.used);
  const usedCount = portfolio.statements.length - unused.length;
  const leftOut = unused.length > 0 && leftOutNotice(unused);
  if (usedCount === 0) {
    return [leftOut, emptyState("trend", el("strong", {}, "No portfolio yet"), "It is made of the statements here that reconcile.")];
  }
  return [
    leftOut,
    el("div", { class: "overview" }, headline(portfolio, usedCount), valueChart(portfolio.timeline)),
    positionTables(portfolio.positions, portfolio.total_value),
    gainsTable(gains),
    reasonsView(portfolio, gains),
  ];
}

function leftOutNotice(unused) {
  const items = unused.map(({ name, reason }) => el("li", {}, el("bdi", {}, name), " ", stateBadge(reason)));
  return notice("warn", `${counted(unused.length, "statement is", "statements are")} left out`, el("ul", {}, items));
}

function headline({ total_value: total, xirr, no_xirr: reason, xirr_covers: covered }, usedCount) {
  const stat = (label, value, detail) => el("div", {}, el("p", { class: "muted" }, label), value, el("p", { class: "hint" }, detail));
  return el(
    "div",
    { class: "stack" },
    stat("Total value", el("p", { class: "total" }, rupees(total)), `From ${counted(usedCount, "statement")}`),
    xirr === null
      ? stat("Yearly return (XIRR)", el("p", { class: "rate" }, "Withheld"), reasonAdvice(reason))
      : stat("Yearly return (XIRR)", el("p", { class: "rate" }, movement(xirr, percent)), `On positions worth ${rupees(covered)}`),
  );
}

function reasonsView({ positions }, { withheld }) {
  const ofReturns = positions.map((position) => position.no_xirr).filter(Boolean);
  const items = [...new Set([...ofReturns, ...withheld.map(({ reason }) => reason)])].map((reason) => {
    const returns = ofReturns.filter((each) => each === reason).length;
    const folios = withheld.filter((each) => each.reason === reason);
    // The table above names the reason for a return; for gains alone, only this list can say whose they are.
    const whose = returns === 0 ? folios.map(({ name }) => name).join(", ") : counted(folios.length, "position");
    const extent = line(returns > 0 && `No return for ${counted(returns, "position")}`, folios.length > 0 && `No gains for ${whose}`);
    return el("li", {}, el("strong", {}, reasonLabel(reason)), el("p", {}, reasonAdvice(reason)), el("small", {}, extent));
  });
  const title = heading("Why a figure is withheld", "What cannot be known is never guessed");
  return items.length > 0 && el("div", { class: "account" }, title, el("ul", { class: "reasons" }, items));
}
