// The Okabe–Ito colours, which stay distinct under colour blindness, adjusted for each background.

const LIGHT = {
  paper: "#ffffff",
  ink: "#1b1f27",
  grey: "#667085",
  line: "#98a2b3",
  blue: "#0072b2",
  sky: "#56b4e9",
  orange: "#e69f00",
  green: "#008561",
  red: "#c94f00",
  purple: "#cc79a7",
  yellow: "#e3cf00",
};

const DARK = {
  paper: "#0e1117",
  ink: "#f2f4f8",
  grey: "#a3adbf",
  line: "#667085",
  blue: "#56b4e9",
  sky: "#56b4e9",
  orange: "#f0b030",
  green: "#2fc79b",
  red: "#ff7f45",
  purple: "#dd8fbb",
  yellow: "#f0e442",
};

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
  return isDark(channels(fill)) ? "#ffffff" : "#10131a";
}

/**
 * Match the page around the element, and give its style sheet the same colours.
 * @param {HTMLElement} element
 * @returns {Record<string, string>}
 */
export function adoptTheme(element) {
  const probe = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));
  const streamlit = getComputedStyle(element).getPropertyValue("--st-background-color");
  probe.fillStyle = streamlit || (matchMedia("(prefers-color-scheme: dark)").matches ? DARK.paper : LIGHT.paper);
  const paper = probe.fillStyle.startsWith("#") ? probe.fillStyle : LIGHT.paper;
  const dark = isDark(channels(paper));
  const palette = { ...(dark ? DARK : LIGHT), paper };
  for (const [name, colour] of Object.entries(palette)) element.style.setProperty(`--${name}`, colour);
  element.style.colorScheme = dark ? "dark" : "light";
  return palette;
}
