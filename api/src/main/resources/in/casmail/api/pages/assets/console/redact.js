import { field, notice, paragraph } from "../common/controls.js";
import { openForm } from "../common/dialog.js";
import { el } from "../common/dom.js";
import { labelled, passwordInput, textInput } from "./address-form.js";

/** Not made from the original's name, which may say whose it is. */
const FILE_NAME = "redacted-statement.pdf";
const DOWNLOAD_MS = 60_000;

const SAME_PROBLEMS = {
  true: "It shows the same problems as the original.",
  false: "It does not show the same problems as the original, so say in your report what those were.",
};

/** Says what a redacted copy reveals, has `redact(fields)` make it, and saves it. */
export function askToRedact(redact, outcome) {
  const figures = el("input", { type: "checkbox" });
  const hide = textInput();
  const password = passwordInput();
  const fields = [
    paragraph("A copy for a bug report, with names, addresses, PANs and account numbers masked."),
    notice(
      "warn",
      "The copy still reveals what is held",
      paragraph("ISINs, dates, units and amounts stay, since the checks need them. So does a name that is also a common word, if the parser did not find it."),
    ),
    labelled(figures, "Mask ISINs, dates and figures too, leaving only the layout"),
    el(
      "div",
      { class: "field-pair" },
      field("More words to mask", hide, "Optional, separated by spaces."),
      field("PDF password", password, "Only if no stored password opens it."),
    ),
  ];
  const submit = async () => {
    const words = hide.value.split(/[\s,]+/).filter(Boolean);
    const { headers, body } = await redact({ figures: figures.checked, hide: words, password: password.value || undefined });
    save(body);
    outcome.show(
      "warn",
      "Read the copy before you send it",
      paragraph(`Open ${FILE_NAME} and look on every page for anything that says whose it is.`),
      !figures.checked && paragraph("It still shows every ISIN, date and figure."),
      paragraph(SAME_PROBLEMS[headers.get("X-Same-Problems")]),
    );
  };
  openForm("Make a redacted copy", { fields, submitLabel: "Download the copy", submit });
}

function save(pdf) {
  const href = URL.createObjectURL(pdf);
  el("a", { href, download: FILE_NAME }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
}
