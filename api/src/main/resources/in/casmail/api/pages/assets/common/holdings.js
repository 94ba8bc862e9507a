import { el } from "./dom.js";
import { counted, grouped, line, percent, rupees } from "./format.js";
import { movement, returnOf } from "./returns.js";

/** With the address's `portfolio`, a scheme shows its yearly return where that is known. */
export function accountView(account, portfolio) {
  const caption = heading(account.name, account.detail, rupees(account.value));
  if (account.holdings.length === 0) {
    return el("div", { class: "account" }, caption, el("p", { class: "hint nothing" }, "Nothing is held here."));
  }
  const columns = [column("Holding"), column("Units", "figure wide-only"), column("Value", "figure")];
  const rows = account.holdings.map((holding) => holdingRow(holding, returnOf(portfolio, holding)));
  return table(account.name, caption, columns, rows);
}

export function policiesView(policies) {
  const name = "Life insurance";
  const caption = heading(name, "A sum assured is not part of the total value");
  return table(name, caption, [column("Policy"), column("Sum assured", "figure")], policies.map(policyRow));
}

export function heading(name, detail, value) {
  return el(
    "div",
    { class: "account-heading" },
    el("div", {}, el("strong", {}, name), el("small", {}, detail)),
    el("span", { class: "figure" }, value),
  );
}

export function table(name, caption, columns, rows) {
  const head = el("thead", {}, el("tr", {}, columns));
  return el("div", { class: "account" }, caption, el("table", { "aria-label": name }, head, el("tbody", {}, rows)));
}

export function column(label, classes) {
  return el("th", { scope: "col", class: classes }, label);
}

function holdingRow({ name, isin, units, nav, value, gain }, yearlyReturn) {
  return el(
    "tr",
    {},
    el(
      "th",
      { scope: "row" },
      name ?? "Unnamed holding",
      el("small", {}, line(isin, nav && `NAV\u00a0${rupees(nav)}`)),
      units && el("small", { class: "narrow-only" }, counted(units, "unit")),
    ),
    el("td", { class: "figure wide-only" }, grouped(units)),
    el(
      "td",
      { class: "figure" },
      rupees(value),
      gain?.absolute && el("small", {}, movement(gain.absolute, rupees)),
      yearlyReturn && el("small", { class: "yearly" }, movement(yearlyReturn, percent), " a year"),
    ),
  );
}

function policyRow(policy) {
  const detail = el("small", {}, line(policy.provider, policy.policy_number, policy.status));
  return el(
    "tr",
    {},
    el("th", { scope: "row" }, policy.policy_name ?? "Policy", detail),
    el("td", { class: "figure" }, rupees(policy.sum_assured)),
  );
}
