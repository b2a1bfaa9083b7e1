// The outlines of vertices and arcs.

/** @import { Pen } from "./surface.js" */
/** @import { Scene, Sheet } from "../types.js" */

const TURN = 2 * Math.PI;
export const SPECK = 2.6;

/**
 * @param {number} corners
 * @param {number} radius
 * @param {number} start
 */
const regular = (corners, radius, start) =>
  Array.from({ length: corners }, (_, i) => [Math.cos, Math.sin].map((f) => radius * f(start + (i * TURN) / corners)));

/** @type {Record<string, number[][]>} */
const POLYGONS = {
  diamond: regular(4, 1.35, 0),
  square: regular(4, 1.28, TURN / 8),
  hexagon: regular(6, 1.12, 0),
  triangle: regular(3, 1.45, -TURN / 4),
  cross: [0, 1, 2, 3].flatMap((arm) => {
    const [cos, sin] = [Math.cos, Math.sin].map((f) => f(TURN / 8 + (arm * TURN) / 4));
    const corners = [
      [1.3, -0.52],
      [1.3, 0.52],
      [0.52, 0.52],
    ];
    return corners.map(([x, y]) => [x * cos - y * sin, x * sin + y * cos]);
  }),
};

/**
 * @param {Pen} pen
 * @param {number[][]} corners
 */
export function polygon(pen, corners) {
  corners.forEach(([x, y], place) => (place ? pen.lineTo(x, y) : pen.moveTo(x, y)));
  pen.closePath();
}

/**
 * @param {Pen} pen
 * @param {number[]} box left, top, right and bottom
 */
export function rectangle(pen, [left, top, right, bottom]) {
  polygon(pen, [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ]);
}

/** @type {(pen: Pen, box: number[], radius: number) => void} */
export function roundedRectangle(pen, [left, top, right, bottom], radius) {
  pen.moveTo(left + radius, top);
  pen.lineTo(right - radius, top);
  pen.quadraticCurveTo(right, top, right, top + radius);
  pen.lineTo(right, bottom - radius);
  pen.quadraticCurveTo(right, bottom, right - radius, bottom);
  pen.lineTo(left + radius, bottom);
  pen.quadraticCurveTo(left, bottom, left, bottom - radius);
  pen.lineTo(left, top + radius);
  pen.quadraticCurveTo(left, top, left + radius, top);
  pen.closePath();
}

/**
 * @param {Pen} pen
 * @param {string | undefined} shape a polygon, or else a circle
 * @param {number} x
 * @param {number} y
 * @param {number} radius
 */
export function vertexShape(pen, shape, x, y, radius) {
  // At a few pixels all shapes look alike, and a box draws fastest.
  if (radius < SPECK) return rectangle(pen, [x - radius, y - radius, x + radius, y + radius]);
  const corners = POLYGONS[shape ?? ""];
  if (!corners) return pen.ellipse(x, y, radius, radius, 0, 0, TURN);
  const placed = corners.map(([dx, dy]) => [x + dx * radius, y + dy * radius]);
  polygon(pen, placed);
}

/**
 * An arc on the screen: a quadratic curve from (x0, y0), pulled towards (cx, cy), to the tip (x1, y1).
 * (ux, uy) is its direction at the tip.
 * @typedef {{x0: number, y0: number, cx: number, cy: number, x1: number, y1: number, ux: number, uy: number}} Curve
 */

/**
 * @param {Sheet} sheet
 * @param {number} arc
 * @param {Float64Array} radii
 * @returns {Curve}
 */
export function curveOf({ scene, x, y, bends }, arc, radii) {
  const a = scene.tails[arc];
  const b = scene.heads[arc];
  const cx = (x[a] + x[b]) / 2 + (y[b] - y[a]) * bends[arc];
  const cy = (y[a] + y[b]) / 2 - (x[b] - x[a]) * bends[arc];
  const half = Math.hypot(x[b] - cx, y[b] - cy) || 1;
  const ux = (x[b] - cx) / half;
  const uy = (y[b] - cy) / half;
  const start = Math.min(1, radii[a] / half);
  const end = Math.min(half, radii[b] + 1);
  return {
    x0: x[a] + (cx - x[a]) * start,
    y0: y[a] + (cy - y[a]) * start,
    cx,
    cy,
    x1: x[b] - ux * end,
    y1: y[b] - uy * end,
    ux,
    uy,
  };
}

/**
 * @param {Omit<Curve, "ux" | "uy">} curve
 * @param {number} t from 0 to 1
 */
export function along({ x0, y0, cx, cy, x1, y1 }, t) {
  const [p, q, r] = [(1 - t) ** 2, 2 * t * (1 - t), t * t];
  return [p * x0 + q * cx + r * x1, p * y0 + q * cy + r * y1];
}

const OPPOSITE_BEND = 0.14;
const DODGING_UP_TO = 25_000; // vertices × arcs

/**
 * How far each arc bows. Opposite arcs bow apart; in a small graph, arcs also bow round vertices in their way.
 * @param {Scene} scene
 * @param {Float64Array} x
 * @param {Float64Array} y
 * @param {number} clearance
 */
export function bendsOf({ n, tails, heads }, x, y, clearance) {
  const present = new Set(tails.map((tail, arc) => tail * n + heads[arc]));
  return Float64Array.from(tails, (a, arc) => {
    const b = heads[arc];
    const tries = present.has(b * n + a) ? [OPPOSITE_BEND, 0.3, 0.45] : [0, 0.16, -0.16, 0.3, -0.3, 0.45, -0.45];
    if (n * tails.length > DODGING_UP_TO) return tries[0];
    const [dx, dy] = [x[b] - x[a], y[b] - y[a]];
    const length = Math.hypot(dx, dy) || 1;
    /** @param {number} bend */
    const blocked = (bend) =>
      x.subarray(0, n).some((_, v) => {
        const t = ((x[v] - x[a]) * dx + (y[v] - y[a]) * dy) / length ** 2;
        const aside = ((x[v] - x[a]) * dy - (y[v] - y[a]) * dx) / length;
        return v !== a && v !== b && t > 0 && t < 1 && Math.abs(aside - 2 * t * (1 - t) * bend * length) < clearance;
      });
    return tries.find((bend) => !blocked(bend)) ?? tries[0];
  });
}
