// The URL's fragment names what is shown, so that every view can be linked to, reloaded and gone back to.

export const DESK = "#";
export const ADDRESSES = "#addresses";

export function deskLink(concern) {
  return `#attention/${concern}`;
}

export function searchLink(query) {
  return `#search/${encodeURIComponent(query)}`;
}

/** `part` is a tab's name or a file's id. */
export function addressLink(id, part) {
  return part ? `#${id}/${part}` : `#${id}`;
}

export function currentRoute() {
  const [, head, tail] = /^#?([^/]*)\/?(.*)$/.exec(location.hash);
  if (/^ie_\w+$/.test(head)) {
    return { view: "address", id: head, part: tail };
  }
  const query = head === "search" && decoded(tail).trim();
  if (query) {
    return { view: "search", query };
  }
  return head === "addresses" ? { view: "addresses" } : { view: "desk", concern: tail };
}

/** Notes a choice within a view, without showing the view anew. */
export function noteRoute(link) {
  history.replaceState(null, "", link);
}

function decoded(text) {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
