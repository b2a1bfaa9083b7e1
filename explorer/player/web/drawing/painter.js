// Paints the marks of one picture over the plain graph. Regions lie under it, and regions.js paints those.

import { arcsOnScreen, inkOf, paintCurves } from "./arcs.js";
import { paintHairlines } from "./hairlines.js";
import { CROWD, paintLettering } from "./lettering.js";
import { tint } from "./palette.js";
import { curveOf } from "./shapes.js";
import { routesOf } from "./subject.js";
import {
  FEW,
  leastRadius,
  onScreen,
  paintShapes,
  plainVertexPaint,
  speckPaint,
  TINY,
  vertexPaint,
} from "./vertices.js";

/** @import { Surface } from "./surface.js" */
/** @import { Layer, Mark, Picture, Role, Sheet } from "../types.js" */

const DETAILED_UP_TO = 600; // a mark with more arcs on screen than this gets hairlines, which draw far faster
const MARK_INK = 0.06; // the arcs of one mark get thinner, and then fade, once they would cover more of the picture
const HEAD_EVERY = 12; // arcs of a long route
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
    const { role, items, ...rest } = layers[number];
    return { role: roles[role], items: count < items.length ? items.slice(0, count) : items, ...rest };
  });
}

/**
 * @param {Surface} surface
 * @param {Sheet} sheet
 * @param {Mark[]} marks
 * @param {boolean} spotlight whether what is unmarked is dimmed
 * @returns {Role[]} the regions that were labelled in the picture
 */
export function paintMarks(surface, sheet, marks, spotlight) {
  const { palette } = sheet;
  /** @type {(Role | undefined)[]} */
  const bodies = new Array(sheet.scene.n);
  for (const { role, items } of marks) if (role.kind === "body") for (const v of items) bodies[v] = role;
  const radii = sheet.radii.slice();
  bodies.forEach((role, v) => (radii[v] *= (role?.size ?? 1) * (role?.solid ? 1.05 : 1)));

  /** @param {Role["kind"]} kind */
  const paintVertices = (kind) => {
    for (const { role, items } of marks.filter((mark) => mark.role.kind === kind)) {
      if (role.detail && sheet.overview) continue;
      const shown = items.filter((v) => (kind !== "body" || bodies[v] === role) && onScreen(sheet, v));
      const least = leastRadius(role, shown.length);
      const paint = Math.max(least, sheet.radius) < TINY ? speckPaint(role, sheet) : vertexPaint(role, palette);
      paintShapes(surface, sheet, shown, paint, { shape: role.shape, least, size: role.size });
    }
  };

  paintVertices("halo");
  // In a crowd, a route runs over unmarked vertices, or it would seem to pass through them.
  const above = sheet.scene.n > CROWD ? routesOf(marks) : [];
  const below = marks.filter((mark) => mark.role.kind === "arc" && !above.includes(mark));
  for (const mark of below) paintArcMark(surface, sheet, mark, { radii, spotlight });
  if (sheet.radius >= ROOMY) {
    // The plain vertices again, so that no marked arc runs over a name.
    const plain = [...bodies.keys()].filter((v) => !bodies[v] && onScreen(sheet, v));
    const stroke = tint(palette.grey, palette.paper, spotlight ? DIMMED : 1);
    paintShapes(surface, sheet, plain, { ...plainVertexPaint(sheet), stroke });
  }
  for (const mark of above) paintArcMark(surface, sheet, mark, { radii, spotlight });
  paintVertices("body");
  return paintLettering(surface, { ...sheet, radii }, marks, bodies, spotlight ? DIMMED + 0.15 : 1);
}

/**
 * @param {Surface} surface
 * @param {Sheet} sheet
 * @param {Mark} mark
 * @param {{radii: Float64Array, spotlight: boolean}} picture
 */
function paintArcMark(surface, sheet, { role, items: arcs }, { radii, spotlight }) {
  if (role.detail && sheet.overview) return;
  const stroke = sheet.palette[role.colour];
  const strength = spotlight && role.quiet ? 0.3 : 1;
  const seen = arcsOnScreen(sheet, arcs);
  if (role.even) return paintHairlines(surface, sheet, seen, { stroke, alpha: 0.8 }, role);
  const crowded = seen.length > DETAILED_UP_TO;
  if (seen.length > DETAILED_UP_TO * (sheet.radius < ROOMY ? 0.5 : 1.5) && !role.trace) {
    const alpha = role.faint ? 0.1 : Math.max(0.12, Math.min(0.6, MARK_INK / inkOf(sheet, seen)));
    if (role.legend || !role.faint) paintHairlines(surface, sheet, seen, { stroke, alpha, fade: strength }, role);
    return;
  }
  const curves = seen.map((arc) => curveOf(sheet, arc, radii));
  const size = sheet.magnify * Math.min(1, curves.length > 40 ? 0.3 + sheet.radius / 12 : 0.6 + sheet.radius / 20);
  const width = crowded ? 1 : Math.max(1, Math.min((role.width ?? 1) * size, MARK_INK / inkOf(sheet, seen)));
  const head = (6 + 1.6 * Math.min(width, 5)) * size * (role.faint ? 0.7 : 1);
  if (role.trace && sheet.overview && arcs.length) return paintLongRoute(surface, sheet, role, arcs);
  // A faint arc first rubs out the plain one below it.
  if (role.faint && arcs.some(sheet.showsArc))
    paintCurves(surface, curves, { stroke: sheet.palette.paper, width: 2.5 }, head * 1.5);
  const drowning = sheet.radius < TINY && seen.length > FEW && !role.trace; // it would hide the vertices that it joins
  const alpha = strength * (role.faint ? 0.6 : 1) * (crowded || drowning ? 0.45 : 1);
  paintCurves(surface, curves, { stroke, width, dash: crowded ? [] : role.dash, alpha }, head);
}

/**
 * A route whose arcs are too short for a head each: one line, with a head now and then.
 * @type {(surface: Surface, sheet: Sheet, role: Role, arcs: number[]) => void}
 */
function paintLongRoute(surface, sheet, { colour, dash }, arcs) {
  const { x, y, scene, magnify } = sheet;
  const paint = { stroke: sheet.palette[colour], width: 3 * magnify };
  surface.shapes([arcs], { ...paint, dash }, (pen) => {
    pen.moveTo(x[scene.tails[arcs[0]]], y[scene.tails[arcs[0]]]);
    for (const arc of arcs) pen.lineTo(x[scene.heads[arc]], y[scene.heads[arc]]);
  });
  const headed = arcs.filter((_, place) => (arcs.length - place) % HEAD_EVERY === HEAD_EVERY / 2);
  const curves = headed.map((arc) => curveOf(sheet, arc, sheet.radii));
  paintCurves(surface, curves, paint, 13 * magnify);
}
