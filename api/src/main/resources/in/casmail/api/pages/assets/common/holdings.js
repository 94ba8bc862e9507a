import { el } from "./dom.js";
import { grouped, line, rupees } from "./format.js";

export function accountView(account) {
  const caption = heading(account.name, account.detail, rupees(account.value));
  if (account.holdings.length === 0) {
    return el("div", { class: "account" }, caption, el("p", { class: "hint nothing" }, "Nothing is held here."));
  }
  const columns = [column("Holding"), column("Units", "figure wide-only"), column("Value", "figure")];
  return table(account.name, caption, columns, account.holdings.map(holdingRow));
}

export function policiesView(policies) {
  const name = "Life insurance";
  const caption = heading(name, "A sum assured is not part of the total value");
  return table(name, caption, [column("Policy"), column("Sum assured", "figure")], policies.map(policyRow));
}

function heading(name, detail, value) {
  return el(
    "div",
    { class: "account-heading" },
    el("div", {}, el("strong", {}, name), el("small", {}, detail)),
    el("span", { class: "figure" }, value),
  );
}

function table(name, caption, columns, rows) {
  const head = el("thead", {}, el("tr", {}, columns));
  return el("div", { class: "account" }, caption, el("table", { "aria-label": name }, head, el("tbody", {}, rows)));
}

function column(label, classes) {
  return el("th", { scope: "col", class: classes }, label);
}

function holdingRow({ name, isin, units, nav, value, gain }) {
  return el(
    "tr",
    {},
    el(
      "th",
      { scope: "row" },
      name ?? "Unnamed holding",
      el("small", {}, line(isin, nav && `NAV\u00a0${rupees(nav)}`)),
      units && el("small", { class: "narrow-only" }, `${grouped(units)} units`),
    ),
    el("td", { class: "figure wide-only" }, grouped(units)),
    el("td", { class: "figure" }, rupees(value), gain?.absolute && gainLine(gain.absolute)),
  );
}

function gainLine(amount) {
  const isLoss = amount.startsWith("-");
  return el("small", { class: isLoss ? "loss" : "gain" }, isLoss ? rupees(amount) : `+${rupees(amount)}`);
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
