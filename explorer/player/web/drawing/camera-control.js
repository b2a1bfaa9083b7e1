// Decides where the camera goes, and flies it there. It follows the action until the viewer takes over.

import { animate } from "./animate.js";
import { between, framing, sameCamera, sees } from "./camera.js";
import { RADIUS_SHARE } from "./placement.js";
import { routesOf, subjectOf } from "./subject.js";

/** @import { Camera } from "../types.js" */
/** @import { GraphView } from "./view.js" */

const LEGIBLE = 8; // the vertex radius, in pixels, from which a graph is read whole
const SMALL = { vertices: 80, radius: 2.5 }; // such a graph is read whole on a phone too
const FOLLOWED_RADIUS = 12;
const FOLLOWED_MARGIN = 130;
const FOLLOWED_ZOOM = 5; // how much closer it may go to part a few vertices
const WORTH_ZOOMING = { usually: 1.8, onMap: 2.6 }; // a map reads well from far off
const SEEN_FROM_AFAR = 14; // pixels
const APART = { vertices: 30, gap: 100, scale: 10 };

export class CameraControl {
  /** @type {Camera | null} where the viewer has put the camera */
  chosen = null;
  /** whether the viewer has asked for the whole graph */
  holdsWhole = false;
  /** @type {number[]} the vertices that were flown to, until the next step */
  visited = [];
  /** @type {Camera | null} the end of the flight that is under way */
  flyingTo = null;
  cancel = () => {};

  /** @param {GraphView} view */
  constructor(view) {
    this.view = view;
  }

  get taken() {
    return this.chosen !== null || this.holdsWhole;
  }

  /** Whether all of the graph can be read at once. */
  get legible() {
    const { placement } = this.view;
    const radius = placement.spacing * this.view.fitted().scale * RADIUS_SHARE;
    return radius >= LEGIBLE || (placement.own <= SMALL.vertices && radius >= SMALL.radius);
  }

  get follows() {
    const { still, shown, placement } = this.view;
    return !still && !shown.whole && !placement.rings && !this.legible;
  }

  /** Where the camera is, or is flying to. */
  get destination() {
    return this.flyingTo ?? this.view.camera;
  }

  /** @param {boolean} [lazy] whether to stay put if the action is in view already */
  aim(lazy = false) {
    const { view } = this;
    if (this.chosen) return this.chosen;
    if (this.visited.length) return this.closeOn(this.visited, APART.scale);
    const whole = view.fitted();
    const { isMap } = view.placement;
    const worthZooming = isMap ? WORTH_ZOOMING.onMap : WORTH_ZOOMING.usually;
    const subject = this.follows && !this.holdsWhole ? subjectOf(view.marks, view.scene, isMap) : [];
    if (!subject.length) return whole;
    const box = view.placement.boxOf(subject);
    // On a map, a shape that can be made out from afar is best left in its surroundings.
    const across = Math.max(box.right - box.left, box.bottom - box.top) * whole.scale;
    if (isMap && across >= SEEN_FROM_AFAR && !routesOf(view.marks).length) return whole;
    const near = this.closeOn(subject, FOLLOWED_ZOOM * this.comfortable);
    const wanted = near.scale > whole.scale * worthZooming ? near : whole;
    const now = this.destination;
    const fine = now.scale >= whole.scale && now.scale * worthZooming > wanted.scale && sees(now, box, view.screen);
    return lazy && fine ? now : wanted;
  }

  /** The scale at which names fit into vertices. */
  get comfortable() {
    return (FOLLOWED_RADIUS * this.view.magnify) / RADIUS_SHARE / this.view.placement.spacing;
  }

  /**
   * As near as it takes to tell a few vertices apart, and never farther away than the whole graph.
   * @param {number[]} vertices
   * @param {number} closest the largest scale to use for that
   */
  closeOn(vertices, closest) {
    const { placement, screen } = this.view;
    const gaps = vertices.length <= APART.vertices ? vertices.map((v) => placement.nearest(v, vertices)) : [];
    const apart = Math.min(closest, APART.gap / Math.min(...gaps));
    const margin = Math.min(FOLLOWED_MARGIN, screen.height / 4);
    const inner = { ...screen, width: screen.width * 0.88 }; // names stand beside their vertices
    const near = framing(placement.boxOf(vertices), inner, Math.max(this.comfortable, apart), margin);
    const whole = this.view.fitted();
    return near.scale > whole.scale ? near : whole;
  }

  /** @param {Camera | null} camera null gives the camera back */
  choose(camera) {
    this.stop();
    this.chosen = camera;
    this.holdsWhole = false;
    this.visited = [];
  }

  /** @param {number[]} vertices to stay with, in place of the step's own subject; none ends the visit */
  visit(vertices) {
    this.visited = vertices;
  }

  /** Stay on the whole graph, whatever the steps are about. */
  holdWhole() {
    this.choose(null);
    this.holdsWhole = this.follows;
  }

  /** @returns {() => void} puts everything back as it is now */
  remember() {
    const { chosen, holdsWhole, visited, destination, view } = this;
    return () => {
      Object.assign(this, { chosen, holdsWhole, visited });
      this.jump(destination);
      view.listeners.looked?.(chosen);
    };
  }

  stop() {
    this.cancel();
    this.flyingTo = null;
  }

  /** @param {Camera} camera */
  jump(camera) {
    this.stop();
    this.move(camera);
  }

  /** @param {Camera} camera */
  move({ x, y, scale }) {
    this.view.network.moveTo({ position: { x, y }, scale });
  }

  /** @param {Camera} to */
  fly(to) {
    const { view } = this;
    if (sameCamera(to, this.destination)) return;
    if (!view.sheet) return this.jump(to);
    const from = view.camera;
    this.stop();
    this.cancel = animate((done) => {
      this.flyingTo = done < 1 ? to : null;
      this.move(done < 1 ? between(from, to, done, view.screen) : to);
      if (done === 1) view.canvases.rest();
    });
  }
}
