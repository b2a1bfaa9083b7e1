// The graph several times side by side, each with its own marks and caption. It is meant for large graphs, so
// vertices are dots of one size, and only the marked arcs are drawn.

/** @import { Brush } from "./brush.js" */
/** @import { Box, Twins } from "./types.js" */

const MARGIN = 20;
const DOT = { plain: 0.8, marked: 1.9, lone: 4.5 };

/** @type {(brush: Brush, twins: Twins, box: Box) => void} */
export function paintTwins(brush, { panels }, whole) {
  const { view, surface, palette } = brush;
  const { tails, heads } = view.scene;
  const [xs, ys] = [0, 1].map((axis) => view.drawing.at.map((place) => place[axis]));
  const [[left, right], [top, bottom]] = [xs, ys].map((values) => [Math.min(...values), Math.max(...values)]);
  const width = whole.width / panels.length;
  panels.forEach(({ caption, marks }, number) => {
    const column = { ...whole, left: whole.left + number * width, width };
    const box = brush.paragraph(caption, column, "top", { bold: true, align: 0.5 });
    const scale = Math.min((box.width - MARGIN) / (right - left), (box.height - MARGIN) / (bottom - top));
    const x = xs.map((value) => box.left + box.width / 2 + (value - (left + right) / 2) * scale);
    const y = ys.map((value) => box.top + box.height / 2 + (value - (top + bottom) / 2) * scale);
    /** @type {(vertices: Iterable<number>, radius: number, fill: string) => void} */
    const dots = (vertices, radius, fill) =>
      surface.shapes(vertices, { fill }, (pen, v) => pen.ellipse(x[v], y[v], radius, radius, 0, 0, 2 * Math.PI));
    dots(x.keys(), DOT.plain, palette.line);
    for (const [role, items] of marks) {
      const { kind, colour } = view.drawing.roles[role];
      if (kind !== "arc") dots(items, items.length === 1 ? DOT.lone : DOT.marked, palette[colour]);
      else
        surface.shapes(items, { stroke: palette[colour], width: 0.7, alpha: 0.6 }, (pen, arc) => {
          pen.moveTo(x[tails[arc]], y[tails[arc]]);
          pen.lineTo(x[heads[arc]], y[heads[arc]]);
        });
    }
  });
}
