// A magnifying glass for a spotlight whose tagged vertices are too close together to read. The main view stays still.

import { el } from "../dom.js";
import { DIMMED, paintMarks, paintPlainArcs } from "./painter.js";
import { CanvasSurface, wiped } from "./surface.js";

/** @import { Mark } from "../types.js" */
/** @import { GraphView } from "./view.js" */

const [WIDTH, HEIGHT, MARGIN] = [290, 200, 95];
const SMALL_RADIUS = 6;
const KNOT = 45; // pixels
const WIDEST_GAP = 75; // pixels between neighbouring vertices

export class Inset {
  element = el("canvas", { class: "inset", "aria-hidden": "true", "data-testid": "inset", hidden: "" });

  /** @type {(view: GraphView, marks: Mark[]) => void} */
  show(view, marks) {
    const { sheet, shown, spacing } = view;
    const all = shown.spotlight ? marks.flatMap(({ role, items }) => (role.kind === "tag" ? items : [])) : [];
    this.element.hidden = true;
    if (!sheet || sheet.radius >= SMALL_RADIUS) return;
    const last = all[all.length - 1];
    const tagged = all.filter((v) => Math.hypot(sheet.x[v] - sheet.x[last], sheet.y[v] - sheet.y[last]) < KNOT);
    if (tagged.length < 2) return;
    const [[left, right], [top, bottom]] = [view.x, view.y].map((values) => {
      const some = tagged.map((v) => values[v]);
      return [Math.min(...some), Math.max(...some)];
    });
    const scale = Math.min((WIDTH - MARGIN) / (right - left), (HEIGHT - MARGIN) / (bottom - top), WIDEST_GAP / spacing);

    const near = view.project({ x: (left + right) / 2, y: (top + bottom) / 2, scale }, WIDTH, HEIGHT);
    /** @param {number} v */
    const inside = (v) => Math.abs(near.x[v] - WIDTH / 2) < WIDTH && Math.abs(near.y[v] - HEIGHT / 2) < HEIGHT;
    const { tails, heads } = near.scene;
    near.showsArc = (arc) => inside(tails[arc]) && inside(heads[arc]) && sheet.showsArc(arc);
    const surface = new CanvasSurface(wiped(this.element, WIDTH, HEIGHT));
    paintPlainArcs(surface, near, DIMMED);
    paintMarks(surface, near, marks, true);
    const [x, y] = emptiestCorner(sheet, marks);
    this.element.style.cssText = `left: ${x}px; top: ${y}px; width: ${WIDTH}px; height: ${HEIGHT}px`;
    this.element.hidden = false;
  }
}

/** @type {(sheet: import("../types.js").Sheet, marks: Mark[]) => number[]} */
function emptiestCorner({ x, y, width, height, scene }, marks) {
  const marked = marks
    .filter(({ role }) => role.trace || role.kind === "tag")
    .flatMap(({ role, items }) => (role.trace ? items.map((arc) => scene.heads[arc]) : items));
  /** @param {number[]} corner */
  const hidden = ([left, top]) =>
    marked.filter((v) => x[v] > left && x[v] < left + WIDTH && y[v] > top && y[v] < top + HEIGHT).length;
  const corners = [6, width - WIDTH - 44].flatMap((left) => [4, height - HEIGHT - 4].map((top) => [left, top]));
  return corners.reduce((best, corner) => (hidden(corner) < hidden(best) ? corner : best));
}
