// Where the vertices are, which of them are on show, and how that falls on a screen.

import { Mesh } from "./mesh.js";
import { RING_STEP, ringLayout } from "./ring-layout.js";
import { bendsOf } from "./shapes.js";

/** @import { Camera, Rings, Scene } from "../types.js" */
/** @typedef {{left: number, right: number, top: number, bottom: number}} Box */

export const RADIUS_SHARE = 0.31; // of the gap between neighbours
const LARGEST_RADIUS = { few: 22, many: 12 };
const FEW = 80;
const OVERVIEW = { leastVertices: 500, belowRadius: 7, dot: 0.36 };
const LOCAL_ARC = 1.8; // in the gaps that the vertices would have if they were spread evenly
const SAMPLED = 150;
const OFF_SCREEN = -1e6;

export class Placement {
  /** @type {{from: Placement, done: number} | null} while the vertices are on their way here */
  glide = null;
  /** @type {Mesh | null} made when a region first needs it */
  cachedMesh = null;

  /**
   * @param {number[][]} home the first layout
   * @param {Scene} scene
   * @param {object} options
   * @param {number} options.own how many of the vertices are the user's own
   * @param {Rings | null} [options.rings]
   * @param {boolean} [options.onlyCycles] whether to leave out what lies on no cycle
   */
  constructor(home, scene, { own, rings = null, onlyCycles = false }) {
    const onRings = rings ? ringLayout(rings) : [];
    const positions = home.map((place, v) => onRings[v] ?? place);
    this.scene = scene;
    this.own = own;
    this.rings = rings;
    this.x = Float64Array.from(positions, (place) => place[0]);
    this.y = Float64Array.from(positions, (place) => place[1]);
    const off = onlyCycles ? scene.offCycles : undefined;
    this.hiddenVertices = new Set(off?.vertices);
    this.hiddenArcs = new Set(off?.arcs);
    this.vertices = [...Array(scene.n).keys()].filter((v) => !this.hiddenVertices.has(v));
    /** those on the outermost ring, beyond the search */
    this.outside = rings ? this.vertices.filter((v) => rings.ring[v] === rings.captions.length) : [];
    const outside = new Set(this.outside);
    this.plainArcs = Uint8Array.from(scene.tails, (tail, arc) =>
      Number(!outside.has(tail) && !outside.has(scene.heads[arc]) && !this.hiddenArcs.has(arc)),
    );
    this.spacing = Math.min(160, this.usualGap(this.vertices.filter((v) => v < own && !outside.has(v))));
    this.bends = bendsOf(scene, this.x, this.y, this.spacing * 0.42);
    this.whole = rings ? boxOfRings(rings) : this.withBows(this.boxOf(this.vertices));
    const { left, right, top, bottom } = this.whole;
    const evenGap = Math.sqrt(((right - left) * (bottom - top)) / scene.n);
    /** Whether this is a large drawing whose arcs join neighbours, as on a map, so that a ball is a shape. */
    this.isMap = !rings && scene.n > OVERVIEW.leastVertices && this.medianArc() < LOCAL_ARC * evenGap;
  }

  medianArc() {
    const { x, y, scene } = this;
    const lengths = Float64Array.from(scene.tails, (a, arc) => {
      const b = scene.heads[arc];
      return Math.sqrt((x[a] - x[b]) ** 2 + (y[a] - y[b]) ** 2);
    });
    return lengths.sort()[lengths.length >> 1] ?? Infinity;
  }

  /** Null while the vertices glide, when no outline would be true. */
  mesh() {
    if (this.glide || !this.vertices.length) return null;
    return (this.cachedMesh ??= new Mesh(this, this.vertices, this.spacing));
  }

  /** @type {(v: number, x: number, y: number) => void} */
  move(v, x, y) {
    this.x[v] = x;
    this.y[v] = y;
    this.cachedMesh = null;
  }

  /** @type {(from: Placement, done: number) => void} show the vertices at a share of their way here */
  glideFrom(from, done) {
    this.glide = done < 1 ? { from, done } : null;
  }

  /**
   * The distance to the nearest neighbour that three quarters of these vertices have.
   * @param {number[]} vertices
   */
  usualGap(vertices) {
    const stride = Math.ceil(vertices.length / SAMPLED);
    const gaps = vertices.filter((_, place) => place % stride === 0).map((v) => this.nearest(v, vertices));
    return gaps.sort((a, b) => a - b)[Math.floor(gaps.length / 4)] ?? Infinity;
  }

  /** @type {(v: number, others: number[]) => number} the distance to the nearest that is not in the same place */
  nearest(v, others) {
    const { x, y } = this;
    let least = Infinity;
    for (const w of others) {
      const square = (x[v] - x[w]) ** 2 + (y[v] - y[w]) ** 2;
      if (square > 0 && square < least) least = square;
    }
    return Math.sqrt(least);
  }

  /** @type {(vertices: number[]) => Box} */
  boxOf(vertices) {
    const { x, y } = this;
    const [first = 0] = vertices;
    let [left, right, top, bottom] = vertices.length ? [x[first], x[first], y[first], y[first]] : [0, 0, 0, 0];
    for (const v of vertices) {
      left = Math.min(left, x[v]);
      right = Math.max(right, x[v]);
      top = Math.min(top, y[v]);
      bottom = Math.max(bottom, y[v]);
    }
    return { left, right, top, bottom };
  }

  /** @type {(box: Box) => Box} widened to hold the middle of each bowed arc */
  withBows({ left, right, top, bottom }) {
    const { x, y, scene } = this;
    this.bends.forEach((bend, arc) => {
      if (!bend || this.hiddenArcs.has(arc)) return;
      const [a, b] = [scene.tails[arc], scene.heads[arc]];
      const across = (x[a] + x[b] + (y[b] - y[a]) * bend) / 2;
      const down = (y[a] + y[b] - (x[b] - x[a]) * bend) / 2;
      [left, right] = [Math.min(left, across), Math.max(right, across)];
      [top, bottom] = [Math.min(top, down), Math.max(bottom, down)];
    });
    return { left, right, top, bottom };
  }

  /** @type {(scale: number, magnify: number) => number} of a vertex, in pixels, if it is drawn in full */
  radiusAt(scale, magnify) {
    return Math.min(LARGEST_RADIUS[this.scene.n > FEW ? "many" : "few"] * magnify, this.spacing * scale * RADIUS_SHARE);
  }

  /**
   * The part of a sheet that comes from the places. A hidden vertex is put far off the screen.
   * @param {Camera} camera
   * @param {import("./camera.js").Screen} screen
   */
  project(camera, { width, height, magnify }) {
    const { scene, rings, bends } = this;
    const largest = this.radiusAt(camera.scale, magnify);
    const overview = this.isMap && largest < OVERVIEW.belowRadius;
    const radius = overview ? Math.max(1, largest * OVERVIEW.dot) : Math.max(1.3, largest);
    const radii = new Float64Array(this.x.length).fill(radius).fill(radius * 0.42, this.own);
    if (rings) {
      const room = (RING_STEP[1] * rings.captions.length * camera.scale * 2.6) / this.outside.length;
      for (const v of this.outside) radii[v] = Math.max(1, Math.min(radii[v] * 0.8, room));
    }
    const { from, done } = this.glide ?? { from: this, done: 1 };
    const [x, y] = [new Float64Array(radii.length), new Float64Array(radii.length)];
    for (let v = 0; v < radii.length; v++) {
      x[v] = (from.x[v] + (this.x[v] - from.x[v]) * done - camera.x) * camera.scale + width / 2;
      y[v] = (from.y[v] + (this.y[v] - from.y[v]) * done - camera.y) * camera.scale + height / 2;
    }
    for (const v of this.hiddenVertices) x[v] = y[v] = OFF_SCREEN;
    const { scale } = camera;
    const onto = { left: width / 2 - camera.x * scale, top: height / 2 - camera.y * scale, scale };
    return { scene, width, height, magnify, radius, radii, bends, x, y, overview, onto, mesh: () => this.mesh() };
  }
}

/** @type {(rings: Rings) => Box} */
function boxOfRings({ captions }) {
  const [across, up] = RING_STEP.map((size) => size * captions.length);
  return { left: -across, right: across, top: -up, bottom: up };
}
