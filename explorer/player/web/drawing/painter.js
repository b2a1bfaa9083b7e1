// Paints a sheet: the plain graph below, and the marks of one picture above it.

import { paintLettering } from "./lettering.js";
import { tint } from "./palette.js";
import { curveOf, polygon, vertexShape } from "./shapes.js";

/** @import { Curve } from "./shapes.js" */
/** @import { Paint, Surface } from "./surface.js" */
/** @import { Layer, Mark, Picture, Role, Sheet } from "../types.js" */

const DETAILED_UP_TO = 600; // a mark with more arcs on screen than this gets hairlines, which draw far faster
const MOST_INK = 0.14; // plain arcs fade once they would cover more of the picture than this
const BATCH = 100;
const ROOMY = 6; // the vertex radius from which there is room for detail
export const DIMMED = 0.4;

/**
 * @param {Picture} picture
 * @param {Layer[]} layers
 * @param {Record<string, Role>} roles
 * @returns {Mark[]}
 */
export function marksOf(picture, layers, roles) {
  return picture.map(([number, count]) => {
    const { role, items, texts } = layers[number];
    return { role: roles[role], items: count < items.length ? items.slice(0, count) : items, texts };
  });
}

/**
 * @param {Role} role
 * @param {Record<string, string>} palette
 * @returns {Paint}
 */
export function vertexPaint({ kind, colour, solid, hollow, dash, faint }, palette) {
  const stroke = palette[colour];
  if (kind === "half") return { fill: tint(stroke, palette.paper, 0.55) };
  if (kind === "halo") return hollow ? { stroke, width: 2 } : { fill: stroke, stroke, alpha: solid ? 1 : 0.42 };
  if (solid) return { fill: stroke, stroke: palette.paper, width: 1 };
  return { fill: tint(stroke, palette.paper, hollow ? 0.06 : 0.3), stroke, width: faint ? 1 : 1.8, dash };
}

/** @param {Sheet} sheet */
export function plainVertexPaint({ palette, radius }) {
  return radius < 4 ? { fill: palette.grey } : { fill: palette.paper, stroke: palette.grey, width: 1.2 };
}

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
    polygon(pen, [[x1, y1], [x - uy * wing, y + ux * wing], [x + uy * wing, y - ux * wing]]); // prettier-ignore
  });
}

/**
 * Arcs that are too many to tell apart: straight, without heads, and two opposite arcs as one line.
 * @type {(surface: Surface, sheet: Sheet, arcs: number[], paint: Paint) => void}
 */
function paintHairlines(surface, { scene: { n, tails, heads }, x, y }, arcs, paint) {
  const drawn = new Set();
  const batches = Array.from({ length: Math.ceil(arcs.length / BATCH) }, (_, i) =>
    arcs.slice(i * BATCH, (i + 1) * BATCH),
  );
  surface.shapes(batches, paint, (pen, batch) => {
    for (const arc of batch) {
      const a = tails[arc];
      const b = heads[arc];
      if (drawn.has(b * n + a)) continue;
      drawn.add(a * n + b);
      pen.moveTo(x[a], y[a]);
      pen.lineTo(x[b], y[b]);
    }
  });
}

/**
 * @param {Sheet} sheet
 * @param {number[]} arcs
 * @param {Float64Array} radii
 */
function curvesOnScreen(sheet, arcs, radii) {
  /** @type {(a: number, b: number, c: number, size: number) => boolean} */
  const crosses = (a, b, c, size) => Math.max(a, b, c) > 0 && Math.min(a, b, c) < size;
  return arcs
    .map((arc) => curveOf(sheet, arc, radii))
    .filter((c) => crosses(c.x0, c.cx, c.x1, sheet.width) && crosses(c.y0, c.cy, c.y1, sheet.height));
}

/**
 * @param {Surface} surface
 * @param {Sheet} sheet
 * @param {number} strength
 */
export function paintPlainArcs(surface, sheet, strength = 1) {
  const arcs = [...sheet.scene.tails.keys()].filter(sheet.showsArc);
  const curves = curvesOnScreen(sheet, arcs, sheet.radii);
  const ink = curves.reduce((sum, { x0, y0, x1, y1 }) => sum + Math.min(Math.hypot(x1 - x0, y1 - y0), sheet.width), 0);
  const alpha = Math.min(1, strength * Math.max(0.03, Math.min(1, (MOST_INK * sheet.width * sheet.height) / ink)));
  if (curves.length > 4000) return paintHairlines(surface, sheet, arcs, { stroke: sheet.palette.line, alpha });
  const head = Math.min(7.5 * sheet.magnify, sheet.radius * 0.75 + 1.5);
  paintCurves(
    surface,
    curves,
    { stroke: sheet.palette.line, width: sheet.radius > 7 ? sheet.magnify : 1, alpha },
    head,
  );
}

/**
 * @param {Surface} surface
 * @param {Sheet} sheet
 * @param {Mark[]} marks
 * @param {boolean} spotlight whether what is unmarked is dimmed
 */
export function paintMarks(surface, sheet, marks, spotlight) {
  const { x, y, palette } = sheet;
  /** @type {(Role | undefined)[]} */
  const bodies = new Array(sheet.scene.n);
  for (const { role, items } of marks) if (role.kind === "body") for (const v of items) bodies[v] = role;
  const radii = sheet.radii.map((radius, v) => radius * (bodies[v]?.size ?? 1) * (bodies[v]?.solid ? 1.05 : 1));

  /** @param {Role["kind"]} kind */
  const paintVertices = (kind) => {
    for (const { role, items } of marks.filter((mark) => mark.role.kind === kind)) {
      const shown = items.filter((v) => (kind !== "body" || bodies[v] === role) && onScreen(sheet, v));
      const least = shown.length > 60 || role.faint || role.unlabelled ? 0 : 5.5; // a few marks stay visible in a large graph
      const paint = vertexPaint(role, palette);
      const quick = sheet.radius < 4 && !least;
      const fill = role.faint
        ? palette.paper
        : role.hollow
          ? tint(palette[role.colour], palette.paper, 0.4)
          : paint.stroke;
      surface.shapes(shown, quick && kind === "body" ? { fill: role.solid ? paint.fill : fill } : paint, (pen, v) =>
        vertexShape(pen, role.shape, x[v], y[v], Math.max(least, sheet.radii[v]) * (role.size ?? 1)),
      );
    }
  };

  paintVertices("halo");
  for (const { role, items } of marks.filter((mark) => mark.role.kind === "arc"))
    paintArcMark(surface, sheet, role, items, radii, spotlight);
  if (sheet.radius >= ROOMY) {
    // The plain vertices again, so that no marked arc runs over a name.
    const plain = [...bodies.keys()].filter((v) => !bodies[v] && onScreen(sheet, v));
    const stroke = tint(palette.grey, palette.paper, spotlight ? DIMMED : 1);
    surface.shapes(plain, { ...plainVertexPaint(sheet), stroke }, (pen, v) =>
      vertexShape(pen, "circle", x[v], y[v], radii[v]),
    );
  }
  paintVertices("half");
  paintVertices("body");
  paintLettering(surface, { ...sheet, radii }, marks, bodies, spotlight ? DIMMED + 0.15 : 1);
}

/**
 * @param {Surface} surface
 * @param {Sheet} sheet
 * @param {Role} role
 * @param {number[]} arcs
 * @param {Float64Array} radii
 * @param {boolean} spotlight
 */
function paintArcMark(surface, sheet, role, arcs, radii, spotlight) {
  const stroke = sheet.palette[role.colour];
  const strength = spotlight && role.quiet ? 0.3 : 1;
  if (arcs.length > DETAILED_UP_TO / 2 && sheet.radius < ROOMY) {
    if (role.legend) paintHairlines(surface, sheet, arcs, { stroke, alpha: strength * (role.faint ? 0.1 : 0.55) });
    return;
  }
  const curves = curvesOnScreen(sheet, arcs, radii);
  const crowded = curves.length > DETAILED_UP_TO;
  const size = sheet.magnify * Math.min(1, curves.length > 40 ? 0.3 + sheet.radius / 12 : 0.6 + sheet.radius / 20);
  const width = crowded ? 1 : Math.max(1, (role.width ?? 1) * size);
  const head = (6 + 1.6 * Math.min(width, 5)) * size * (role.faint ? 0.7 : 1);
  // A faint arc first rubs out the plain one below it.
  if (role.faint && arcs.some(sheet.showsArc))
    paintCurves(surface, curves, { stroke: sheet.palette.paper, width: 2.5 }, head * 1.5);
  const alpha = strength * (role.faint ? 0.6 : 1) * (crowded ? 0.5 : 1);
  paintCurves(surface, curves, { stroke, width, dash: crowded ? [] : role.dash, alpha }, head);
}

/**
 * @param {Sheet} sheet
 * @param {number} v
 */
function onScreen({ x, y, width, height, radius }, v) {
  return x[v] > -radius && x[v] < width + radius && y[v] > -radius && y[v] < height + radius;
}
