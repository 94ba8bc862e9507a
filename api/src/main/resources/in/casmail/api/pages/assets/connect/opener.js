// Whoever opened the page: an app through connect.js, or a link. Each also keeps the visit across a reload.

const LINK_ITEM = "casmail.link";
const VISIT_ITEM = "casmail.visit";

/** Waits for the framing page's greeting. Answers go through the port that came with it, and so reach no one else. */
export function onFramingOpener(begin) {
  addEventListener("message", function onGreeting({ source, origin, data, ports }) {
    if (source === window.parent && data?.type === "casmail:open" && ports.length === 1) {
      removeEventListener("message", onGreeting);
      begin(framingOpener(origin, data, ports[0]));
    }
  });
}

function framingOpener(origin, greeting, port) {
  const hasOrigin = origin !== "null";
  const opener = {
    // The browser vouches for the origin, so an app cannot pass itself off as another.
    name: hasOrigin ? new URL(origin).host : "no one",
    brand: greeting.options ?? {},
    base: greeting.base ?? origin,
    savedVisit: greeting.visit ?? null,
    readOptions() {
      if (!hasOrigin) {
        throw new Error("The opening page has no origin; serve it over HTTP or HTTPS.");
      }
      return greeting.options;
    },
    // An opener that sent no visit does not know this message.
    remember: (visit) => "visit" in greeting && port.postMessage({ type: "remember", visit }),
    succeed: (json, details) => port.postMessage({ type: "success", json, details }),
    fail: (code, message) => port.postMessage({ type: "error", code, message }),
    dismiss: () => port.postMessage({ type: "dismiss" }),
    onLeave: () => opener.dismiss(),
    onFinish() {},
  };
  port.onmessage = async ({ data }) => {
    if (data?.type === "leave") {
      opener.onLeave();
    } else {
      await opener.onFinish({ keep: data?.keep === true });
      port.postMessage({ type: "finished" });
    }
  };
  port.postMessage({ type: "ready" });
  return opener;
}

/** A link carries its options in the fragment, which no server or proxy sees. There is no app to tell anything. */
export function linkOpener() {
  const fragment = location.hash.slice(1) || recall(LINK_ITEM);
  store(LINK_ITEM, fragment);
  history.replaceState(null, "", location.pathname);
  const { allowedSources, metadata, ...texts } = Object.fromEntries(new URLSearchParams(fragment ?? ""));
  return {
    brand: texts,
    base: location.href,
    savedVisit: recall(VISIT_ITEM),
    readOptions: () => ({
      ...texts,
      allowedSources: allowedSources?.split(","),
      metadata: metadata && JSON.parse(metadata),
      requireConfirmation: false,
    }),
    remember: (visit) => store(VISIT_ITEM, visit),
    succeed() {},
    fail() {},
    dismiss: null,
  };
}

function recall(item) {
  try {
    return JSON.parse(sessionStorage.getItem(item));
  } catch {
    return null;
  }
}

function store(item, value) {
  try {
    sessionStorage.setItem(item, JSON.stringify(value));
  } catch {
    // Without storage the import works, and a reload needs the link again.
  }
}
