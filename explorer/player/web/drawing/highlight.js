// Lights up some vertices and arcs on a canvas of its own, so that pointing at something repaints nothing else.

import { el } from "../dom.js";
import { paintWeight, WEIGHT_PLACES } from "./lettering.js";
import { paintCurves } from "./arcs.js";
import { along, curveOf, vertexShape } from "./shapes.js";
import { CanvasSurface, clearedContext } from "./surface.js";

/** @import { Sheet } from "../types.js" */

const LEAST_RING = 8;
const MANY = 60;
const ROOM_FOR_A_WEIGHT = 30;

export class Highlight {
  element = el("canvas", { class: "highlight", "aria-hidden": "true", "data-testid": "highlight", hidden: "" });
  /** @type {number[]} */
  vertices = [];
  /** @type {number[]} */
  arcs = [];

  /** @type {(vertices: number[], arcs: number[], sheet: Sheet | null) => void} */
  show(vertices, arcs, sheet) {
    this.vertices = vertices;
    this.arcs = arcs;
    this.paint(sheet);
  }

  /** @param {Sheet | null} sheet */
  paint(sheet) {
    const vertices = this.vertices.filter((v) => sheet && v < sheet.scene.n);
    const arcs = this.arcs.filter((arc) => sheet && arc < sheet.scene.tails.length);
    this.element.hidden = !vertices.length && !arcs.length;
    if (!sheet || this.element.hidden) return;
    const { x, y, radii, palette, magnify } = sheet;
    const surface = new CanvasSurface(clearedContext(this.element, sheet.width, sheet.height));
    const curves = arcs.map((arc) => curveOf(sheet, arc, radii));
    const thick = vertices.length + arcs.length > MANY ? 0.5 : magnify;
    /** @type {(pen: import("./surface.js").Pen, v: number) => void} */
    const ring = (pen, v) => vertexShape(pen, "circle", x[v], y[v], Math.max(LEAST_RING * thick, radii[v] + 2 * thick));
    paintCurves(surface, curves, { stroke: palette.yellow, width: 9 * thick, alpha: 0.7 }, 0);
    paintCurves(surface, curves, { stroke: palette.ink, width: 2.5 * thick }, 10 * thick);
    surface.shapes(vertices, { stroke: palette.yellow, width: 6 * thick, alpha: 0.85 }, ring);
    surface.shapes(vertices, { stroke: palette.ink, width: 2 * thick }, ring);
    curves.forEach((curve, place) => {
      const weight = sheet.scene.weights?.[arcs[place]];
      const long = Math.hypot(curve.x1 - curve.x0, curve.y1 - curve.y0) > ROOM_FOR_A_WEIGHT;
      if (weight && long && arcs.length <= MANY) paintWeight(surface, sheet, weight, along(curve, WEIGHT_PLACES[0]));
    });
  }
}
