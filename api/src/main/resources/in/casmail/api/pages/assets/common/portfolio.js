import { accountsOf } from "./accounts.js";
import { allocationView } from "./allocation.js";
import { disclosure, notice, paragraph } from "./controls.js";
import { parseKeepingDigits } from "./decimal.js";
import { el } from "./dom.js";
import { counted, day, line, rupees } from "./format.js";
import { accountView, policiesView } from "./holdings.js";
import { icon } from "./icons.js";
import { issuerName } from "./issuers.js";

/**
 * Shows the unified JSON, given as the text that the API sent. With the address's `portfolio`, each scheme shows its
 * return; `highlight` stands under the total. `isForSupport` opens the parser's own account of a mismatch.
 */
export function portfolioView(json, { portfolio, highlight, isForSupport = false } = {}) {
  const statement = parseKeepingDigits(json);
  // A statement parsed before holdings had a status of their own has only the one.
  const { status, holdings = status, problems } = statement.meta.reconciliation;
  const accounts = accountsOf(statement);
  const policies = statement.insurance.life_insurance_policies;
  return el(
    "div",
    { class: "portfolio stack" },
    status !== "ok" && mismatchNotice(holdings === "ok", problems, isForSupport),
    el(
      "div",
      { class: "overview" },
      el("div", { class: "stack" }, totalView(statement, status === "ok", holdings === "ok"), highlight),
      allocationView(accounts, statement.summary.accounts.insurance.total_value),
    ),
    accounts.map((account) => accountView(account, portfolio)),
    policies.length > 0 && policiesView(policies),
  );
}

function totalView({ meta, investor, summary }, allAddsUp, holdingsAddUp) {
  const asOn = meta.statement_period.to;
  const verdict = allAddsUp ? "Matches the statement’s own totals" : "The holdings match the statement’s own totals";
  return el(
    "div",
    {},
    el("p", { class: "muted" }, holdingsAddUp ? "Total value" : "Total value, unconfirmed"),
    el("p", { class: "total" }, rupees(summary.total_value)),
    el("p", { class: "hint" }, line(investor.name, issuerName(meta.issuer), asOn && `as on ${day(asOn)}`)),
    holdingsAddUp && el("p", { class: "reconciled" }, icon("check"), verdict),
  );
}

function mismatchNotice(holdingsAddUp, problems, isForSupport) {
  const items = problems.map(({ page, where, expected, found }) =>
    el("li", {}, `Page ${page}, ${where}: expected ${expected}, found ${found}`),
  );
  const details = disclosure(isForSupport ? counted(items.length, "difference") : "Technical details", el("ul", {}, items));
  details.open = isForSupport && items.length <= 5;
  const [title, advice] = holdingsAddUp
    ? ["Part of this statement could not be checked", "The holdings below add up. Transactions or other details may be wrong or missing."]
    : ["These figures do not match the statement’s own totals", "Something below may be wrong or missing. Compare it with the PDF before you rely on it."];
  return notice("warn", title, paragraph(advice), details);
}
