// Paints the unmarked graph.

import { arcsOnScreen, inkOf, paintCurves } from "./arcs.js";
import { currentArrows } from "./current.js";
import { paintHairlines } from "./hairlines.js";
import { traceOutline } from "./mesh.js";
import { curveOf } from "./shapes.js";
import { onScreen, paintShapes, plainVertexPaint, TINY } from "./vertices.js";

/** @import { Surface } from "./surface.js" */
/** @import { Sheet } from "../types.js" */

const MOST_INK = 0.14; // the arcs fade once they would cover more of the picture than this
const CURVED_UP_TO = { roomy: 1500, cramped: 600 }; // arcs on screen

/**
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
  const head = Math.min(Math.max(7.5 * magnify, radius / 2), radius * 0.75 + 1.5);
  paintCurves(surface, curves, { stroke: palette.line, width: radius > 7 ? magnify : 1, alpha }, head);
}
