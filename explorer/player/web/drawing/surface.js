// Two things to paint on, with one interface: a canvas for the screen and PNG, and SVG for export and the legend.

import { svg } from "../dom.js";
import { font, fontFamily } from "./palette.js";

/** @type {CanvasRenderingContext2D | null} */
let measurer = null;

/** @type {(text: string, type: {size: number, bold?: boolean}) => number} */
export function textWidth(text, { size, bold }) {
  measurer ??= /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));
  measurer.font = font(size, bold);
  return measurer.measureText(text).width;
}

/** @typedef {Pick<Path2D, "moveTo" | "lineTo" | "quadraticCurveTo" | "closePath" | "ellipse">} Pen */
/** @typedef {{fill?: string, stroke?: string, width?: number, dash?: number[], alpha?: number}} Paint */
/** @typedef {{size: number, fill: string, bold?: boolean, outline?: string, left?: boolean, alpha?: number}} Type */
/** @typedef {CanvasSurface | SvgSurface} Surface */

/**
 * An empty canvas of this many CSS pixels, at the screen's own resolution.
 * @type {(canvas: HTMLCanvasElement, width: number, height: number) => CanvasRenderingContext2D}
 */
export function clearedContext(canvas, width, height) {
  const [across, up] = [width, height].map((size) => Math.round(size * devicePixelRatio));
  if (canvas.width !== across || canvas.height !== up) Object.assign(canvas, { width: across, height: up });
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  context.clearRect(0, 0, width, height);
  return context;
}

export class CanvasSurface {
  font = "";

  /** @param {CanvasRenderingContext2D} context */
  constructor(context) {
    this.context = context;
    context.lineJoin = "round";
    context.textBaseline = "middle";
  }

  /**
   * Paint one shape for each item. One long path would be slower: the browser would look for its crossings.
   * @template T
   * @param {Iterable<T>} items
   * @param {Paint} paint
   * @param {(pen: Pen, item: T) => void} outline
   */
  shapes(items, { fill, stroke, width = 1, dash = [], alpha = 1 }, outline) {
    const { context } = this;
    Object.assign(context, { fillStyle: fill, strokeStyle: stroke, lineWidth: width, globalAlpha: alpha });
    context.setLineDash(dash);
    for (const item of items) {
      context.beginPath();
      outline(context, item);
      if (fill) context.fill();
      if (stroke) context.stroke();
    }
    context.setLineDash([]);
  }

  /**
   * @param {string} text
   * @param {number} x
   * @param {number} y
   * @param {Type} type
   */
  text(text, x, y, { size, fill, bold, outline, left, alpha = 1 }) {
    const { context } = this;
    const wanted = font(size, bold);
    if (wanted !== this.font) context.font = this.font = wanted;
    Object.assign(context, { textAlign: left ? "left" : "center", globalAlpha: alpha, fillStyle: fill });
    if (outline) {
      Object.assign(context, { strokeStyle: outline, lineWidth: 3.5 });
      context.strokeText(text, x, y);
    }
    context.fillText(text, x, y);
  }
}

/** @param {number[]} values */
const rounded = (...values) => values.map((value) => Math.round(value * 10) / 10).join(" ");

export class SvgSurface {
  /**
   * @param {number} width
   * @param {number} height
   */
  constructor(width, height) {
    this.element = svg("svg", { width, height, viewBox: `0 0 ${width} ${height}`, "font-family": fontFamily() });
  }

  /** @type {CanvasSurface["shapes"]} */
  shapes(items, { fill = "none", stroke = "none", width = 1, dash = [], alpha = 1 }, outline) {
    let d = "";
    /** @type {Pen} */
    const pen = {
      moveTo: (x, y) => (d += `M${rounded(x, y)}`),
      lineTo: (x, y) => (d += `L${rounded(x, y)}`),
      quadraticCurveTo: (cx, cy, x, y) => (d += `Q${rounded(cx, cy, x, y)}`),
      closePath: () => (d += "Z"),
      ellipse: (x, y, rx, ry, _, from, to) => {
        const [start, middle, end] = [from, (from + to) / 2, to].map((a) =>
          rounded(x + rx * Math.cos(a), y + ry * Math.sin(a)),
        );
        d += `M${start}A${rounded(rx, ry)} 0 0 1 ${middle}A${rounded(rx, ry)} 0 0 1 ${end}`;
      },
    };
    for (const item of items) outline(pen, item);
    const line = { stroke, "stroke-width": width, "stroke-dasharray": dash.join(" ") || "none" };
    if (d) this.element.append(svg("path", { d, fill, opacity: alpha, "stroke-linejoin": "round", ...line }));
  }

  /** @type {CanvasSurface["text"]} */
  text(text, x, y, { size, fill, bold, outline = "none", left, alpha = 1 }) {
    const place = { x: rounded(x), y: rounded(y + size * 0.33), "text-anchor": left ? "start" : "middle" };
    const halo = { stroke: outline, "stroke-width": 3.5, "stroke-linejoin": "round", "paint-order": "stroke" };
    const letters = { "font-size": Math.round(size), "font-weight": bold ? 700 : 400 };
    this.element.append(svg("text", { ...place, ...halo, ...letters, fill, opacity: alpha }, text));
  }
}
