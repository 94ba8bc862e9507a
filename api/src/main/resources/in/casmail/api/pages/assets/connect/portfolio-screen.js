import { disclosure } from "../common/controls.js";
import { parseKeepingDigits } from "../common/decimal.js";
import { el } from "../common/dom.js";
import { day, percent, rupees } from "../common/format.js";
import { icon } from "../common/icons.js";
import { anyOf, issuerName, ISSUERS } from "../common/issuers.js";
import { portfolioView } from "../common/portfolio.js";
import { movement } from "../common/returns.js";
import { orderingChoices } from "./help.js";
import { messageScreen } from "./screens.js";

/** `portfolio` is the address's, or null. A statement that `isHeld` waits for the investor's confirmation. */
export function portfolioScreen({ json, portfolio, issuers, buttons, isHeld }) {
  // A statement that does not add up is no part of the portfolio, whose returns are then those of others.
  const counted = JSON.parse(json).meta.reconciliation.status === "ok" ? portfolio : null;
  const highlight = counted && (counted.xirr === null ? howToGetReturns(counted, issuers) : returnsCard(counted));
  return el(
    "div",
    { class: "stack", "data-step": 3 },
    el("h1", {}, isHeld ? "Is this your portfolio?" : "Your portfolio"),
    portfolioView(json, { portfolio: counted, highlight }),
    el("div", { class: "actions pinned" }, buttons),
  );
}

export function sharedScreen(json, buttons) {
  const { meta } = parseKeepingDigits(json);
  const asOn = meta.statement_period.to ? ` of ${day(meta.statement_period.to)}` : "";
  const message = `Your ${issuerName(meta.issuer)} statement${asOn} has been shared.`;
  const screen = messageScreen("check", "Your portfolio is imported", message, el("div", { class: "actions" }, buttons));
  screen.dataset.step = 3;
  return screen;
}

function returnsCard({ xirr, xirr_covers: covered, total_value: total, statements }) {
  const used = statements.filter((statement) => statement.used).length;
  const funds = Number(covered) === Number(total) ? "On your funds" : `On funds worth ${rupees(covered)}`;
  return el(
    "div",
    { class: "returns" },
    icon("trend"),
    el(
      "div",
      {},
      el("strong", {}, movement(xirr, percent), " a year"),
      el("small", {}, `${funds}, from your first purchase (XIRR)${used > 1 ? `, across ${used} statements` : ""}`),
    ),
  );
}

function howToGetReturns({ positions }, issuers) {
  const registrars = issuers.filter((issuer) => ISSUERS[issuer].isRegistrar);
  if (registrars.length === 0 || !positions.some((position) => position.no_xirr === "incomplete_history")) {
    return null;
  }
  const advice = `Returns need every purchase since your first. Ask ${anyOf(registrars)} for a statement with these choices:`;
  const help = disclosure("Why are there no returns?", el("p", { class: "muted" }, advice), orderingChoices());
  help.classList.add("no-returns");
  return help;
}
