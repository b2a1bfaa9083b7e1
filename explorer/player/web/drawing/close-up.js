// A step's cycle or paths laid out again beside the picture, when they cannot be read where they lie.

import { el } from "../dom.js";
import { excerptOf } from "./excerpt.js";
import { paintMarks } from "./painter.js";
import { bendsOf } from "./shapes.js";
import { smallLayout } from "./small-layout.js";
import { CanvasSurface, clearedContext } from "./surface.js";

/** @import { Mark, Sheet } from "../types.js" */
/** @import { Excerpt } from "./excerpt.js" */

const SIZE = { width: 300, height: 210 };
const LONGEST_ARC = 120;
const CRAMPED = 24; // pixels between two vertices
const SCATTERED = { radius: 10, vertices: 11 };

export class CloseUp {
  canvas = el("canvas", { role: "img" });
  element = el(
    "section",
    { class: "close-up", "data-testid": "close-up", hidden: "" },
    el("h2", {}, "Close-up"),
    this.canvas,
  );

  /** @type {(sheet: Sheet, marks: Mark[], legible: boolean) => void} */
  show(sheet, marks, legible) {
    const excerpt = unreadableExcerpt(sheet, marks, legible);
    this.element.hidden = !excerpt;
    if (!excerpt) return;
    const near = sheetOf(excerpt, sheet);
    paintMarks(new CanvasSurface(clearedContext(this.canvas, near.width, near.height)), near, excerpt.marks, false);
    this.canvas.setAttribute("aria-label", `Close-up of ${near.labels.join(", ")}`);
  }
}

/** @type {(sheet: Sheet, marks: Mark[], legible: boolean) => Excerpt | null} */
function unreadableExcerpt(sheet, marks, legible) {
  const excerpt = excerptOf(marks, sheet.scene);
  // A long route across a map is clearer where it lies than with most of it left out.
  if (!excerpt || (sheet.overview && excerpt.groups.some((group) => group.length > 1))) return null;
  return unreadable(sheet, excerpt.groups.filter((group) => group.length === 1).flat(), legible) ? excerpt : null;
}

/** @type {(sheet: Sheet, vertices: number[], legible: boolean) => boolean} too close together, or too far apart */
function unreadable({ x, y, radii, radius, width, height, magnify }, vertices, legible) {
  const pairs = vertices.flatMap((v) => vertices.filter((w) => w < v).map((w) => [v, w]));
  /** @param {number[]} pair */
  const gap = ([v, w]) => Math.hypot(x[v] - x[w], y[v] - y[w]);
  if (legible) return pairs.some(([v, w]) => gap([v, w]) < Math.min(radii[v], radii[w]));
  if (pairs.some((pair) => gap(pair) < Math.max(CRAMPED * magnify, 3 * radius))) return true;
  if (vertices.some((v) => x[v] < 0 || x[v] > width || y[v] < 0 || y[v] > height)) return true;
  return radius < SCATTERED.radius && vertices.length <= SCATTERED.vertices;
}

/** @type {(excerpt: Excerpt, main: Sheet) => Sheet} */
function sheetOf({ groups, scene }, main) {
  const { magnify, palette } = main;
  const [width, height] = [SIZE.width * magnify, SIZE.height * magnify].map(Math.round);
  const places = smallLayout(scene);
  const [x, y] = [spread(places.x, width, 0.24 * width), spread(places.y, height, 0.42 * height)];
  const gaps = [...x.keys()].flatMap((v) => [...x.keys()].slice(0, v).map((w) => Math.hypot(x[v] - x[w], y[v] - y[w])));
  const radius = Math.max(7, Math.min(16 * magnify, 0.33 * Math.min(...gaps)));
  /** @type {(weight: string, arc: number) => string} a weight that would hide its arc is left out */
  const fitting = (weight, arc) => {
    const [a, b] = [scene.tails[arc], scene.heads[arc]];
    return Math.hypot(x[a] - x[b], y[a] - y[b]) > 2 * radius + (7 * weight.length + 16) * magnify ? weight : "";
  };
  return {
    scene: { ...scene, weights: scene.weights?.map(fitting) ?? null },
    ...{ x, y, width, height, radius, magnify, palette },
    labels: groups.map((group) => (group.length === 1 ? main.labels[group[0]] : `+${group.length}`)),
    radii: new Float64Array(scene.n).fill(radius),
    bends: bendsOf(scene, x, y, radius * 1.3).map((bend) => bend * 1.5),
    showsArc: () => false,
    overview: false,
    onto: { left: 0, top: 0, scale: 1 },
    mesh: () => null,
  };
}

/** @type {(values: Float64Array, size: number, margin: number) => Float64Array} */
function spread(values, size, margin) {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const scale = Math.min(LONGEST_ARC, (size - margin) / (most - least));
  return values.map((value) => size / 2 + (value - (least + most) / 2) * scale);
}
