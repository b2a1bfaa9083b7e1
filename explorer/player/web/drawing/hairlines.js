// Arcs that are too many to tell apart, as straight lines without heads. A canvas takes tens of microseconds for
// each line when it has no GPU, so many lines are counted into pixels here and handed over as one image.

import { el } from "../dom.js";
import { CanvasSurface } from "./surface.js";

/** @import { Surface } from "./surface.js" */
/** @import { Sheet } from "../types.js" */

const COUNTED_FROM = 300; // arcs
const FULL = 8; // what a line adds to a pixel that it covers
const DEEPEST = 2047;

/** @type {WeakMap<object, Coverage>} */
const coverages = new WeakMap();

/**
 * @param {Surface} surface
 * @param {Sheet} sheet
 * @param {number[]} arcs
 * @param {{stroke: string, alpha: number, fade?: number}} paint `alpha` is that of each line, `fade` that of them all
 * @param {object} owner the same from step to step, so that lines need not be counted again
 */
export function paintHairlines(surface, sheet, arcs, { stroke, alpha, fade = 1 }, owner) {
  const { x, y, scene } = sheet;
  if (surface instanceof CanvasSurface && arcs.length >= COUNTED_FROM) {
    const old = coverages.get(owner);
    const coverage = old?.fits(sheet) ? old : new Coverage(sheet);
    coverages.set(owner, coverage);
    coverage.count(sheet, arcs);
    surface.context.globalAlpha = fade;
    return surface.context.drawImage(coverage.toCanvas(stroke, alpha), 0, 0);
  }
  surface.shapes(arcs, { stroke, alpha: alpha * fade }, (pen, arc) => {
    pen.moveTo(x[scene.tails[arc]], y[scene.tails[arc]]);
    pen.lineTo(x[scene.heads[arc]], y[scene.heads[arc]]);
  });
}

/** How much of some lines lies on each pixel. */
class Coverage {
  /** @type {number[]} */
  arcs = [];
  paintedWith = "";

  /** @param {Sheet} sheet */
  constructor(sheet) {
    this.sheet = sheet;
    this.image = new ImageData(Math.ceil(sheet.width), Math.ceil(sheet.height));
    this.canvas = el("canvas", { width: this.image.width, height: this.image.height });
    this.cover = new Uint16Array(this.image.width * this.image.height);
  }

  /** @param {Sheet} sheet */
  fits({ width, height }) {
    return width === this.sheet.width && height === this.sheet.height;
  }

  /** @type {(sheet: Sheet, arcs: number[]) => void} a list that has only grown costs only its new lines */
  count(sheet, arcs) {
    const { x, y, scene } = sheet;
    const { cover, image } = this;
    const { width, height } = image;
    const inPlace = scene === this.sheet.scene && startsWith(x, this.sheet.x) && startsWith(y, this.sheet.y);
    const done = inPlace && startsWith(arcs, this.arcs) ? this.arcs.length : 0;
    if (!done) cover.fill(0);
    for (let place = done; place < arcs.length; place++) {
      const a = scene.tails[arcs[place]];
      const b = scene.heads[arcs[place]];
      const flat = Math.abs(x[b] - x[a]) >= Math.abs(y[b] - y[a]);
      if (flat) addLine(cover, x[a], y[a], x[b], y[b], width, height, 1, width);
      else addLine(cover, y[a], x[a], y[b], x[b], height, width, width, 1);
    }
    Object.assign(this, { sheet, arcs, paintedWith: done < arcs.length ? "" : this.paintedWith });
  }

  /** @type {(colour: string, alpha: number) => HTMLCanvasElement} */
  toCanvas(colour, alpha) {
    const { canvas, cover, image } = this;
    if (this.paintedWith === `${colour} ${alpha}`) return canvas;
    this.paintedWith = `${colour} ${alpha}`;
    const inks = inksOf(colour, alpha);
    const pixels = new Uint32Array(image.data.buffer);
    for (let pixel = 0; pixel < pixels.length; pixel++) pixels[pixel] = inks[Math.min(cover[pixel], DEEPEST)];
    canvas.getContext("2d")?.putImageData(image, 0, 0);
    return canvas;
  }
}

/** @type {(list: ArrayLike<number>, start: ArrayLike<number>) => boolean} */
function startsWith(list, start) {
  for (let place = 0; place < start.length; place++) if (list[place] !== start[place]) return false;
  return true;
}

/**
 * Xiaolin Wu's line: at each step along its longer axis u, it is shared between two pixels on the other axis v.
 * @param {Uint16Array} cover
 * @param {number} u0
 * @param {number} v0
 * @param {number} u1
 * @param {number} v1
 * @param {number} uSize
 * @param {number} vSize
 * @param {number} uStride
 * @param {number} vStride
 */
function addLine(cover, u0, v0, u1, v1, uSize, vSize, uStride, vStride) {
  const slope = (v1 - v0) / (u1 - u0) || 1e-9;
  const level = v0 - 0.5 + (0.5 - u0) * slope;
  const enters = -level / slope;
  const leaves = (vSize - 1.1 - level) / slope;
  const first = Math.ceil(Math.max(0, Math.min(u0, u1) - 0.5, Math.min(enters, leaves)));
  const last = Math.floor(Math.min(uSize - 1, Math.max(u0, u1) - 0.5, Math.max(enters, leaves)));
  if (!(first <= last)) return;
  const rise = Math.round(slope * 65536) | 0; // v is kept in fixed point
  let v = Math.round((level + first * slope) * 65536) | 0;
  for (let start = (first * uStride) | 0, end = (last * uStride) | 0; start <= end; start += uStride, v += rise) {
    const pixel = start + (v >> 16) * vStride;
    const share = (v >> 13) & 7;
    cover[pixel] += FULL - share;
    cover[pixel + vStride] += share;
  }
}

/** @type {(colour: string, alpha: number) => Uint32Array} the pixel for each depth of cover */
function inksOf(colour, alpha) {
  const [red, green, blue] = [1, 3, 5].map((place) => parseInt(colour.slice(place, place + 2), 16));
  const bytes = new Uint8ClampedArray(4 * (DEEPEST + 1));
  let clear = 1;
  for (let depth = 1; depth <= DEEPEST; depth++) {
    clear *= 1 - alpha / FULL;
    bytes[4 * depth] = red;
    bytes[4 * depth + 1] = green;
    bytes[4 * depth + 2] = blue;
    bytes[4 * depth + 3] = 255 * Math.max(1 - clear, Math.min(depth / FULL, 1) * alpha);
  }
  return new Uint32Array(bytes.buffer);
}
