import { accountsOf } from "./accounts.js";
import { allocationView } from "./allocation.js";
import { notice, paragraph } from "./controls.js";
import { parseKeepingDigits } from "./decimal.js";
import { el } from "./dom.js";
import { counted, day, line, rupees } from "./format.js";
import { accountView, policiesView } from "./holdings.js";
import { icon } from "./icons.js";
import { issuerName } from "./issuers.js";

/** Shows the unified JSON, given as the text that the API sent. */
export function portfolioView(json) {
  const statement = parseKeepingDigits(json);
  const { reconciliation } = statement.meta;
  const reconciled = reconciliation.status === "ok";
  const accounts = accountsOf(statement);
  const policies = statement.insurance.life_insurance_policies;
  return el(
    "div",
    { class: "portfolio stack" },
    !reconciled && mismatchNotice(reconciliation.problems),
    el(
      "div",
      { class: "overview" },
      totalView(statement, reconciled),
      allocationView(accounts, statement.summary.accounts.insurance.total_value),
    ),
    accounts.map(accountView),
    policies.length > 0 && policiesView(policies),
  );
}

function totalView({ meta, investor, summary }, reconciled) {
  const asOn = meta.statement_period.to;
  const checks = counted(meta.reconciliation.checks, "check");
  return el(
    "div",
    {},
    el("p", { class: "muted" }, reconciled ? "Total value" : "Total value, unconfirmed"),
    el("p", { class: "total" }, rupees(summary.total_value)),
    el("p", { class: "hint" }, line(investor.name, issuerName(meta.issuer), asOn && `as on ${day(asOn)}`)),
    reconciled && el("p", { class: "reconciled" }, icon("check"), `Matches the statement’s own totals (${checks})`),
  );
}

function mismatchNotice(problems) {
  const items = problems.map(({ page, where, expected, found }) =>
    el("li", {}, `Page ${page}, ${where}: expected ${expected}, found ${found}`),
  );
  return notice(
    "warn",
    "These figures do not match the statement’s own totals",
    paragraph("Something below may be wrong or missing. Compare it with the PDF before you rely on it."),
    el("details", { open: items.length <= 3 }, el("summary", {}, counted(items.length, "difference")), el("ul", {}, items)),
  );
}
