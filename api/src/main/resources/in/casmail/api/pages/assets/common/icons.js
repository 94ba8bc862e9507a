import { svg } from "./dom.js";

const CIRCLE = "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18z";

const PATHS = {
  alert: "M12 4 2.5 20h19zM12 10v4.5M12 17.4v.1",
  back: "M14 6l-6 6 6 6",
  check: `${CIRCLE}M8 12.5l3 3 5-6`,
  clock: `${CIRCLE}M12 7v5l3 2`,
  copy: "M9 9h11v11H9zM5 15H4V4h11v1",
  download: "M12 4v12M7 11l5 5 5-5M4 16v4h16v-4",
  external: "M14 4h6v6M20 4l-9 9M10 6H5v13h13v-5",
  file: "M6 3h8l5 5v13H6zM14 3v5h5M9.5 13h6M9.5 17h4",
  forward: "M10 6l6 6-6 6",
  help: `${CIRCLE}M9.5 9.5a2.5 2.5 0 1 1 3.6 2.2c-.7.4-1.1.9-1.1 1.8M12 16.6v.1`,
  info: `${CIRCLE}M12 11v5M12 7.9v.1`,
  lock: "M5 11h14v10H5zM8 11V7a4 4 0 0 1 8 0v4M12 15v2",
  mail: "M3 5h18v14H3zM3 7l9 6 9-6",
  repeat: "M4 11V9a3 3 0 0 1 3-3h13M17 3l3 3-3 3M20 13v2a3 3 0 0 1-3 3H4M7 21l-3-3 3-3",
  search: "M10.5 4a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13zM15.5 15.5 20 20",
  send: "M21 3 3 10l7 4 4 7zM21 3 10 14",
  trend: "M3 17l6-6 4 4 8-8M15 7h6v6",
  upload: "M12 16V4M7 9l5-5 5 5M4 16v4h16v-4",
};

/** Decoration only: the words beside it carry the meaning. */
export function icon(name) {
  return svg("svg", { class: "icon", viewBox: "0 0 24 24", "aria-hidden": "true" }, svg("path", { d: PATHS[name] }));
}
