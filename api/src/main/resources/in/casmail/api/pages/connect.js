// Opens casmail's investor's page in a dialog: Casmail.connect({ accessToken, onSuccess }).
(() => {
  "use strict";

  const PAGE = new URL("connect", document.currentScript.src);
  const ANSWER_TIMEOUT_MS = 15_000;
  const TITLE = "Import your portfolio";
  const VISIT_ITEM = `casmail.visit:${PAGE.href}`;

  const STYLES = `
    dialog {
      color-scheme: light dark;
      width: 36rem;
      height: 46rem;
      max-height: calc(100% - 2rem);
      padding: 0;
      overflow: hidden;
      border: 0;
      border-radius: 1rem;
      box-shadow: 0 24px 64px rgb(0 0 0 / 35%);
    }
    dialog::backdrop { background: rgb(10 14 18 / 60%); }
    iframe { display: block; width: 100%; height: 100%; border: 0; }
    iframe:not(.ready) { opacity: 0; }
    @media (max-width: 40rem), (max-height: 30rem) {
      dialog { width: 100%; max-width: none; height: 100%; max-height: none; border-radius: 0; }
    }`;

  /** In a shadow root with a constructed sheet, so that the app's own styles and its CSP leave the dialog alone. */
  function createDialog(theme) {
    const frame = document.createElement("iframe");
    frame.title = TITLE;
    frame.allow = "clipboard-write";
    frame.src = PAGE.href;

    const dialog = document.createElement("dialog");
    dialog.setAttribute("aria-label", TITLE);
    dialog.style.colorScheme = theme === "light" || theme === "dark" ? theme : "";
    dialog.append(frame);

    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLES);
    const host = document.createElement("casmail-connect");
    const root = host.attachShadow({ mode: "open" });
    root.adoptedStyleSheets = [sheet];
    root.append(dialog);
    return { host, dialog, frame };
  }

  // The visit is kept in the app's storage, since a browser may deny a third party's frame its own.
  function savedVisit() {
    try {
      const visit = JSON.parse(sessionStorage.getItem(VISIT_ITEM));
      return visit?.expiresAt > Date.now() ? visit : null;
    } catch {
      return null;
    }
  }

  function saveVisit(visit) {
    try {
      if (visit) {
        sessionStorage.setItem(VISIT_ITEM, JSON.stringify(visit));
      } else {
        sessionStorage.removeItem(VISIT_ITEM);
      }
    } catch {
      // Without storage the import works, and a reload starts anew.
    }
  }

  function connect({ onSuccess, onError, onClose, ...given }) {
    // A copy, because the reactive objects of some frameworks cannot be posted.
    const options = JSON.parse(JSON.stringify(given));
    const { host, dialog, frame } = createDialog(options.theme);
    // The page answers on this channel alone, so no other window can listen in or pose as the page.
    const channel = new MessageChannel();
    let pageIsRunning = false;
    let wasForcedShut = false;

    const handlers = {
      ready() {
        pageIsRunning = true;
        frame.className = "ready";
      },
      remember: ({ visit }) => saveVisit(visit),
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
      const greeting = { type: "casmail:open", options, visit: savedVisit(), base: document.baseURI };
      frame.contentWindow.postMessage(greeting, PAGE.origin, [channel.port2]);
      setTimeout(giveUpUnlessRunning, ANSWER_TIMEOUT_MS);
    }

    /** Escape, or a phone's Back. The page asks before a statement is lost, unless the browser allows no delay. */
    function askToLeave(event) {
      if (pageIsRunning && event.cancelable) {
        event.preventDefault();
        channel.port1.postMessage({ type: "leave" });
      } else {
        wasForcedShut = true;
      }
    }

    function finish() {
      // The frame stays, out of sight, until the page has deleted its address.
      channel.port1.postMessage({ type: "finish", keep: wasForcedShut });
      setTimeout(() => host.remove(), ANSWER_TIMEOUT_MS);
      onClose?.();
    }

    frame.addEventListener("load", () => dialog.open && greetPage(), { once: true });
    dialog.addEventListener("cancel", askToLeave);
    dialog.addEventListener("close", finish);
    document.body.append(host);
    dialog.showModal();
    return { close: () => dialog.close() };
  }

  window.Casmail = { connect, canResume: () => savedVisit()?.isUnfinished === true };
})();
