import { el } from "../common/dom.js";
import { icon } from "../common/icons.js";
import { onPdfDropped } from "./drop.js";
import { Flow } from "./flow.js";
import { linkOpener, onFramingOpener } from "./opener.js";
import { checkOptions } from "./options.js";
import { endScreen, show } from "./screens.js";

function begin(opener) {
  let options;
  try {
    options = checkOptions(opener.readOptions());
  } catch (error) {
    show(endScreen("alert", "This page cannot start", `Please go back to the app that sent you here. ${error.message}`));
    opener.fail("INVALID_OPTIONS", error.message);
    return;
  }
  const flow = new Flow(options, opener);
  opener.beforeFinish(() => flow.stop());
  addEventListener("pagehide", () => flow.stop());
  onPdfDropped((pdf) => flow.upload(pdf));
  flow.start();
}

function beginInDialog(opener) {
  const close = document.getElementById("close");
  close.hidden = false;
  close.addEventListener("click", opener.dismiss);
  addEventListener("keydown", (event) => event.key === "Escape" && opener.dismiss());

  const recipient = document.getElementById("recipient");
  recipient.hidden = false;
  recipient.append(icon("lock"), el("p", {}, "Your statement is shared with ", el("strong", {}, opener.name)));
  begin(opener);
}

if (window.parent === window) {
  begin(linkOpener());
  // Following a second link changes only the fragment, which loads nothing by itself.
  addEventListener("hashchange", () => location.reload());
} else {
  onFramingOpener(beginInDialog);
}
