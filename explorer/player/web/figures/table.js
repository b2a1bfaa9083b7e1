// The nearness table: row x, column y, filled if x is near y. A click on a column keeps the rows that it fills.

import { tint } from "../drawing/palette.js";
import { rectangle } from "../drawing/shapes.js";
import { grouped } from "./brush.js";

/** @import { Brush } from "./brush.js" */
/** @import { Nearness } from "./nearness.js" */
/** @import { Box } from "./types.js" */

const LARGEST_CELL = 34;
const NAMED_FROM = 11; // the cell size from which rows and columns have their names
const GUTTER = 19;

/** @type {(brush: Brush, table: Nearness, box: Box) => void} */
export function paintTable(brush, table, whole) {
  const { palette, view } = brush;
  const shown = table.left();
  const kinds = kindsOf(table, shown);
  const fills = [palette.blue, palette.purple, tint(palette.grey, palette.paper, 0.55)];
  const names = ["{x} is near {y}", "near both ways"];
  const keyed = brush.key(names.map((name, kind) => ({ name, fill: fills[kind] })), whole); // prettier-ignore
  const box = brush.paragraph(summary(table, kinds), keyed, "bottom", { bold: true });
  const cell = Math.min(LARGEST_CELL, (Math.min(box.width, box.height) - GUTTER - 2) / shown.length);
  const side = cell * shown.length;
  const [left, top] = [box.left + (box.width - side + GUTTER) / 2, box.top + GUTTER];

  brush.box({ left, top, width: side, height: side }, { fill: tint(palette.line, palette.paper, 0.14) });
  fills.forEach((fill, kind) =>
    brush.surface.shapes(kinds, { fill }, (pen, row) => {
      const y = top + kinds.indexOf(row) * cell;
      for (const [from, to] of runsOf(row, kind + 1))
        rectangle(pen, [left + from * cell, y, left + to * cell, y + cell]);
    }),
  );
  for (let line = 1; cell >= 6 && line < shown.length; line++) {
    brush.line([[left + line * cell, top], [left + line * cell, top + side]], { stroke: palette.paper }); // prettier-ignore
    brush.line([[left, top + line * cell], [left + side, top + line * cell]], { stroke: palette.paper }); // prettier-ignore
  }
  const named =
    cell >= NAMED_FROM &&
    shown.every((place) => view.drawing.labels[table.vertices[place]].length <= (cell > 24 ? 4 : 2));
  if (!named) brush.text("columns: {y}", left + side / 2, top - 9, { align: 0.5, colour: "grey", size: 12 });
  if (!named) brush.text("{x}", left - 6, top + side / 2, { align: 1, colour: "grey", size: 12 });

  shown.forEach((place, order) => {
    const [vertex, middle] = [table.vertices[place], (order + 0.5) * cell];
    const column = { left: left + order * cell, top, width: cell, height: side };
    const style = { size: Math.min(11, cell * 0.66), bold: table.picked.includes(place) };
    if (named) brush.text(`⟦${vertex}⟧`, left + middle, top - 8, { ...style, align: 0.5 });
    if (named) brush.text(`⟦${vertex}⟧`, left - 3, top + middle, { ...style, align: 1 });
    if (table.picked.includes(place)) brush.box(column, { stroke: palette.green, width: 2.5 });
    if (brush.pointed.spot?.key === `column ${place}` || brush.pointed.vertex === vertex)
      brush.box(column, { stroke: palette.ink, width: 2 });
    if (brush.pointed.vertex === vertex)
      brush.box({ left, top: top + order * cell, width: side, height: cell }, { stroke: palette.ink, width: 2 });
  });
  brush.addFinder((x, y) => {
    const place = y > top - GUTTER && y < top + side ? shown[Math.floor((x - left) / cell)] : undefined;
    if (place === undefined) return null;
    const vertices = shown.filter((row) => table.cells[row][place]).map((row) => table.vertices[row]);
    const hint = `Witness ⟦${table.vertices[place]}⟧ keeps ${grouped(vertices.length)} of ${grouped(shown.length)}`;
    return { key: `column ${place}`, vertices, hint, click: () => table.pick(place) };
  });
}

/**
 * For each cell on show: 0 if it is empty, 1 if near one way, 2 if both ways, and 3 on the diagonal.
 * @type {(table: Nearness, shown: number[]) => number[][]}
 */
function kindsOf({ cells }, shown) {
  return shown.map((x) => shown.map((y) => (x === y ? 3 : cells[x][y] * (1 + cells[y][x]))));
}

/** @type {(row: number[], kind: number) => number[][]} the stretches [from, to) of cells of that kind */
function runsOf(row, kind) {
  const runs = [];
  for (let from = row.indexOf(kind), to = 0; from >= 0; from = row.indexOf(kind, to)) {
    for (to = from; row[to] === kind; to++);
    runs.push([from, to]);
  }
  return runs;
}

/** @type {(table: Nearness, kinds: number[][]) => string} */
function summary(table, kinds) {
  const size = kinds.length;
  const filled = kinds.reduce((sum, row) => sum + row.filter((kind) => kind === 1 || kind === 2).length, 0);
  const share = size > 1 ? `, ${Math.round((100 * filled) / (size * (size - 1)))}% filled` : "";
  return `${table.sizes.slice(-5).map(grouped).join(" → ")} ${size === 1 ? "vertex" : "vertices"}${share}`;
}
