import { el } from "../common/dom.js";
import { icon } from "../common/icons.js";
import { applyBrand } from "./brand.js";
import { onPdfDropped } from "./drop.js";
import { Flow } from "./flow.js";
import { linkOpener, onFramingOpener } from "./opener.js";
import { checkOptions } from "./options.js";
import { endingScreen, show } from "./screens.js";
import { badOptions } from "./wording.js";

function begin(opener) {
  applyBrand(opener.brand, opener.base);
  let options;
  try {
    options = checkOptions(opener.readOptions());
  } catch (error) {
    show(endingScreen(badOptions(error.message)));
    opener.fail("INVALID_OPTIONS", error.message);
    return;
  }
  const flow = new Flow(options, opener);
  opener.onLeave = () => flow.leave();
  opener.onFinish = ({ keep }) => flow.stop(keep);
  onPdfDropped((pdf) => flow.upload(pdf));
  flow.start();
}

function beginInDialog(opener) {
  const close = document.getElementById("close");
  close.hidden = false;
  close.addEventListener("click", () => opener.onLeave());
  addEventListener("keydown", (event) => {
    if (event.key === "Escape" && !document.querySelector("dialog[open]")) {
      event.preventDefault();
      opener.onLeave();
    }
  });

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
