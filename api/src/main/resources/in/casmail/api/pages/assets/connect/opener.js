// Whoever opened the page: an app through connect.js, or a link.

/** Waits for the framing page's greeting. Answers go through the port that came with it, and so reach no one else. */
export function onFramingOpener(begin) {
  addEventListener("message", function onGreeting({ source, origin, data, ports }) {
    if (source === window.parent && data?.type === "casmail:open" && ports.length === 1) {
      removeEventListener("message", onGreeting);
      begin(framingOpener(origin, data.options, ports[0]));
    }
  });
}

function framingOpener(origin, options, port) {
  const hasOrigin = origin !== "null";
  let cleanUp = () => {};
  port.onmessage = async () => {
    await cleanUp();
    port.postMessage({ type: "finished" });
  };
  port.postMessage({ type: "ready" });
  return {
    // The browser vouches for the origin, so an app cannot pass itself off as another.
    name: hasOrigin ? new URL(origin).host : "no one",
    readOptions() {
      if (!hasOrigin) {
        throw new Error("The opening page has no origin; serve it over HTTP or HTTPS.");
      }
      return options;
    },
    succeed: (json, details) => port.postMessage({ type: "success", json, details }),
    fail: (code, message) => port.postMessage({ type: "error", code, message }),
    dismiss: () => port.postMessage({ type: "dismiss" }),
    beforeFinish: (task) => (cleanUp = task),
  };
}

/** A link carries its options in the fragment, which no server or proxy sees. There is no app to tell anything. */
export function linkOpener() {
  const { allowedSources, metadata, ...texts } = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  history.replaceState(null, "", location.pathname);
  return {
    readOptions: () => ({
      ...texts,
      allowedSources: allowedSources?.split(","),
      metadata: metadata && JSON.parse(metadata),
    }),
    succeed() {},
    fail() {},
    dismiss: null,
    beforeFinish() {},
  };
}
