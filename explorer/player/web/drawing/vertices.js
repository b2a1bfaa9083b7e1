// How a vertex is filled and outlined, at any size.

import { tint } from "./palette.js";
import { SPECK, vertexShape } from "./shapes.js";
import { CanvasSurface } from "./surface.js";

/** @import { Paint, Surface } from "./surface.js" */
/** @import { Role, Sheet } from "../types.js" */

export const TINY = 4; // the radius below which outlines and arrowheads cannot be seen
export const FEW = 16;

/**
 * @param {Role} role
 * @param {Record<string, string>} palette
 * @returns {Paint}
 */
export function vertexPaint({ kind, colour, solid, hollow, dash, faint }, palette) {
  const stroke = palette[colour];
  if (kind === "halo") return hollow ? { stroke, width: 2 } : { fill: stroke, stroke, alpha: solid ? 1 : 0.42 };
  if (solid) return { fill: stroke, stroke: palette.paper, width: 1 };
  return { fill: tint(stroke, palette.paper, hollow ? 0.06 : 0.3), stroke, width: faint ? 1 : 1.8, dash };
}

/** @type {(role: Role, sheet: Sheet) => Paint} for a vertex too small for dashes and tints */
export function speckPaint(role, { palette, radius }) {
  const { kind, colour, hollow, faint } = role;
  if (kind === "halo") return hollow ? { stroke: palette[colour] } : { fill: palette[colour], alpha: 0.6 };
  if (faint) return { fill: tint(palette.line, palette.paper, 0.25) };
  if (hollow && radius >= TINY * 0.65) return { fill: palette.paper, stroke: palette[colour] };
  return { fill: hollow ? tint(palette[colour], palette.paper, 0.62) : palette[colour] };
}

/** @type {(role: Role, count: number) => number} a mark stays visible in a large graph: the fewer, the larger */
export function leastRadius({ faint, unlabelled, hollow, kind }, count) {
  if (faint || unlabelled) return 0;
  if (hollow && kind === "body" && count > FEW) return 1.6;
  return Math.max(1.6, (count <= 3 ? 7 : 5.5) * Math.min(1, FEW / count) ** 0.35);
}

/** @param {Sheet} sheet */
export function plainVertexPaint({ palette, radius }) {
  return radius < TINY ? { fill: palette.line } : { fill: palette.paper, stroke: palette.grey, width: 1.2 };
}

/**
 * @param {Surface} surface
 * @param {Sheet} sheet
 * @param {number[]} vertices
 * @param {Paint} paint
 * @param {{shape?: string, least?: number, size?: number}} look each radius is at least `least`, and then times `size`
 */
export function paintShapes(surface, { x, y, radii, radius }, vertices, paint, { shape, least = 0, size = 1 } = {}) {
  const specks = Math.max(least, radius) * size < SPECK && paint.fill && !paint.stroke;
  if (!(specks && surface instanceof CanvasSurface)) {
    return surface.shapes(vertices, paint, (pen, v) =>
      vertexShape(pen, shape, x[v], y[v], Math.max(least, radii[v]) * size),
    );
  }
  // The boxes that vertexShape would give, without the cost of a path for each.
  const context = Object.assign(surface.context, { fillStyle: paint.fill, globalAlpha: paint.alpha ?? 1 });
  for (const v of vertices) {
    const reach = Math.max(least, radii[v]) * size;
    context.fillRect(x[v] - reach, y[v] - reach, 2 * reach, 2 * reach);
  }
}

/**
 * @param {Sheet} sheet
 * @param {number} v
 */
export function onScreen({ x, y, width, height, radius }, v) {
  return x[v] > -radius && x[v] < width + radius && y[v] > -radius && y[v] < height + radius;
}
