// The app's name, logo, colour and theme. A wrong one is only warned of, since looks must not stop an import.

import { paletteOf, parseColour } from "./palette.js";

const DARK = "(prefers-color-scheme: dark)";
const THEME_MEDIA = new Map([
  ["auto", DARK],
  ["light", "not all"],
  ["dark", "all"],
]);

/** `base` is the URL against which a relative logo is resolved. */
export function applyBrand({ brandName, brandLogo, brandColor, theme }, base) {
  const name = usable("brandName", brandName, "a text", (given) => typeof given === "string" && given.trim());
  const logo = usable("brandLogo", brandLogo, "an http, https or data URL", (given) => imageUrl(given, base));
  const colour = usable("brandColor", brandColor, "a colour such as #5b3df5", parseColour);
  const media = usable("theme", theme, "light, dark or auto", (given) => THEME_MEDIA.get(given)) ?? DARK;

  document.getElementById("dark").media = media;
  if (name) {
    document.getElementById("name").textContent = name;
    document.title = `Import your portfolio · ${name}`;
  }
  if (name || logo || colour) {
    showLogo(logo);
  }
  if (colour) {
    const darkness = matchMedia(media);
    const paint = () => {
      for (const [property, value] of Object.entries(paletteOf(colour, darkness.matches))) {
        document.documentElement.style.setProperty(property, value);
      }
    };
    darkness.addEventListener("change", paint);
    paint();
  }
}

function usable(option, given, expected, read) {
  if (given === undefined || given === null) {
    return null;
  }
  const value = read(given) || null;
  if (!value) {
    console.warn(`casmail: ${option} is ignored, as it is not ${expected}.`);
  }
  return value;
}

function imageUrl(given, base) {
  try {
    const url = new URL(given, base);
    return typeof given === "string" && ["https:", "http:", "data:"].includes(url.protocol) && url.href;
  } catch {
    return null;
  }
}

/** A branded page never shows casmail's own logo, even when the app has none or its logo does not load. */
function showLogo(url) {
  const image = document.getElementById("logo");
  image.hidden = true;
  if (url) {
    image.addEventListener("load", () => (image.hidden = image.src !== url));
    image.src = url;
    document.querySelector("link[rel=icon]").href = url;
  }
}
