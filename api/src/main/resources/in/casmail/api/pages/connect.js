// Opens casmail's investor's page in a dialog: Casmail.connect({ accessToken, onSuccess }).
(() => {
  "use strict";

  const PAGE = new URL("connect", document.currentScript.src);
  const ANSWER_TIMEOUT_MS = 15_000;
  const TITLE = "Import your portfolio";

  const STYLES = `
    dialog {
      color-scheme: light dark;
      width: 36rem;
      height: 44rem;
      max-height: calc(100% - 2rem);
      padding: 0;
      overflow: hidden;
      border: 0;
      border-radius: 1rem;
      box-shadow: 0 24px 64px rgb(0 0 0 / 35%);
    }
    dialog::backdrop { background: rgb(8 16 14 / 60%); }
    iframe { display: block; width: 100%; height: 100%; border: 0; }
    @media (max-width: 40rem), (max-height: 30rem) {
      dialog { width: 100%; max-width: none; height: 100%; max-height: none; border-radius: 0; }
    }`;

  /** In a shadow root with a constructed sheet, so that the app's own styles and its CSP leave the dialog alone. */
  function createDialog() {
    const frame = document.createElement("iframe");
    frame.title = TITLE;
    frame.allow = "clipboard-write";
    frame.src = PAGE.href;

    const dialog = document.createElement("dialog");
    dialog.setAttribute("aria-label", TITLE);
    dialog.append(frame);

    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLES);
    const host = document.createElement("casmail-connect");
    const root = host.attachShadow({ mode: "open" });
    root.adoptedStyleSheets = [sheet];
    root.append(dialog);
    return { host, dialog, frame };
  }

  function connect({ onSuccess, onError, onClose, ...given }) {
    // A copy, because the reactive objects of some frameworks cannot be posted.
    const options = JSON.parse(JSON.stringify(given));
    const { host, dialog, frame } = createDialog();
    // The page answers on this channel alone, so no other window can listen in or pose as the page.
    const channel = new MessageChannel();
    let pageIsRunning = false;

    const handlers = {
      ready: () => (pageIsRunning = true),
      success: ({ json, details }) => onSuccess?.(JSON.parse(json), details),
      error: ({ code, message }) => onError?.({ code, message }),
      dismiss: () => dialog.close(),
      finished: () => host.remove(),
    };
    channel.port1.onmessage = ({ data }) => handlers[data.type](data);

    function giveUpUnlessRunning() {
      if (!pageIsRunning && dialog.open) {
        dialog.close();
        onError?.({ code: "UNAVAILABLE", message: `${PAGE.href} did not load.` });
      }
    }

    function greetPage() {
      frame.contentWindow.postMessage({ type: "casmail:open", options }, PAGE.origin, [channel.port2]);
      setTimeout(giveUpUnlessRunning, ANSWER_TIMEOUT_MS);
    }

    function finish() {
      // The frame stays, out of sight, until the page has deleted its address.
      channel.port1.postMessage({ type: "finish" });
      setTimeout(() => host.remove(), ANSWER_TIMEOUT_MS);
      onClose?.();
    }

    frame.addEventListener("load", () => dialog.open && greetPage(), { once: true });
    dialog.addEventListener("close", finish);
    document.body.append(host);
    dialog.showModal();
    return { close: () => dialog.close() };
  }

  window.Casmail = { connect };
})();
