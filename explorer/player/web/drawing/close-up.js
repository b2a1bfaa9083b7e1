// A corner of the picture that lays out only a step's cycle or paths, when they cannot be read where they lie.

import { button, el } from "../dom.js";
import { excerptOf } from "./excerpt.js";
import { paintMarks } from "./painter.js";
import { bendsOf } from "./shapes.js";
import { smallLayout } from "./small-layout.js";
import { CanvasSurface, wiped } from "./surface.js";

/** @import { Mark, Sheet } from "../types.js" */
/** @import { Excerpt } from "./excerpt.js" */

const SIZE = { width: 340, height: 200, least: 250 };
const NARROW = 420;
const LONGEST_ARC = 120;
const CRAMPED = 24; // pixels between two vertices
const SCATTERED = { radius: 10, vertices: 11 };
const SAMPLED = 301;
const TOOLS_WIDTH = 44;

export class CloseUp {
  wanted = true;
  /** whether the latest picture has called for one */
  needed = false;
  canvas = el("canvas", { role: "img" });
  element = el(
    "div",
    { class: "inset", "data-testid": "inset", hidden: "" },
    this.canvas,
    el("span", { "aria-hidden": "true" }, "Close-up"),
    button("×", () => this.want(false), { "aria-label": "Hide close-ups", title: "Hide close-ups" }),
  );

  /** @param {boolean} wanted */
  want(wanted) {
    this.wanted = wanted;
    this.element.hidden = !wanted || !this.needed;
  }

  /** @type {(sheet: Sheet, marks: Mark[]) => number} how wide a strip of this picture it would cover */
  widthOver(sheet, marks) {
    return this.wanted && unreadableExcerpt(sheet, marks, false) ? widthOn(sheet) : 0;
  }

  /** @type {(sheet: Sheet, marks: Mark[], legible: boolean) => void} */
  show(sheet, marks, legible) {
    const excerpt = unreadableExcerpt(sheet, marks, legible);
    this.needed = excerpt !== null;
    this.want(this.wanted);
    if (!excerpt) return;
    const near = sheetOf(excerpt, sheet);
    paintMarks(new CanvasSurface(wiped(this.canvas, near.width, near.height)), near, excerpt.marks, false);
    this.canvas.setAttribute("aria-label", `Close-up of ${near.labels.join(", ")}`);
    const [left, top] = emptiestCorner(sheet, excerpt.groups.flat(), near.width, near.height);
    this.element.style.cssText = `left: ${left}px; top: ${top}px; width: ${near.width}px; height: ${near.height}px`;
  }
}

/** @type {(sheet: Sheet, marks: Mark[], legible: boolean) => Excerpt | null} */
function unreadableExcerpt(sheet, marks, legible) {
  const excerpt = excerptOf(marks, sheet.scene);
  if (!excerpt) return null;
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

/** @param {Sheet} sheet */
function widthOn({ width, magnify }) {
  const room = width < NARROW ? width - TOOLS_WIDTH - 6 : Math.max(SIZE.least, width * 0.42);
  return Math.round(Math.min(SIZE.width * magnify, room));
}

/** @type {(excerpt: Excerpt, main: Sheet) => Sheet} */
function sheetOf({ groups, scene }, main) {
  const { magnify, palette } = main;
  const width = widthOn(main);
  const height = Math.round(Math.min(SIZE.height * magnify, main.height * 0.55));
  const places = smallLayout(scene);
  const [x, y] = [spread(places.x, width, 0.24 * width), spread(places.y, height, 0.42 * height)];
  const gaps = [...x.keys()].flatMap((v) => [...x.keys()].slice(0, v).map((w) => Math.hypot(x[v] - x[w], y[v] - y[w])));
  const radius = Math.max(7, Math.min(13 * magnify, 0.33 * Math.min(...gaps)));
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
  };
}

/** @type {(values: Float64Array, size: number, margin: number) => Float64Array} */
function spread(values, size, margin) {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const scale = Math.min(LONGEST_ARC, (size - margin) / (most - least));
  return values.map((value) => size / 2 + (value - (least + most) / 2) * scale);
}

/** @type {(sheet: Sheet, shown: number[], width: number, height: number) => number[]} it spares `shown` above all */
function emptiestCorner(sheet, shown, width, height) {
  const { x, y, scene } = sheet;
  const sample = Array.from({ length: SAMPLED }, (_, place) => Math.floor((place * scene.n) / SAMPLED));
  /** @param {number[]} corner */
  const cost = ([left, top]) => {
    /** @type {(v: number, room: number) => boolean} */
    const covers = (v, room) =>
      x[v] > left - room && x[v] < left + width + room && y[v] > top - room && y[v] < top + height + room;
    return shown.filter((v) => covers(v, 25)).length + sample.filter((v) => covers(v, 0)).length / sample.length;
  };
  const lefts = [6, sheet.width - width - TOOLS_WIDTH];
  const corners = lefts.flatMap((left) => [4, sheet.height - height - 4].map((top) => [left, top]));
  const costs = corners.map(cost);
  return corners[costs.indexOf(Math.min(...costs))];
}
