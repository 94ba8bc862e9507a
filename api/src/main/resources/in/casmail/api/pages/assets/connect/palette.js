// Makes the page's accents from one colour, so that any brand's text keeps WCAG's contrast. A colour is [r, g, b].

const WHITE = [255, 255, 255];
const BLACK = [0, 0, 0];
/** --surface of dark.css. */
const DARK_SURFACE = [23, 27, 31];
const TEXT_CONTRAST = 4.6;
const SHAPE_CONTRAST = 3;

/** Takes #rgb or #rrggbb; anything else gives null. */
export function parseColour(text) {
  const digits = /^#([\da-f]{3}|[\da-f]{6})$/i.exec(text)?.[1];
  const pairs = digits?.length === 3 ? [...digits].map((digit) => digit + digit) : digits?.match(/../g);
  return pairs?.map((pair) => parseInt(pair, 16)) ?? null;
}

export function paletteOf(brand, isDark) {
  const [surface, ink] = isDark ? [DARK_SURFACE, WHITE] : [WHITE, BLACK];
  // A navy button would vanish on a dark page.
  const accent = isDark ? standingOut(brand, surface, ink, SHAPE_CONTRAST) : brand;
  const [onAccent, awayFromText] = contrast(accent, WHITE) >= 4.5 ? [WHITE, BLACK] : [BLACK, WHITE];
  const soft = mix(surface, accent, isDark ? 0.14 : 0.08);
  return {
    "--accent": css(accent),
    "--accent-hover": css(mix(accent, awayFromText, 0.14)),
    "--accent-soft": css(soft),
    "--on-accent": css(onAccent),
    "--link": css(standingOut(brand, soft, ink, TEXT_CONTRAST)),
  };
}

/** The colour, moved towards the ink no further than the contrast needs. */
function standingOut(colour, background, ink, leastContrast) {
  const steps = Array.from({ length: 51 }, (_, step) => mix(colour, ink, step / 50));
  return steps.find((candidate) => contrast(candidate, background) >= leastContrast);
}

function mix(from, to, share) {
  return from.map((channel, index) => Math.round(channel + (to[index] - channel) * share));
}

function contrast(one, other) {
  const [darker, lighter] = [luminance(one), luminance(other)].sort((a, b) => a - b);
  return (lighter + 0.05) / (darker + 0.05);
}

function luminance(colour) {
  const linear = (share) => (share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4);
  const [red, green, blue] = colour.map((channel) => linear(channel / 255));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function css(colour) {
  return `rgb(${colour.join(" ")})`;
}
