// The canvases of a view, and when each is painted. From the bottom: the regions, the plain graph, and the overlay
// of other marks. A step repaints only the first and the last. On a large graph, a moving camera only shifts what was
// painted, until it comes to rest.

import { el, prefersStillness } from "../dom.js";
import { animate } from "./animate.js";
import { Backdrop } from "./backdrop.js";
import { sameCamera, shift } from "./camera.js";
import { regionMotion } from "./region-motion.js";
import { paintRegions } from "./regions.js";
import { along, curveOf } from "./shapes.js";
import { CanvasSurface, clearedContext } from "./surface.js";

/** @import { Region } from "./regions.js" */
/** @import { Camera, Mark, Sheet } from "../types.js" */
/** @import { GraphView } from "./view.js" */

const LIVE_MARKS = 120; // marked vertices and arcs that can be painted afresh for every frame
const SPREAD_MS = 1100;
const MOST_STRETCH = 1.8;
const REST_MS = 150;
const LONGEST_TRACE = 200;

export class Canvases {
  backdrop = new Backdrop();
  underlay = el("canvas", { class: "underlay", "aria-hidden": "true" });
  overlay = el("canvas", { class: "overlay", role: "img", "aria-label": "The graph" });
  /** travels once along a marked route */
  routeDot = el("div", { class: "route-dot" });
  /** @type {Camera | null} the camera for which the overlay was painted; null when the marks have changed */
  overlaid = null;
  /** @type {Sheet | null} the one that the overlay was painted on */
  markedSheet = null;
  /** @type {Region[]} as they are at this moment of their motion */
  regions = [];
  stopRegions = () => {};
  restTimer = 0;
  resting = false;
  /** @type {Animation | null} */
  tracing = null;
  traceOnArrival = false;

  /** @param {GraphView} view */
  constructor(view) {
    this.view = view;
  }

  destroy() {
    clearTimeout(this.restTimer);
    this.stopRegions();
  }

  /** The overlay no longer shows the view's marks. */
  invalidate() {
    this.overlaid = null;
  }

  paintIfInvalid() {
    if (!this.overlaid) this.paintOverlay();
  }

  /** @type {(before: Mark[], after: Mark[], moving: boolean) => void} the next step cuts a motion short */
  showRegions(before, after, moving) {
    this.stopRegions();
    this.regions = after;
    const motion = moving ? regionMotion(before, after) : null;
    if (!motion) return;
    this.stopRegions = animate((done) => {
      this.regions = done < 1 ? motion(done) : after;
      if (this.overlaid) this.paintUnderlay();
    }, SPREAD_MS);
  }

  paintUnderlay() {
    const sheet = this.markedSheet;
    if (sheet)
      paintRegions(new CanvasSurface(clearedContext(this.underlay, sheet.width, sheet.height)), sheet, this.regions);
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
    const { camera, palette, size, arcStrength } = view;
    if (!size.width) return;
    const sheet = view.updateSheet();
    backdrop.check([view.placement, size, palette.paper, view.magnify, arcStrength, devicePixelRatio]);
    clearTimeout(this.restTimer);
    const moved = !backdrop.matches(camera);
    if (moved && view.large && backdrop.latest && !this.resting) {
      this.restTimer = setTimeout(() => this.rest(), REST_MS);
    } else if (moved) {
      backdrop.take(sheet, camera, arcStrength, sameCamera(camera, view.fitted()));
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
    view.highlights.paint(sheet);
    view.listeners.projected?.();
  }

  get lightlyMarked() {
    const { large, marks } = this.view;
    return !large || marks.reduce((sum, { items }) => sum + items.length, 0) <= LIVE_MARKS;
  }

  /** During a flight, heavy marks are painted once, as they will look on arrival. */
  paintOverlay() {
    const { view } = this;
    const camera = this.lightlyMarked ? view.camera : view.cameraControl.destination;
    const sheet = (this.markedSheet = view.project(camera));
    const fresh = !this.overlaid;
    this.tracing?.cancel();
    this.paintUnderlay();
    const labelled = view.paintAbove(new CanvasSurface(clearedContext(this.overlay, sheet.width, sheet.height)), sheet);
    this.overlaid = camera;
    this.shiftOverlay(camera);
    if (fresh) view.marksPainted(labelled);
  }

  /** @param {Camera} painted */
  shiftOverlay(painted) {
    const { camera, size } = this.view;
    const { left, top, zoom } = shift(painted, camera, size);
    const transform = sameCamera(painted, camera) ? "" : `translate(${left}px, ${top}px) scale(${zoom})`;
    this.underlay.style.transform = this.overlay.style.transform = transform;
    // Marks that are blown up or shrunk this much look broken, so they wait for the camera.
    const opacity = zoom > MOST_STRETCH || zoom < 1 / MOST_STRETCH ? "0" : "";
    this.underlay.style.opacity = this.overlay.style.opacity = opacity;
  }

  trace() {
    const { sheet, marks, cameraControl } = this.view;
    const route = marks.findLast(({ role }) => role.trace)?.items;
    this.traceOnArrival = cameraControl.flyingTo !== null;
    if (!sheet || !route?.length || route.length > LONGEST_TRACE || this.traceOnArrival || prefersStillness()) return;
    const points = route.flatMap((arc) => [0, 0.5, 1].map((t) => along(curveOf(sheet, arc, sheet.radii), t)));
    const stops = points.map(([x, y]) => ({ transform: `translate(${x}px, ${y}px)`, opacity: 1 }));
    this.tracing = this.routeDot.animate(stops, Math.min(2400, 500 + 220 * route.length));
  }
}
