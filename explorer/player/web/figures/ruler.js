// A line of distances, cut into bands, with a dot for each vertex and a few labelled pins.

import { tint } from "../drawing/palette.js";
import { LINE } from "./brush.js";

/** @import { Brush } from "./brush.js" */
/** @import { Box, Ruler } from "./types.js" */

const DOT = 3.5;
const TALLEST = 56;

/** @type {(brush: Brush, ruler: Ruler, box: Box) => void} */
export function paintRuler(brush, { top: most, rungs, pins, dots, span, span_label, span_colour }, box) {
  const { palette } = brush;
  /** @param {number} value */
  const place = (value) => box.left + 4 + (Math.min(value, most) / most) * (box.width - 8);
  const labels = stacked(brush, pins.map(({ value, label }) => ({ x: place(value), label })), box); // prettier-ignore
  const below = 8 + LINE * (1 + Math.max(0, ...labels.map(({ row }) => row)));
  const height = Math.max(12, Math.min(TALLEST, box.height - below - 2));
  const top = box.top + Math.max(0, (box.height - below - height) / 2);
  const foot = top + height;

  [0, ...rungs].forEach((low, band) => {
    const high = rungs[band] ?? Infinity;
    const area = { left: place(low), top, width: place(high) - place(low), height };
    const vertices = dots.filter(([distance]) => distance >= low && distance < high).map(([, vertex]) => vertex);
    const lit = vertices.length && brush.addSpot(area, { key: `band ${band}`, vertices });
    brush.box(area, { fill: lit ? palette.yellow : tint(palette.line, palette.paper, band % 2 ? 0.34 : 0.14) });
  });
  if (span) {
    const area = { left: place(span[0]), top, width: Math.max(2, place(span[1]) - place(span[0])), height };
    brush.box(area, { fill: palette[span_colour], alpha: 0.35 });
    brush.text(span_label, area.left + area.width / 2, top + height / 2, { align: 0.5, bold: true });
  }
  /** @type {Map<number, number>} */
  const piled = new Map();
  for (const [distance, vertex] of dots) {
    const column = Math.round(place(distance) / (2 * DOT));
    const level = piled.get(column) ?? 0;
    piled.set(column, level + 1);
    const y = Math.max(top + DOT, foot - DOT - 2 - level * (2 * DOT + 1));
    brush.dot(place(distance), y, brush.pointed.vertex === vertex ? 2 * DOT : DOT, { fill: palette.blue });
  }
  brush.line([[place(0), foot], [place(most), foot]], { stroke: palette.grey }); // prettier-ignore
  pins.forEach(({ value, colour }, number) => {
    const end = foot + 6 + labels[number].row * LINE;
    brush.line([[place(value), top], [place(value), end]], { stroke: palette[colour], width: 2 }); // prettier-ignore
  });
  pins.forEach(({ label, vertices }, number) => {
    const { left, width, row } = labels[number];
    const area = { left, top: foot + 6 + row * LINE, width, height: LINE };
    const lit = vertices.length > 0 && brush.addSpot(area, { key: `pin ${number}`, vertices });
    brush.box(area, { fill: lit ? tint(palette.yellow, palette.paper, 0.5) : palette.paper });
    brush.text(label, left, area.top + LINE / 2);
  });
}

/**
 * Give each label the first row with room for it.
 * @type {(brush: Brush, wanted: {x: number, label: string}[], box: Box) => {left: number, width: number, row: number}[]}
 */
function stacked(brush, wanted, box) {
  /** @type {{left: number, width: number, row: number}[]} */
  const placed = [];
  for (const { x, label } of wanted) {
    const width = brush.width(label);
    // A label hangs to the left of its pin if there are later pins, whose lines it would hide.
    const before = wanted.some((other) => other.x > x && other.x < x + width / 2 + 4) ? width - 4 : width / 2;
    const left = Math.max(box.left, Math.min(x - before, box.left + box.width - width));
    let row = 0;
    while (placed.some((o) => o.row === row && left < o.left + o.width + 8 && o.left < left + width + 8)) row++;
    placed.push({ left, width, row });
  }
  return placed;
}
