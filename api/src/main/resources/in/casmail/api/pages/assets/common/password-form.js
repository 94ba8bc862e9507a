import { field, form } from "./controls.js";
import { el } from "./dom.js";
import { passwordHint } from "./issuers.js";

/** Asks for a PDF's password until `unlock(password)` succeeds. */
export function passwordForm(issuer, unlock, otherButtons, submitLabel = "Open statement") {
  const input = el("input", {
    type: "password",
    required: true,
    maxlength: 256,
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
  });
  const submit = async () => {
    input.removeAttribute("aria-invalid");
    try {
      await unlock(input.value);
    } catch (error) {
      if (!error.isWrongPassword) {
        throw error;
      }
      input.setAttribute("aria-invalid", "true");
      input.focus();
      input.select();
      throw new Error("That password does not open the PDF. Check it and try again.");
    }
  };
  const row = el("div", { class: "input-row" }, input, revealButton(input));
  const fields = [field("PDF password", input, passwordHint(issuer), row)];
  return form({ fields, submitLabel, otherButtons, submit });
}

function revealButton(input) {
  const toggle = el("button", { type: "button", class: "button" }, "Show");
  toggle.addEventListener("click", () => {
    const reveal = input.type === "password";
    input.type = reveal ? "text" : "password";
    toggle.textContent = reveal ? "Hide" : "Show";
  });
  return toggle;
}
