import { field } from "../common/controls.js";
import { openForm } from "../common/dialog.js";
import { el } from "../common/dom.js";
import { allowedIssuers, ISSUERS } from "../common/issuers.js";

const BLANK = { callback_url: null, reference: null, keep_days: null, metadata: {}, allowed_sources: [], require_dkim: false };

/** Calls `create` with the body for the API. */
export function askForNewAddress(create) {
  const alias = textInput();
  const password = passwordInput();
  const settings = settingsOf(BLANK);
  const fields = settings.layOut(
    field("Alias", alias, "Optional: the part before the @."),
    field("PDF password", password, "Optional. It is stored encrypted, and never shown again."),
  );
  const submit = () =>
    create({ ...settings.read(), alias: alias.value.trim() || null, pdf_passwords: password.value ? [password.value] : [] });
  openForm("New address", { fields, submitLabel: "Create address", submit });
}

/** Calls `update` with only what was changed, so that it undoes nothing that a backend has set meanwhile. */
export function askForChanges(address, update) {
  const password = passwordInput();
  const forget = el("input", { type: "checkbox", onchange: () => (password.disabled = forget.checked) });
  const settings = settingsOf(address);
  const before = settings.read();
  const fields = settings.layOut(
    field("New PDF password", password, "It replaces the stored ones, and is tried on locked files."),
    labelled(forget, "Forget the stored passwords"),
  );
  const submit = () => {
    const changes = Object.entries(settings.read()).filter(([name, value]) => JSON.stringify(value) !== JSON.stringify(before[name]));
    const passwords = forget.checked ? [] : password.value && [password.value];
    return update({ ...Object.fromEntries(changes), ...(passwords && { pdf_passwords: passwords }) });
  };
  openForm("Edit address", { fields, submitLabel: "Save changes", submit });
}

/** The controls that both forms have. `layOut` takes a pair of the form's own. */
function settingsOf(address) {
  const callback = textInput({ type: "url", placeholder: "https://example.com/hooks/casmail", value: address.callback_url });
  const reference = textInput({ value: address.reference });
  const keepDays = textInput({ type: "number", min: 1, step: 1, value: address.keep_days });
  const writtenMetadata = Object.keys(address.metadata).length > 0 ? JSON.stringify(address.metadata) : null;
  const metadata = textInput({ placeholder: '{"plan": "gold"}', value: writtenMetadata });
  const allowed = allowedIssuers(address.allowed_sources);
  const sources = Object.keys(ISSUERS).map((value) => el("input", { type: "checkbox", value, checked: allowed.includes(value) }));
  const dkim = el("input", { type: "checkbox", checked: address.require_dkim });
  return {
    layOut: (...own) => [
      field("Callback URL", callback, "With neither this nor days to keep, the address expires when it is not polled."),
      pair(
        field("Reference", reference, "Optional: your id for the investor."),
        field("Days to keep files", keepDays, "Optional. The address then lasts until it is deleted."),
      ),
      pair(own),
      field("Metadata", metadata, "Optional: a JSON object of texts, which each webhook repeats."),
      el("fieldset", {}, el("legend", {}, "Accepted issuers"), sources.map((box) => labelled(box, ISSUERS[box.value].name))),
      labelled(dkim, "Require the issuer’s DKIM signature"),
    ],
    read() {
      const chosen = sources.filter((box) => box.checked).map((box) => box.value);
      if (chosen.length === 0) {
        throw new Error("Choose at least one issuer.");
      }
      return {
        callback_url: callback.value.trim() || null,
        reference: reference.value || null,
        keep_days: keepDays.value ? Number(keepDays.value) : null,
        metadata: parsedMetadata(metadata.value.trim() || "{}"),
        allowed_sources: chosen.length === sources.length ? [] : chosen,
        require_dkim: dkim.checked,
      };
    },
  };
}

function parsedMetadata(text) {
  try {
    return JSON.parse(text);
  } catch {
    throw new Error('Metadata must be JSON, such as {"plan": "gold"}.');
  }
}

function pair(...fields) {
  return el("div", { class: "field-pair" }, fields);
}

export function textInput(attributes) {
  return el("input", { type: "text", autocomplete: "off", autocapitalize: "off", spellcheck: "false", ...attributes });
}

export function passwordInput() {
  return textInput({ type: "password", autocomplete: "new-password" });
}

export function labelled(checkbox, label) {
  return el("label", { class: "check" }, checkbox, label);
}
