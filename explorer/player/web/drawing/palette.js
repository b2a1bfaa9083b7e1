// The page's colours and typeface, for the canvas. The colours themselves come from explorer/colours.py.

let typeface = "system-ui, sans-serif";

/** @type {(size: number, bold?: boolean) => string} in the typeface of the page around the picture */
export function font(size, bold = false) {
  return `${bold ? 700 : 400} ${Math.round(size)}px ${typeface}`;
}

export function fontFamily() {
  return typeface;
}

/** @param {string} hex */
function channels(hex) {
  return [1, 3, 5].map((place) => parseInt(hex.slice(place, place + 2), 16));
}

/** @param {number[]} rgb */
function isDark([red, green, blue]) {
  return 0.3 * red + 0.59 * green + 0.11 * blue < 128;
}

/**
 * @param {string} colour
 * @param {string} paper
 * @param {number} strength from 0 (paper) to 1
 */
export function tint(colour, paper, strength) {
  const ground = channels(paper);
  return `rgb(${channels(colour).map((value, i) => Math.round(ground[i] + (value - ground[i]) * strength))})`;
}

/** @param {string} fill */
export function inkOn(fill) {
  return isDark(channels(fill)) ? "#ffffff" : "#000000";
}

/**
 * Match the page around the element, and give its style sheet the same colours.
 * @param {HTMLElement} element
 * @param {Record<string, [light: string, dark: string]>} colours
 * @returns {Record<string, string>}
 */
export function adoptTheme(element, colours) {
  const style = getComputedStyle(element);
  typeface = style.fontFamily || typeface;
  const [lightPaper, darkPaper] = colours.paper;
  const systemPaper = matchMedia("(prefers-color-scheme: dark)").matches ? darkPaper : lightPaper;
  // A canvas turns any way of writing a colour into #rrggbb.
  const context = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));
  context.fillStyle = style.getPropertyValue("--st-background-color") || systemPaper;
  const paper = context.fillStyle.startsWith("#") ? context.fillStyle : lightPaper;
  const dark = isDark(channels(paper));
  const chosen = Object.entries(colours).map(([name, pair]) => [name, pair[Number(dark)]]);
  const palette = { ...Object.fromEntries(chosen), paper };
  for (const [name, colour] of Object.entries(palette)) element.style.setProperty(`--${name}`, colour);
  element.style.colorScheme = dark ? "dark" : "light";
  return palette;
}
