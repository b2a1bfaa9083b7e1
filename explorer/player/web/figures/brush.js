// What every figure paints with: a surface, text with symbols in it, and a note of what can be pointed at.

import { rectangle } from "../drawing/shapes.js";
import { textWidth } from "../drawing/surface.js";

/** @import { Paint, Surface } from "../drawing/surface.js" */
/** @import { GraphView } from "../drawing/view.js" */
/** @import { Box, Spot } from "./types.js" */

/** @typedef {{size?: number, colour?: string, bold?: boolean, align?: number, backed?: boolean}} Style align runs from 0 (left) to 1 */

export const SIZE = 14;
export const LINE = 18;
const SCRIPT = { size: 0.75, shift: 0.3 };

/** @param {number} value */
export const grouped = (value) => Math.round(value).toLocaleString("en");

export class Brush {
  /** @type {((x: number, y: number) => Spot | null)[]} the later ones lie on top */
  finders = [];

  /**
   * @param {Surface} surface
   * @param {GraphView} view
   * @param {{spot: Spot | null, vertex: number | null}} pointed in the figure, and in the graph
   */
  constructor(surface, view, pointed) {
    this.surface = surface;
    this.view = view;
    this.palette = view.palette;
    this.pointed = pointed;
  }

  /** @param {Spot} spot */
  lit({ key, vertices = [], arcs = [] }) {
    const { spot, vertex } = this.pointed;
    if (vertex === null) return spot?.key === key;
    const { tails } = this.view.scene;
    return vertices.includes(vertex) || arcs.slice(1).some((arc) => tails[arc] === vertex);
  }

  /**
   * Let the box stand for the spot, and say whether it is pointed at.
   * @type {(box: Box, spot: Spot) => boolean}
   */
  addSpot({ left, top, width, height }, spot) {
    this.finders.push((x, y) => (x >= left && x < left + width && y >= top && y < top + height ? spot : null));
    return this.lit(spot);
  }

  /** @param {(x: number, y: number) => Spot | null} finder says what a place stands for, if anything */
  addFinder(finder) {
    this.finders.push(finder);
  }

  /** @type {(x: number, y: number) => Spot | null} */
  find(x, y) {
    return this.finders.map((finder) => finder(x, y)).findLast(Boolean) ?? null;
  }

  /** @type {(box: Box, paint: Paint) => void} */
  box({ left, top, width, height }, paint) {
    this.surface.shapes([[left, top, left + width, top + height]], paint, rectangle);
  }

  /** @type {(points: number[][], paint: Paint) => void} */
  line(points, paint) {
    this.surface.shapes([0], paint, (pen) =>
      points.forEach(([x, y], place) => (place ? pen.lineTo(x, y) : pen.moveTo(x, y))),
    );
  }

  /** @type {(x: number, y: number, radius: number, paint: Paint) => void} */
  dot(x, y, radius, paint) {
    this.surface.shapes([0], paint, (pen) => pen.ellipse(x, y, radius, radius, 0, 0, 2 * Math.PI));
  }

  /** @type {(markup: string, style: Style) => {text: string, size: number, down: number, width: number}[]} */
  measured(markup, { size = SIZE, bold = false }) {
    return this.view.markup.runs(markup).map(({ text, shift }) => {
      const own = Math.round(shift ? size * SCRIPT.size : size);
      return { text, size: own, down: shift * SCRIPT.shift * size, width: textWidth(text, { size: own, bold }) };
    });
  }

  /** @type {(markup: string, style?: Style) => number} */
  width(markup, style = {}) {
    return this.measured(markup, style).reduce((sum, run) => sum + run.width, 0);
  }

  /** @type {(markup: string, x: number, y: number, style?: Style) => void} */
  text(markup, x, y, style = {}) {
    const { colour = "ink", bold, align = 0, size = SIZE } = style;
    const width = this.width(markup, style);
    let left = x - align * width;
    if (style.backed)
      this.box(
        { left: left - 2, top: y - size * 0.6, width: width + 4, height: size * 1.2 },
        { fill: this.palette.paper },
      );
    for (const run of this.measured(markup, style)) {
      const type = { size: run.size, fill: this.palette[colour], bold, left: true };
      this.surface.text(run.text.replaceAll(" ", "\u00a0"), left, y + run.down, type); // SVG would drop spaces at the ends
      left += run.width;
    }
  }

  /** @type {(markup: string, width: number, style?: Style) => string[]} a newline in the markup starts a line */
  wrapped(markup, width, style = {}) {
    return markup
      .split("\n")
      .filter(Boolean)
      .flatMap((paragraph) => {
        const [first, ...words] = paragraph.split(" ");
        const lines = [first];
        for (const word of words) {
          const longer = `${lines.at(-1)} ${word}`;
          if (this.width(longer, style) > width) lines.push(word);
          else lines[lines.length - 1] = longer;
        }
        return lines;
      });
  }

  /**
   * Write at the top or the bottom of the box, and return what is left of it.
   * @type {(markup: string, box: Box, edge: "top" | "bottom", style?: Style) => Box}
   */
  paragraph(markup, box, edge, style = {}) {
    const lines = this.wrapped(markup, box.width, style);
    const height = lines.length * LINE;
    const top = edge === "top" ? box.top : box.top + box.height - height;
    const x = box.left + (style.align ?? 0) * box.width;
    lines.forEach((line, place) => this.text(line, x, top + (place + 0.5) * LINE, style));
    const used = height && height + 3;
    return { ...box, top: edge === "top" ? box.top + used : box.top, height: box.height - used };
  }

  /**
   * Coloured squares with their names, along the top of the box. Returns what is left of it.
   * @type {(entries: {name: string, fill: string, spot?: Spot}[], box: Box) => Box}
   */
  key(entries, box) {
    let [left, top] = [box.left, box.top];
    for (const { name, fill, spot } of entries) {
      const width = this.width(name, { size: 12 }) + 23;
      if (left > box.left && left + width - 9 > box.left + box.width) [left, top] = [box.left, top + LINE];
      const lit = spot && this.addSpot({ left, top, width, height: LINE }, spot);
      this.box(
        { left, top: top + 3, width: 11, height: 11 },
        { fill, stroke: lit ? this.palette.ink : undefined, width: 2 },
      );
      this.text(name, left + 14, top + LINE / 2, { size: 12 });
      left += width;
    }
    const used = top + LINE + 3 - box.top;
    return { ...box, top: box.top + used, height: box.height - used };
  }
}
