import { Api } from "../common/api.js";
import { field, form, notice } from "../common/controls.js";
import { el } from "../common/dom.js";

export function signInView(signIn, problem) {
  const key = el("input", { type: "password", required: true, autocomplete: "current-password", spellcheck: "false" });
  const hint = ["A new server writes its first key to ", el("code", {}, "data/api-key"), "."];
  return el(
    "div",
    { class: "card stack sign-in" },
    el("h1", {}, "Sign in to the console"),
    el("p", { class: "muted" }, "Follow each statement from the mail to your webhook. Your key stays in this tab."),
    problem && notice("warn", problem),
    form({ fields: [field("API key", key, hint)], submitLabel: "Sign in", submit: () => signIn(key.value.trim()) }),
  );
}

/** Gives the key in its masked form, or throws an error that says what is wrong with it. */
export async function checkKey(key) {
  const fitsInHeader = /^[ -~]+$/.test(key);
  const answer = fitsInHeader && (await new Api(key).verify());
  if (!answer.valid) {
    throw new Error("This key is unknown or has been revoked.");
  }
  if (answer.expires_at) {
    throw new Error("This is an access token. The console needs an API key.");
  }
  return answer.masked_api_key;
}
