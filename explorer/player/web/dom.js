// Building elements. Text only ever enters the page as text nodes.

const SVG = "http://www.w3.org/2000/svg";
const LINK_LIFE_MS = 60_000;

/** @typedef {Record<string, string | number>} Attributes */

/**
 * @template {Element} E
 * @param {E} element
 * @param {Attributes} attributes
 * @param {(Node | string)[]} children
 */
function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Attributes} [attributes]
 * @param {(Node | string)[]} children
 */
export function el(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

/**
 * @param {string} tag
 * @param {Attributes} [attributes]
 * @param {(Node | string)[]} children
 */
export function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS(SVG, tag), attributes, children);
}

/**
 * @param {Node | string} content
 * @param {() => void} action
 * @param {Attributes} [attributes]
 */
export function button(content, action, attributes = {}) {
  const made = el("button", { type: "button", ...attributes }, content);
  made.addEventListener("click", action);
  return made;
}

/** @type {Record<string, string>} */
const ICONS = {
  play: "M4 2v12l10-6z",
  pause: "M3 2h4v12H3zM9 2h4v12H9z",
  next: "M5.5 2 4 3.5 8.5 8 4 12.5 5.5 14l6-6z",
  back: "M10.5 2 12 3.5 7.5 8l4.5 4.5-1.5 1.5-6-6z",
  plus: "M7 2h2v5h5v2H9v5H7V9H2V7h5z",
  minus: "M2 7h12v2H2z",
  fit: "M2 2h5v2H4v3H2zM9 2h5v5h-2V4H9zM2 9h2v3h3v2H2zM12 9h2v5H9v-2h3z",
};

/** @param {string} name */
export function icon(name) {
  return svg("svg", { viewBox: "0 0 16 16", class: "icon", "aria-hidden": "true" }, svg("path", { d: ICONS[name] }));
}

/**
 * @param {string} name
 * @param {string} label
 * @param {() => void} action
 * @param {Attributes} [attributes]
 */
export function iconButton(name, label, action, attributes = {}) {
  return button(icon(name), action, { "aria-label": label, title: label, ...attributes });
}

/**
 * Disabling a focused button would drop the keyboard's place, so it only says that it is disabled.
 * @param {HTMLElement} control
 * @param {boolean} enabled
 */
export function enable(control, enabled) {
  control.setAttribute("aria-disabled", String(!enabled));
}

/**
 * Make these the parent's children, leaving alone whatever is already the same. Laying out a whole panel again
 * would take most of a frame. A button that differs is replaced whole, so it keeps its own listener.
 * @param {Node} parent
 * @param {Node[]} children
 */
export function patch(parent, children) {
  children.forEach((fresh, place) => {
    const old = parent.childNodes[place];
    if (!old) return parent.appendChild(fresh);
    if (old.isEqualNode(fresh)) return;
    const alike = old instanceof HTMLElement && fresh instanceof HTMLElement && old.tagName === fresh.tagName;
    if (!alike || old.tagName === "BUTTON") return parent.replaceChild(fresh, old);
    for (const name of old.getAttributeNames()) if (!fresh.hasAttribute(name)) old.removeAttribute(name);
    for (const { name, value } of fresh.attributes) if (old.getAttribute(name) !== value) old.setAttribute(name, value);
    patch(old, [...fresh.childNodes]);
  });
  while (parent.childNodes.length > children.length) parent.childNodes[children.length].remove();
}

export function prefersStillness() {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}

/**
 * Give an element the rest of the first screen.
 * @param {HTMLElement} element
 * @param {number} spare pixels to leave below it
 */
export function fillFirstScreen(element, spare = 10) {
  let top = element.getBoundingClientRect().top;
  /** @type {Node | null} */
  let around = element;
  while ((around = around instanceof ShadowRoot ? around.host : around.parentNode)) {
    if (around instanceof Element) top += around.scrollTop;
  }
  element.style.setProperty("--height", `${Math.round(Math.max(480, innerHeight - Math.min(top, 260) - spare))}px`);
}

/** @type {(blob: Blob, name: string) => void} */
export function download(blob, name) {
  const href = URL.createObjectURL(blob);
  el("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), LINK_LIFE_MS);
}
