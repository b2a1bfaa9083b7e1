// Where a graph's arcs are too small to show their heads, a few long arrows show the way that those nearby run.

/** @import { Curve } from "./shapes.js" */
/** @import { Sheet } from "../types.js" */

const NARROW = 500; // pixels
const APART = 66; // pixels between arrows
const LENGTH = 36;
const CELL = 22; // the arcs of one square of this size are averaged
const LEAST_AGREEMENT = 0.5; // 1 if they are parallel, and about 0 if they run all ways
const LEAST_ARCS = 4;
const LEAST_SHARE = 0.7; // of the squares, that must agree before the graph is said to have a current

/** @type {(sheet: Sheet, arcs: number[]) => Curve[]} none if the arcs have no common direction, as in a road map */
export function currentArrows(sheet, arcs) {
  if (!(sheet.width < NARROW)) return arrowsAtFullSize(sheet, arcs);
  // On a phone they are half the size: those of a picture twice as large, shrunk with it.
  const doubled = { ...sheet, x: sheet.x.map((x) => 2 * x), y: sheet.y.map((y) => 2 * y) };
  return arrowsAtFullSize(doubled, arcs).map(({ x0, y0, cx, cy, x1, y1, ux, uy }) => {
    return { x0: x0 / 2, y0: y0 / 2, cx: cx / 2, cy: cy / 2, x1: x1 / 2, y1: y1 / 2, ux, uy };
  });
}

/** @type {(sheet: Sheet, arcs: number[]) => Curve[]} */
function arrowsAtFullSize(sheet, arcs) {
  const cells = directions(sheet, arcs);
  const filled = [...cells.values()].filter(({ count }) => count >= LEAST_ARCS);
  const agreeing = filled.filter(({ dx, dy, count }) => Math.hypot(dx, dy) >= LEAST_AGREEMENT * count);
  if (agreeing.length < LEAST_SHARE * filled.length) return [];

  /** @type {(x: number, y: number) => number[] | null} the mean direction of four squares; null at a bank */
  const directionAt = (x, y) => {
    const around = [-0.5, 0.5].flatMap((i) => [-0.5, 0.5].map((j) => cells.get(keyOf(x + i * CELL, y + j * CELL))));
    if (around.includes(undefined)) return null;
    const dx = around.reduce((sum, cell) => sum + (cell?.dx ?? 0), 0);
    const dy = around.reduce((sum, cell) => sum + (cell?.dy ?? 0), 0);
    return [dx / Math.hypot(dx, dy), dy / Math.hypot(dx, dy)];
  };

  /** @type {Curve[]} */
  const arrows = [];
  for (const { x: cx, y: cy } of agreeing) {
    if (arrows.some((other) => Math.hypot(other.cx - cx, other.cy - cy) < APART)) continue;
    const [dx, dy] = directionAt(cx, cy) ?? [NaN, NaN];
    const behind = directionAt(cx - (dx * LENGTH) / 2, cy - (dy * LENGTH) / 2);
    const ahead = directionAt(cx + (dx * LENGTH) / 2, cy + (dy * LENGTH) / 2);
    if (!behind || !ahead) continue;
    const [x0, y0] = [cx - (behind[0] * LENGTH) / 2, cy - (behind[1] * LENGTH) / 2];
    const [x1, y1] = [cx + (ahead[0] * LENGTH) / 2, cy + (ahead[1] * LENGTH) / 2];
    arrows.push({ x0, y0, cx, cy, x1, y1, ux: ahead[0], uy: ahead[1] });
  }
  return arrows;
}

/** @type {(x: number, y: number) => number} */
const keyOf = (x, y) => Math.floor(x / CELL) * 4096 + Math.floor(y / CELL);

/**
 * For each square, the sum of the unit vectors of its arcs, and the middle of the first of them.
 * @type {(sheet: Sheet, arcs: number[]) => Map<number, {x: number, y: number, dx: number, dy: number, count: number}>}
 */
function directions({ scene: { tails, heads }, x, y }, arcs) {
  const cells = new Map();
  for (const arc of arcs) {
    const [a, b] = [tails[arc], heads[arc]];
    const middle = { x: (x[a] + x[b]) / 2, y: (y[a] + y[b]) / 2 };
    const length = Math.hypot(x[b] - x[a], y[b] - y[a]) || 1;
    const cell = cells.get(keyOf(middle.x, middle.y)) ?? { ...middle, dx: 0, dy: 0, count: 0 };
    cell.dx += (x[b] - x[a]) / length;
    cell.dy += (y[b] - y[a]) / length;
    cell.count++;
    cells.set(keyOf(middle.x, middle.y), cell);
  }
  return cells;
}
