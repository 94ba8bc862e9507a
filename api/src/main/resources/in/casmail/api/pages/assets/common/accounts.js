// Brings the statement's kinds of account into one shape: { name, detail, value, holdings }.

import { line } from "./format.js";

const DEMAT_CLASSES = {
  equities: "Equities",
  demat_mutual_funds: "Funds in demat",
  corporate_bonds: "Corporate bonds",
  government_securities: "Government securities",
  aifs: "Alternative funds",
};

export function accountsOf(statement) {
  return [...statement.demat_accounts.map(demat), ...statement.mutual_funds.map(folio), ...statement.nps.map(pension)];
}

function demat(account) {
  return {
    name: account.dp_name ?? "Demat account",
    detail: line(`${account.demat_type} demat`, account.bo_id ?? [account.dp_id, account.client_id].filter(Boolean).join("\u00a0")),
    value: account.value,
    holdings: Object.entries(DEMAT_CLASSES).flatMap(([key, assetClass]) =>
      account.holdings[key].map((holding) => ({ ...holding, assetClass })),
    ),
  };
}

function folio(account) {
  return {
    name: account.amc ?? "Mutual fund",
    detail: `Folio ${account.folio_number}`,
    value: account.value,
    holdings: account.schemes.map((scheme) => ({ ...scheme, folio: account.folio_number, assetClass: "Mutual funds" })),
  };
}

function pension(account) {
  const name = "National Pension System";
  // Some statements print only the account's value.
  const funds = account.funds.length > 0 ? account.funds : [{ name, units: null, value: account.value }];
  return {
    name,
    detail: line(account.pran && `PRAN ${account.pran}`, account.cra),
    value: account.value,
    holdings: funds.map((fund) => ({ ...fund, assetClass: "Pension (NPS)" })),
  };
}
