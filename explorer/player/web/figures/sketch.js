// A few named points and labelled paths, in the looks that they have in the graph.

import { paintCurves } from "../drawing/arcs.js";
import { inkOn } from "../drawing/palette.js";
import { along, vertexShape } from "../drawing/shapes.js";
import { vertexPaint } from "../drawing/vertices.js";
import { LINE } from "./brush.js";

/** @import { Brush } from "./brush.js" */
/** @import { Box, Point, Sketch, Way } from "./types.js" */

const RADIUS = 12;
const MARGIN = 19;
const GRIP = 14;

/** @type {(brush: Brush, sketch: Sketch, box: Box) => void} */
export function paintSketch(brush, { points, ways }, box) {
  const [across, down] = [box.width - 2 * MARGIN, Math.min(box.height, box.width * 1.1) - 2 * MARGIN];
  const top = box.top + (box.height - down) / 2;
  const at = points.map(({ x, y }) => [box.left + MARGIN + x * across, top + y * down]);
  const curves = ways.map((way) => curveBetween(at[way.start], at[way.end], way.bend));
  ways.forEach((way, number) => paintWay(brush, way, curves[number], number));
  ways.forEach(({ label }, number) => {
    const [x, y] = along(curves[number], 0.5);
    if (!label) return;
    label.split("\n").forEach((line, place, { length }) => {
      const half = brush.width(line, { bold: true }) / 2;
      const inside = Math.max(box.left + half, Math.min(x, box.left + box.width - half));
      brush.text(line, inside, y + (place - (length - 1) / 2) * (LINE - 2), { align: 0.5, backed: true, bold: true });
    });
  });
  points.forEach((point, number) => paintPoint(brush, point, at[number], number));
}

/** @type {(from: number[], to: number[], bend: number) => import("../drawing/shapes.js").Curve} */
function curveBetween([ax, ay], [bx, by], bend) {
  const [cx, cy] = [(ax + bx) / 2 + (by - ay) * bend, (ay + by) / 2 - (bx - ax) * bend];
  const half = Math.hypot(bx - cx, by - cy);
  const [ux, uy, gap] = [(bx - cx) / half, (by - cy) / half, RADIUS + 4];
  const [x0, y0] = [ax + ((cx - ax) * gap) / half, ay + ((cy - ay) * gap) / half];
  return { x0, y0, cx, cy, x1: bx - ux * gap, y1: by - uy * gap, ux, uy };
}

/** @type {(brush: Brush, way: Way, curve: import("../drawing/shapes.js").Curve, number: number) => void} */
function paintWay(brush, { role, arcs }, curve, number) {
  const { colour, dash } = brush.view.drawing.roles[role];
  const spot = { key: `way ${number}`, arcs };
  const trail = Array.from({ length: 21 }, (_, step) => along(curve, step / 20));
  brush.addFinder((x, y) => (trail.some(([px, py]) => Math.hypot(px - x, py - y) < GRIP) ? spot : null));
  if (brush.lit(spot)) brush.line(trail, { stroke: brush.palette.yellow, width: 12, alpha: 0.7 });
  paintCurves(brush.surface, [curve], { stroke: brush.palette[colour], width: 2.5, dash }, 10);
}

/** @type {(brush: Brush, point: Point, at: number[], number: number) => void} */
function paintPoint(brush, { label, role, vertex }, [x, y], number) {
  const { palette, surface } = brush;
  const look = brush.view.drawing.roles[role];
  const spot = vertex === null ? { key: "" } : { key: `point ${number}`, vertices: [vertex], hint: `⟦${vertex}⟧` };
  const box = { left: x - MARGIN, top: y - MARGIN, width: 2 * MARGIN, height: 2 * MARGIN };
  if (vertex !== null && brush.addSpot(box, spot)) brush.dot(x, y, RADIUS + 8, { fill: palette.yellow, alpha: 0.7 });
  surface.shapes([0], vertexPaint(look, palette), (pen) => vertexShape(pen, look.shape, x, y, RADIUS));
  surface.text(label, x, y, { size: 14, bold: true, fill: look.solid ? inkOn(palette[look.colour]) : palette.ink });
}
