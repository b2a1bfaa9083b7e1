// Paints a sheet: the plain graph below, and the marks of one picture above it.

import { currentArrows } from "./current.js";
import { paintHairlines } from "./hairlines.js";
import { CROWD, paintLettering } from "./lettering.js";
import { traceOutline } from "./mesh.js";
import { tint } from "./palette.js";
import { curveOf, polygon, SPECK, vertexShape } from "./shapes.js";
import { routesOf } from "./subject.js";
import { CanvasSurface } from "./surface.js";

/** @import { Curve } from "./shapes.js" */
/** @import { Paint, Surface } from "./surface.js" */
/** @import { Layer, Mark, Picture, Role, Sheet } from "../types.js" */

const DETAILED_UP_TO = 600; // a mark with more arcs on screen than this gets hairlines, which draw far faster
const MOST_INK = 0.14; // plain arcs fade once they would cover more of the picture than this
const MARK_INK = 0.06; // the same for the arcs of one mark, which first get thinner
const CURVED_UP_TO = { roomy: 1500, cramped: 600 }; // plain arcs on screen
const TINY = 4; // the vertex radius below which outlines and arrowheads cannot be seen
const FEW = 16;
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
function speckPaint(role, { palette, radius }) {
  const { kind, colour, hollow, faint } = role;
  if (kind === "halo") return hollow ? { stroke: palette[colour] } : { fill: palette[colour], alpha: 0.6 };
  if (faint) return { fill: tint(palette.line, palette.paper, 0.25) };
  if (hollow && radius >= TINY * 0.65) return { fill: palette.paper, stroke: palette[colour] };
  return { fill: hollow ? tint(palette[colour], palette.paper, 0.62) : palette[colour] };
}

/** @type {(role: Role, count: number) => number} a mark stays visible in a large graph: the fewer, the larger */
function leastRadius({ faint, unlabelled, hollow, kind }, count) {
  if (faint || unlabelled) return 0;
  if (hollow && kind === "body" && count > FEW) return 1.6;
  return Math.max(1.6, (count <= 3 ? 7 : 5.5) * Math.min(1, FEW / count) ** 0.35);
}

/** @param {Sheet} sheet */
function plainVertexPaint({ palette, radius }) {
  return radius < TINY ? { fill: palette.line } : { fill: palette.paper, stroke: palette.grey, width: 1.2 };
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
    polygon(pen, [
      [x1, y1],
      [x - uy * wing, y + ux * wing],
      [x + uy * wing, y - ux * wing],
    ]);
  });
}

/** @type {(sheet: Sheet, arcs: Iterable<number>) => number[]} those that may reach into the picture */
function arcsOnScreen({ scene: { tails, heads }, x, y, bends, width, height }, arcs) {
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
function inkOf({ scene: { tails, heads }, x, y, width, height }, arcs) {
  let ink = 0;
  for (const arc of arcs) {
    const length = Math.sqrt((x[heads[arc]] - x[tails[arc]]) ** 2 + (y[heads[arc]] - y[tails[arc]]) ** 2);
    ink += Math.min(length, width);
  }
  return ink / width / height;
}

/**
 * The unmarked graph.
 * @param {Surface} surface
 * @param {Sheet} sheet
 * @param {number} arcStrength 0 leaves the arcs out, and above 1 they fade less when crowded
 * @param {number} alpha of the whole
 */
export function paintPlainGraph(surface, sheet, arcStrength, alpha = 1) {
  const { scene, palette } = sheet;
  const arcs = arcsOnScreen(sheet, scene.tails.keys()).filter(sheet.showsArc);
  const vertices = [...Array(scene.n).keys()].filter((v) => onScreen(sheet, v));
  const arrows = sheet.overview ? currentArrows(sheet, arcs) : [];
  const mesh = arrows.length ? sheet.mesh() : null;
  if (mesh) {
    // Arrows on a wash of water say more than thousands of arcs without heads.
    const water = mesh.outline(Array(scene.n).keys());
    surface.shapes([water], { fill: palette.line, alpha: 0.13 * alpha }, (pen) => traceOutline(pen, water, sheet.onto));
  } else {
    paintPlainArcs(surface, sheet, arcs, arcStrength * alpha);
  }
  const paint = { ...plainVertexPaint(sheet), alpha: alpha * (mesh ? 0.55 : 1) };
  paintShapes(surface, sheet, vertices, paint);
  paintCurves(surface, arrows, { stroke: palette.grey, width: 1.8 * sheet.magnify, alpha: 0.8 * alpha }, 9);
}

/** @type {(surface: Surface, sheet: Sheet, arcs: number[], strength: number) => void} */
function paintPlainArcs(surface, sheet, arcs, strength) {
  const { radius, palette, magnify } = sheet;
  const alpha = Math.min(1, strength * Math.max(0.03, Math.min(1, MOST_INK / inkOf(sheet, arcs))));
  if (arcs.length > (radius < TINY ? CURVED_UP_TO.cramped : CURVED_UP_TO.roomy))
    return paintHairlines(
      surface,
      sheet,
      arcs,
      { stroke: palette.line, alpha: radius < TINY ? alpha * 0.7 : alpha },
      sheet.scene,
    );
  const curves = arcs.map((arc) => curveOf(sheet, arc, sheet.radii));
  const head = Math.min(7.5 * magnify, radius * 0.75 + 1.5);
  paintCurves(surface, curves, { stroke: palette.line, width: radius > 7 ? magnify : 1, alpha }, head);
}

/**
 * @param {Surface} surface
 * @param {Sheet} sheet
 * @param {number[]} vertices
 * @param {Paint} paint
 * @param {{shape?: string, least?: number, size?: number}} look each radius is at least `least`, and then times `size`
 */
function paintShapes(surface, { x, y, radii, radius }, vertices, paint, { shape, least = 0, size = 1 } = {}) {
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

/**
 * @param {Sheet} sheet
 * @param {number} v
 */
function onScreen({ x, y, width, height, radius }, v) {
  return x[v] > -radius && x[v] < width + radius && y[v] > -radius && y[v] < height + radius;
}
