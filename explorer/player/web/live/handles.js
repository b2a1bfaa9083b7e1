// A handle over each pinned vertex. A mouse or a finger drags it, the arrow keys move it, and Delete takes it away.

import { el } from "../dom.js";
import { vertexAt, vertexTowards } from "../drawing/pointer.js";

/** @import { GraphView } from "../drawing/view.js" */
/** @import { Pin } from "./pins.js" */

/** @type {Record<string, {x: number, y: number}>} */
export const ARROWS = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
const NAMES = { source: "u", witnesses: "Witness", q: "q" };
const HELP = "Drag it, or use the arrow keys. Delete or a double click takes it away.";
const LONG_STRIDE = 5; // vertices, with Shift

/** @type {(view: GraphView, from: number, event: KeyboardEvent) => number} where an arrow key leads */
export function afterArrowKey({ sheet }, from, { key, shiftKey }) {
  let vertex = from;
  for (let step = 0; sheet && step < (shiftKey ? LONG_STRIDE : 1); step++) {
    vertex = vertexTowards(sheet, vertex, ARROWS[key]);
  }
  return vertex;
}

export class Handles {
  element = el("div", { class: "handles" });
  /** @type {(Pin & {vertex: number})[]} in the order of the element's children */
  pins = [];

  /**
   * @param {GraphView} view
   * @param {{moved: (pin: Pin, vertex: number | null) => void, held: (pin: Pin | null) => void}} listeners
   */
  constructor(view, listeners) {
    this.view = view;
    this.listeners = listeners;
  }

  /** @param {(Pin & {vertex: number})[]} pins the buttons are kept, so that a drag goes on */
  show(pins) {
    const { element, view } = this;
    this.pins = pins;
    while (element.children.length > pins.length) element.lastChild?.remove();
    while (element.children.length < pins.length) element.append(this.handle(element.children.length));
    pins.forEach(({ kind, vertex }, place) => {
      element.children[place].setAttribute("aria-label", `${NAMES[kind]} at ${view.drawing.labels[vertex]}`);
    });
    this.follow();
  }

  /** Put each handle on its vertex. */
  follow() {
    const { sheet } = this.view;
    if (!sheet) return;
    this.pins.forEach(({ vertex }, place) => {
      this.element.children[place].setAttribute("style", `translate: ${sheet.x[vertex]}px ${sheet.y[vertex]}px`);
    });
  }

  /** @param {number} place */
  handle(place) {
    const { view, listeners } = this;
    const handle = el("button", { type: "button", class: "handle", title: HELP, "data-testid": "pin" });
    handle.addEventListener("pointerdown", (event) => {
      handle.setPointerCapture(event.pointerId);
      listeners.held(this.pins[place]);
    });
    handle.addEventListener("pointermove", (event) => {
      if (!handle.hasPointerCapture(event.pointerId)) return;
      const vertex = vertexAt(view.sheet, view.gestures.pixelOf(event), Infinity);
      if (vertex !== null && vertex !== this.pins[place].vertex) listeners.moved(this.pins[place], vertex);
    });
    handle.addEventListener("lostpointercapture", () => listeners.held(null));
    handle.addEventListener("dblclick", () => listeners.moved(this.pins[place], null));
    handle.addEventListener("keydown", (event) => {
      const pin = this.pins[place];
      const removes = event.key === "Delete" || event.key === "Backspace";
      if (!removes && !ARROWS[event.key]) return;
      event.preventDefault();
      event.stopPropagation();
      if (removes) view.element.focus({ preventScroll: true });
      listeners.moved(pin, removes ? null : afterArrowKey(view, pin.vertex, event));
    });
    return handle;
  }
}
