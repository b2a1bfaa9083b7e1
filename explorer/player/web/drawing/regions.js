// Paints sets of vertices as filled shapes under the graph.

import { traceOutline } from "./mesh.js";
import { tint } from "./palette.js";
import { SPECK, vertexShape } from "./shapes.js";
import { CanvasSurface } from "./surface.js";

/** @import { Corner, Mesh } from "./mesh.js" */
/** @import { Surface } from "./surface.js" */
/** @import { Mark, Role, Sheet } from "../types.js" */

/** @typedef {Mark & {fade?: number}} Region `fade` runs from 1, at full strength, to 0 */

const MOST_BANDS = 9; // the inner ones share a shade
const BAND_ALPHA = 0.55; // what all the bands together add at the centre
const CORNERS = { perScatteredMember: 2.6, mostInOneShape: 900, mostInASieve: 3000 };
const LEAST_SCATTERED = 12; // members

/** @type {(mesh: Mesh, members: number[]) => boolean} whether they lie so far apart that they form no shape */
export function isScattered(mesh, members) {
  return members.length >= LEAST_SCATTERED && mesh.borderLength(members) > CORNERS.perScatteredMember * members.length;
}

/**
 * Whether their outline would be slow to paint: they are many and scattered, or they form a sieve of many holes.
 * @type {(mesh: Mesh, members: number[]) => boolean}
 */
function isTooRagged(mesh, members) {
  const corners = mesh.borderLength(members);
  return corners > CORNERS.mostInASieve || (corners > CORNERS.mostInOneShape && isScattered(mesh, members));
}

/** @type {(surface: Surface, sheet: Sheet, regions: Region[]) => void} */
export function paintRegions(surface, sheet, regions) {
  const mesh = regions.length ? sheet.mesh() : null;
  if (!mesh) return;
  const shapes = regions.flatMap((region) => {
    const asDots = isTooRagged(mesh, region.items);
    if (asDots) paintAsDots(surface, sheet, mesh, region);
    return asDots ? [] : [{ ...region, outline: fillShape(surface, sheet, mesh, region) }];
  });
  // The outlines come last, so that a region that is covered in part still shows how far it goes.
  for (const { role, outline, fade = 1 } of shapes) {
    const line = { stroke: sheet.palette[role.colour], width: (role.width ?? 0) * sheet.magnify, dash: role.dash };
    if (line.width)
      surface.shapes([outline], { ...line, alpha: fade }, (pen) => traceOutline(pen, outline, sheet.onto));
  }
}

/** @type {(surface: Surface, sheet: Sheet, mesh: Mesh, region: Region) => Corner[][]} its outline */
function fillShape(surface, { palette, onto }, mesh, { role, items, bandEnds, fade = 1 }) {
  const { alpha = 0, banded = 0 } = role;
  const colour = palette[role.colour];
  /** @type {(pen: import("./surface.js").Pen, loops: Corner[][]) => void} */
  const trace = (pen, loops) => traceOutline(pen, loops, onto);
  const whole = mesh.outline(items);
  // Two washes over each other can mix to mud, so some regions hide what is below.
  if (role.opaque) surface.shapes([whole], { fill: tint(colour, palette.paper, alpha), alpha: fade }, trace);
  else if (alpha) surface.shapes([whole], { fill: colour, alpha: alpha * fade }, trace);
  // Each band is painted together with all those inside it, so the shade deepens towards the source.
  const inner = banded ? (bandEnds ?? []).filter((end) => end > 1 && end < items.length).slice(-MOST_BANDS) : [];
  const bands = inner
    .map((end) => items.slice(0, end))
    .filter((members) => mesh.borderLength(members) <= CORNERS.mostInOneShape)
    .map((members) => mesh.outline(members));
  const wash = { fill: colour, alpha: Math.min(0.13, BAND_ALPHA / bands.length) * banded * fade };
  for (const band of bands) surface.shapes([band], wash, trace); // an SVG would merge them into one shade
  surface.shapes(bands, { stroke: palette.paper, width: 1, alpha: 0.45 * fade }, trace);
  return whole;
}

/**
 * Thousands of separate cells would be slow to paint and hard to read. A dot never reaches another vertex.
 * @type {(surface: Surface, sheet: Sheet, mesh: Mesh, region: Region) => void}
 */
function paintAsDots(surface, sheet, mesh, { role, items, fade = 1 }) {
  const { x, y, palette, onto } = sheet;
  const fill = tint(palette[role.colour], palette.paper, Math.min(1, 0.2 + 1.4 * (role.alpha ?? 0)));
  /** @param {number} v */
  const radiusOf = (v) => Math.min(sheet.radius + 3, 0.68 * mesh.gapAt(v) * onto.scale);
  if (surface instanceof CanvasSurface && sheet.radius < SPECK) {
    // Among specks a dot is a box, which costs far less than a path. Its corner still stops short of the next vertex.
    const context = Object.assign(surface.context, { fillStyle: fill, globalAlpha: fade });
    for (const v of items) {
      const reach = 0.9 * radiusOf(v);
      context.fillRect(x[v] - reach, y[v] - reach, 2 * reach, 2 * reach);
    }
    return;
  }
  surface.shapes(items, { fill, alpha: fade }, (pen, v) => vertexShape(pen, "circle", x[v], y[v], radiusOf(v)));
}

/** @type {(surface: Surface, role: Role, palette: Record<string, string>, x: number, y: number) => void} */
export function paintRegionSwatch(surface, { colour, alpha = 0, banded = 0, width, dash }, palette, x, y) {
  const fill = tint(palette[colour], palette.paper, alpha + 0.15 * banded);
  const paint = { fill, stroke: width ? palette[colour] : undefined, width: 1.3, dash };
  surface.shapes([0], paint, (pen) => pen.ellipse(x, y, 10.5, 7, 0, 0, 2 * Math.PI));
}
