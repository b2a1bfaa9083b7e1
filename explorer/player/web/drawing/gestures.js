// The mouse and the fingers. vis-network recognises drags, pinches and taps; this decides what each of them means.

import { el } from "../dom.js";
import { showHint, vertexAt } from "./pointer.js";

/** @import { Pixel } from "./pointer.js" */
/** @import { GraphView } from "./view.js" */

const FINGER = 18; // pixels
const TOOL_REACH = 60; // a tool takes the nearest vertex, so that a ball does not flicker over the gaps
const LEAST_HELD = 3; // below this radius, a drag pans wherever it starts

/**
 * Takes over pointing and clicking. The camera still pans and zooms, but vertices stay where they are.
 * @typedef {{hover: (vertex: number | null) => void, click: (vertex: number) => void}} Tool
 */

export class Gestures {
  hint = el("div", { class: "hint", hidden: "" });
  /** @type {Tool | null} */
  tool = null;
  /** @type {number | null} the vertex whose hint is on show */
  pointed = null;
  /** @type {number | null} the vertex that a drag would move */
  held = null;
  touching = false;
  /** puts the camera back as it was when the finger came down */
  undo = () => {};

  /** @param {GraphView} view */
  constructor(view) {
    this.view = view;
    const { network, element, base } = view;
    network.on("click", (/** @type {any} */ { pointer }) => this.click(pointer.DOM, pointer.canvas));
    network.on("zoom", () => view.noteCamera());
    network.on("dragging", (/** @type {any} */ { nodes }) => (nodes.length ? this.dragHeld() : view.noteCamera()));
    network.on("dragEnd", (/** @type {any} */ { nodes }) => (nodes.length ? this.dropHeld() : view.noteCamera()));
    // vis-network misses the end of a drag that turns into a pinch or a scroll, and would start the next with a jump.
    network.canvas.hammer.on("pancancel", network.body.eventListeners.onDragEnd);

    // The wheel scrolls the page until the viewer has clicked into the picture.
    const engaged = () => element.matches(":focus-within") || Boolean(document.fullscreenElement);
    element.addEventListener("wheel", (event) => event.ctrlKey || engaged() || event.stopPropagation(), true);
    base.addEventListener("pointerdown", (event) => this.press(event), true);
    base.addEventListener("pointercancel", () => setTimeout(this.undo));
    base.addEventListener("touchmove", (event) => this.keepFromPage(event), { passive: false });
    element.addEventListener("pointermove", (event) => event.pointerType === "touch" || this.hover(event));
    element.addEventListener("pointerleave", (event) => event.pointerType === "touch" || this.leave());
  }

  /** @param {Tool | null} tool */
  useTool(tool) {
    this.tool = tool;
    this.point(null);
  }

  /** @type {(event: PointerEvent) => Pixel} */
  pixelOf({ clientX, clientY }) {
    const { left, top } = this.view.element.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  /** @param {Pixel} pixel */
  vertexAt(pixel) {
    if (this.tool) return vertexAt(this.view.sheet, pixel, TOOL_REACH);
    return vertexAt(this.view.sheet, pixel, this.touching ? FINGER : undefined);
  }

  /** In the player, a finger first asks what a vertex is. Only then does it move or choose it. */
  get asksFirst() {
    return this.touching && !this.view.still;
  }

  /**
   * Hand vis-network the vertex that can be dragged from here. It would visit thousands of them for every frame.
   * @param {PointerEvent} event
   */
  press(event) {
    if (!event.isPrimary) return;
    const { view } = this;
    const { sheet, cameraControl, nodes } = view;
    view.base.querySelector("div")?.focus({ preventScroll: true });
    this.touching = event.pointerType === "touch";
    this.undo = cameraControl.remember();
    const vertex = this.vertexAt(this.pixelOf(event));
    const movable = !this.tool && view.listeners.dragged && sheet && sheet.radius >= LEAST_HELD;
    this.held = movable && (!this.asksFirst || vertex === this.pointed) ? vertex : null;
    nodes.clear();
    if (this.held === null) return;
    nodes.add({ id: this.held, shape: "custom", x: view.placement.x[this.held], y: view.placement.y[this.held] });
    view.network.redraw();
  }

  /** How vis-network draws the held vertex: not at all, but large enough to be under the pointer. */
  dragTarget() {
    const size = (4 * Math.max(FINGER, this.view.sheet?.radius ?? 0)) / this.view.camera.scale;
    return { drawNode: () => {}, nodeDimensions: { width: size, height: size } };
  }

  dragHeld() {
    if (this.held === null) return;
    const { x, y } = this.view.network.getPosition(this.held);
    this.point(null);
    this.view.moveVertex(this.held, x, y);
  }

  dropHeld() {
    this.dragHeld();
    this.view.network.unselectAll();
    this.view.finishMove();
  }

  /**
   * One finger scrolls the page up and down, unless it holds a vertex or the viewer has zoomed in.
   * @param {TouchEvent} event
   */
  keepFromPage(event) {
    const { chosenCamera } = this.view;
    const zoomed = chosenCamera !== null && chosenCamera.scale > 1.1 * this.view.fitted().scale;
    if (event.cancelable && (event.touches.length > 1 || this.held !== null || zoomed)) event.preventDefault();
  }

  /** @type {(pixel: Pixel, at: Pixel) => void} */
  click(pixel, at) {
    const vertex = this.vertexAt(pixel);
    if (this.tool) return vertex === null ? undefined : this.tool.click(vertex);
    const { click } = this.view.listeners;
    const asking = this.asksFirst && vertex !== null && vertex !== this.pointed;
    if (asking) return this.point(vertex, pixel, click ? "Tap it again to start from here." : "");
    click?.(vertex, at, pixel);
    if (this.touching) this.point(this.asksFirst ? null : vertex, pixel);
  }

  /** @param {PointerEvent} event */
  hover(event) {
    this.touching = false;
    const pixel = this.pixelOf(event);
    const onButton = event.target instanceof Element && event.target.closest("button");
    const vertex = event.buttons || onButton ? null : this.vertexAt(pixel);
    this.view.base.style.cursor = vertex !== null && (this.tool || this.view.listeners.click) ? "pointer" : "";
    if (this.tool) this.tool.hover(vertex);
    else this.point(vertex, pixel, this.view.listeners.click && !this.view.still ? "Click for its own search." : "");
  }

  leave() {
    this.tool?.hover(null);
    this.point(null);
  }

  /** @type {(vertex: number | null, pixel?: Pixel, advice?: string) => void} */
  point(vertex, pixel, advice = "") {
    this.hint.hidden = vertex === null;
    if (vertex !== null && pixel) showHint(this.hint, this.view, vertex, pixel, advice);
    if (vertex === this.pointed) return;
    this.pointed = vertex;
    this.view.listeners.pointed?.(vertex);
  }
}
