// Arcs as curves with heads, and how much of a picture they take up.

import { polygon } from "./shapes.js";

/** @import { Curve } from "./shapes.js" */
/** @import { Paint, Surface } from "./surface.js" */
/** @import { Sheet } from "../types.js" */

/**
 * @param {Surface} surface
 * @param {Curve[]} curves
 * @param {Paint & {width: number}} paint
 * @param {number} head the arrowhead's length
 */
export function paintCurves(surface, curves, paint, head) {
  surface.shapes(curves, paint, (pen, { x0, y0, cx, cy, x1, y1, ux, uy }) => {
    pen.moveTo(x0, y0);
    pen.quadraticCurveTo(cx, cy, x1 - ux * head * 0.7, y1 - uy * head * 0.7);
  });
  if (head < 3) return;
  surface.shapes(curves, { fill: paint.stroke, alpha: paint.alpha }, (pen, { x1, y1, ux, uy }) => {
    const [x, y, wing] = [x1 - ux * head, y1 - uy * head, head * 0.42];
    polygon(pen, [
      [x1, y1],
      [x - uy * wing, y + ux * wing],
      [x + uy * wing, y - ux * wing],
    ]);
  });
}

/** @type {(sheet: Sheet, arcs: Iterable<number>) => number[]} those that may reach into the picture */
export function arcsOnScreen({ scene: { tails, heads }, x, y, bends, width, height }, arcs) {
  const seen = [];
  for (const arc of arcs) {
    const a = tails[arc];
    const b = heads[arc];
    const across = Math.abs(x[b] - x[a]);
    const up = Math.abs(y[b] - y[a]);
    const bow = Math.abs(bends[arc]) * (across + up);
    const beside = Math.abs(x[a] + x[b] - width) > width + across + bow;
    if (!beside && Math.abs(y[a] + y[b] - height) <= height + up + bow) seen.push(arc);
  }
  return seen;
}

/** @type {(sheet: Sheet, arcs: number[]) => number} the share of the picture that these would cover, side by side */
export function inkOf({ scene: { tails, heads }, x, y, width, height }, arcs) {
  let ink = 0;
  for (const arc of arcs) {
    const length = Math.sqrt((x[heads[arc]] - x[tails[arc]]) ** 2 + (y[heads[arc]] - y[tails[arc]]) ** 2);
    ink += Math.min(length, width);
  }
  return ink / width / height;
}
