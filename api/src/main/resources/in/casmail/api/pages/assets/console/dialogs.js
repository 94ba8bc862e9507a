import { button, field, form, paragraph } from "../common/controls.js";
import { el, uniqueId } from "../common/dom.js";
import { ISSUERS } from "../common/issuers.js";

/** A modal form that closes once `submit` succeeds. */
function openForm(title, { fields, submitLabel, submit, isDestructive = false }) {
  const heading = el("h2", { id: uniqueId() }, title);
  const dialog = el("dialog", { class: "card", "aria-labelledby": heading.id, onclose: () => dialog.remove() });
  const cancel = button("Cancel", () => dialog.close());
  cancel.autofocus = isDestructive;
  dialog.classList.toggle("destructive", isDestructive);
  const submitAndClose = () => submit().then(() => dialog.close());
  dialog.append(form({ fields: [heading, ...fields], submitLabel, otherButtons: [cancel], submit: submitAndClose }));
  document.body.append(dialog);
  dialog.showModal();
}

export function askToDelete(address, submit) {
  const warning = paragraph([
    "Mail to ",
    el("strong", {}, address.email),
    " will be refused, and its files, holdings and passwords erased. This cannot be undone.",
  ]);
  openForm("Delete this address?", { fields: [warning], submitLabel: "Delete for good", submit, isDestructive: true });
}

/** Calls `create` with the body for the API. */
export function askForNewAddress(create) {
  const callback = textInput({ type: "url", placeholder: "https://example.com/hooks/casmail" });
  const alias = textInput();
  const reference = textInput();
  const password = textInput({ type: "password", autocomplete: "new-password" });
  const sources = Object.keys(ISSUERS).map((source) => el("input", { type: "checkbox", value: source, checked: true }));
  const dkim = el("input", { type: "checkbox" });

  const sourceBoxes = sources.map((box) => labelled(box, ISSUERS[box.value].name));
  const fields = [
    field("Callback URL", callback, "Leave it empty for a short-lived address that you poll."),
    el(
      "div",
      { class: "field-pair" },
      field("Alias", alias, "Optional: the part before the @."),
      field("Reference", reference, "Optional: your id for the investor."),
    ),
    field("PDF password", password, "Optional. It is stored encrypted, and never shown again."),
    el("fieldset", {}, el("legend", {}, "Accepted issuers"), sourceBoxes),
    labelled(dkim, "Require the issuer’s DKIM signature"),
  ];
  const submit = async () => {
    const chosen = sources.filter((box) => box.checked).map((box) => box.value);
    if (chosen.length === 0) {
      throw new Error("Choose at least one issuer.");
    }
    await create({
      callback_url: callback.value.trim() || null,
      alias: alias.value.trim() || null,
      reference: reference.value || null,
      pdf_passwords: password.value ? [password.value] : [],
      allowed_sources: chosen.length === sources.length ? [] : chosen,
      require_dkim: dkim.checked,
    });
  };
  openForm("New address", { fields, submitLabel: "Create address", submit });
}

function textInput(attributes) {
  return el("input", { type: "text", autocomplete: "off", autocapitalize: "off", spellcheck: "false", ...attributes });
}

function labelled(checkbox, label) {
  return el("label", { class: "check" }, checkbox, label);
}
