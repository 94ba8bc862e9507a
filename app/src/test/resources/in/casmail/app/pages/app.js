// Stands in for an app that embeds the investor's page. Tests read what it was told from `calls` and `overheard`.
window.calls = [];
window.overheard = [];
addEventListener("message", (event) => overheard.push(event.data));

window.prepare = (options) => {
  document.querySelector("button").onclick = () => {
    window.dialog = Casmail.connect({
      ...options,
      onSuccess: (data, details) => calls.push({ name: "success", data, details }),
      onError: (error) => calls.push({ name: "error", ...error }),
      onClose: () => calls.push({ name: "close" }),
    });
  };
};
