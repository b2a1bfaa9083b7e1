// The canvases of a view, and when each is painted. A step repaints only the overlay of marks. On a large graph, a
// moving camera only shifts what was painted, until it comes to rest.

import { el, prefersStillness } from "../dom.js";
import { Backdrop } from "./backdrop.js";
import { sameCamera, shift } from "./camera.js";
import { along, curveOf } from "./shapes.js";
import { CanvasSurface, wiped } from "./surface.js";

/** @import { Camera } from "../types.js" */
/** @import { GraphView } from "./view.js" */

const LIVE_MARKS = 120; // marked vertices and arcs that can be painted afresh for every frame
const REST_MS = 150;
const LONGEST_TRACE = 200;

export class Canvases {
  backdrop = new Backdrop();
  overlay = el("canvas", { class: "overlay", role: "img", "aria-label": "The graph" });
  token = el("div", { class: "token" });
  /** @type {Camera | null} the camera for which the overlay was painted; null when the marks have changed */
  overlaid = null;
  restTimer = 0;
  resting = false;
  /** @type {Animation | null} */
  tracing = null;
  traceOnArrival = false;

  /** @param {GraphView} view */
  constructor(view) {
    this.view = view;
  }

  /** Paint everything afresh. */
  redraw() {
    this.backdrop.forget();
    this.view.network.redraw();
  }

  /** The camera has stopped, so a shifted picture gives way to a sharp one. */
  rest() {
    this.resting = true;
    this.view.network.redraw();
    this.resting = false;
    if (this.traceOnArrival) this.trace();
  }

  /** @param {CanvasRenderingContext2D} context vis-network calls this whenever the camera or a vertex has moved */
  paintFrame(context) {
    const { view, backdrop } = this;
    const { camera, palette, size, plainArcs } = view;
    if (!size.width) return;
    const sheet = (view.sheet = view.project(camera));
    backdrop.check([view.placement, size, palette.paper, view.magnify, plainArcs, devicePixelRatio]);
    clearTimeout(this.restTimer);
    const moved = !backdrop.matches(camera);
    if (moved && view.large && backdrop.latest && !this.resting) {
      this.restTimer = setTimeout(() => this.rest(), REST_MS);
    } else if (moved) {
      backdrop.take(sheet, camera, plainArcs, sameCamera(camera, view.fitted()));
      this.overlaid = null;
    }
    context.save();
    context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    backdrop.paint(context, sheet, camera);
    context.restore();
    if (moved) {
      view.gestures.point(null);
      this.tracing?.cancel();
    }
    if (!this.overlaid || (this.lightlyMarked && !sameCamera(this.overlaid, camera))) this.paintOverlay();
    else this.shiftOverlay(this.overlaid);
    view.lit.paint(sheet);
  }

  get lightlyMarked() {
    const { large, marks } = this.view;
    return !large || marks.reduce((sum, { items }) => sum + items.length, 0) <= LIVE_MARKS;
  }

  /** During a flight, heavy marks are painted once, as they will look on arrival. */
  paintOverlay() {
    const { view } = this;
    const { pilot } = view;
    const camera = this.lightlyMarked ? view.camera : pilot.destination;
    const sheet = view.project(camera);
    if (!this.overlaid) {
      view.closeUp.show(pilot.bound ? view.project(pilot.bound) : sheet, view.marks, pilot.legible);
      view.resume.hidden = !pilot.taken || !pilot.follows;
    }
    this.tracing?.cancel();
    view.paintAbove(new CanvasSurface(wiped(this.overlay, sheet.width, sheet.height)), sheet, camera);
    this.overlaid = camera;
    this.shiftOverlay(camera);
  }

  /** @param {Camera} painted */
  shiftOverlay(painted) {
    const { camera, size } = this.view;
    const { left, top, zoom } = shift(painted, camera, size);
    this.overlay.style.transform = sameCamera(painted, camera) ? "" : `translate(${left}px, ${top}px) scale(${zoom})`;
  }

  trace() {
    const { sheet, marks, pilot } = this.view;
    const route = marks.findLast(({ role }) => role.trace)?.items;
    this.traceOnArrival = pilot.bound !== null;
    if (!sheet || !route?.length || route.length > LONGEST_TRACE || this.traceOnArrival || prefersStillness()) return;
    const points = route.flatMap((arc) => [0, 0.5, 1].map((t) => along(curveOf(sheet, arc, sheet.radii), t)));
    const stops = points.map(([x, y]) => ({ transform: `translate(${x}px, ${y}px)`, opacity: 1 }));
    this.tracing = this.token.animate(stops, Math.min(2400, 500 + 220 * route.length));
  }
}
