import { Api } from "../common/api.js";
import { button } from "../common/controls.js";
import { el } from "../common/dom.js";
import { checkKey, signInView } from "./sign-in.js";
import { Workspace } from "./workspace.js";

// Session storage outlasts a reload and ends with the tab.
const KEY_ITEM = "casmail.key";

const view = document.getElementById("view");

function showSignIn(problem) {
  view.replaceChildren(signInView(signIn, problem));
  view.querySelector("input").focus();
}

async function signIn(key) {
  const maskedKey = await checkKey(key);
  sessionStorage.setItem(KEY_ITEM, key);
  // After a reload the stored key fails its check, and the sign-in form says why.
  const workspace = new Workspace(new Api(key), () => location.reload());
  const previewButton = button("Investor’s page", () => workspace.previewInvestorsPage(), "quiet");
  const keyLabel = el("code", { class: "hint key" }, maskedKey);
  document.querySelector(".top .brand").after(...workspace.controls);
  document.getElementById("session").append(previewButton, keyLabel, button("Sign out", signOut, "quiet"));
  view.replaceChildren(workspace.element);
  workspace.start();
}

function signOut() {
  // A preview of the investor's page may have left its token too.
  Object.keys(sessionStorage)
    .filter((item) => item.startsWith("casmail."))
    .forEach((item) => sessionStorage.removeItem(item));
  location.replace(location.pathname);
}

const storedKey = sessionStorage.getItem(KEY_ITEM);
if (storedKey) {
  signIn(storedKey).catch((error) => {
    sessionStorage.removeItem(KEY_ITEM);
    showSignIn(error.message);
  });
} else {
  showSignIn();
}
