/** Why a return or a gain is not given: a few words, and what lies behind them. */
const REASONS = {
  not_a_folio: ["Not a folio", "Statements give no purchase prices for demat or pension holdings."],
  incomplete_history: ["Incomplete history", "The statements do not hold every transaction since the first. A detailed CAMS or KFintech statement from the start does."],
  unmatched_reversal: ["Unmatched reversal", "A transaction was reversed, and the one that it undoes was not found."],
  unexplained_row: ["Unexplained row", "A transaction has no amount or no known kind, or takes the balance below zero."],
  no_solution: ["No rate fits", "No yearly rate fits these payments and this value."],
  too_short: ["Under 30 days", "A yearly rate over less than 30 days would mislead."],
  several_solutions: ["Several rates fit", "More than one yearly rate fits these payments."],
  segregated: ["Segregated", "The scheme was split, and the statement does not say in what ratio."],
  unpaired_merger: ["Unpaired merger", "The other side of a merger was not found."],
  no_tax_rows: ["No tax rows", "A sale is known only from a depository’s statement, which shows no STT or TDS."],
  cost_differs: ["Cost differs", "The cost of the lots differs from the cost that the statement prints."],
};

export function reasonLabel(reason) {
  return REASONS[reason]?.[0] ?? reason;
}

export function reasonAdvice(reason) {
  return REASONS[reason]?.[1] ?? "";
}
