// Builds elements. A string child always becomes a text node, so no page ever parses markup.

const SVG = "http://www.w3.org/2000/svg";

/**
 * An attribute named `on…` is a listener, and one named `--…` a CSS property. Null and false are left out, among
 * attributes and children alike.
 */
export function el(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS(SVG, tag), attributes, children);
}

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) {
      element.addEventListener(name.slice(2), value);
    } else if (name.startsWith("--")) {
      element.style.setProperty(name, value);
    } else if (isPresent(value)) {
      element.setAttribute(name, value === true ? "" : value);
    }
  }
  setChildren(element, children);
  return element;
}

export function setChildren(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter(isPresent));
}

function isPresent(value) {
  return value !== null && value !== undefined && value !== false;
}

let lastId = 0;

export function uniqueId() {
  lastId += 1;
  return `element-${lastId}`;
}

/** Has a screen reader say something that moves no focus. */
export function announce(text) {
  document.getElementById("announcer").replaceChildren(el("p", {}, text));
}

/** Moves focus to the first heading, so that a screen reader starts there. */
export function focusHeading(container) {
  const heading = container.querySelector("h1, h2");
  heading.tabIndex = -1;
  heading.focus({ preventScroll: true });
}

/** Runs one task at a time for a button. It is not disabled meanwhile, as that would drop the keyboard's focus. */
export async function whileBusy(button, task) {
  if (button.hasAttribute("aria-disabled")) {
    return;
  }
  button.setAttribute("aria-disabled", "true");
  try {
    await task();
  } finally {
    button.removeAttribute("aria-disabled");
  }
}
