// Arcs that are too many to tell apart, as straight lines without heads. A canvas takes tens of microseconds for
// each line when it has no GPU, so many lines are counted into pixels here and handed over as one image.

import { el } from "../dom.js";
import { CanvasSurface } from "./surface.js";

/** @import { Surface } from "./surface.js" */
/** @import { Sheet } from "../types.js" */

const COUNTED_FROM = 300; // arcs
const FULL = 8; // what a line adds to a pixel that it covers
const DEEPEST = 2047;

const scratch = { canvas: el("canvas"), image: new ImageData(1, 1), cover: new Uint16Array(1) };

/** @type {(surface: Surface, sheet: Sheet, arcs: number[], colour: string, alpha: number) => void} */
export function paintHairlines(surface, sheet, arcs, colour, alpha) {
  const { x, y, scene } = sheet;
  if (surface instanceof CanvasSurface && arcs.length >= COUNTED_FROM) {
    surface.context.globalAlpha = 1;
    return surface.context.drawImage(counted(sheet, arcs, colour, alpha), 0, 0);
  }
  surface.shapes(arcs, { stroke: colour, alpha }, (pen, arc) => {
    pen.moveTo(x[scene.tails[arc]], y[scene.tails[arc]]);
    pen.lineTo(x[scene.heads[arc]], y[scene.heads[arc]]);
  });
}

/** @type {(sheet: Sheet, arcs: number[], colour: string, alpha: number) => HTMLCanvasElement} */
function counted(sheet, arcs, colour, alpha) {
  const { x, y, scene } = sheet;
  const [width, height] = [Math.ceil(sheet.width), Math.ceil(sheet.height)];
  if (scratch.image.width !== width || scratch.image.height !== height) {
    Object.assign(scratch.canvas, { width, height });
    Object.assign(scratch, { image: new ImageData(width, height), cover: new Uint16Array(width * height) });
  }
  const { canvas, image, cover } = scratch;
  cover.fill(0);
  for (const arc of arcs) {
    const a = scene.tails[arc];
    const b = scene.heads[arc];
    if (Math.abs(x[b] - x[a]) >= Math.abs(y[b] - y[a])) addLine(cover, x[a], y[a], x[b], y[b], width, height, 1, width);
    else addLine(cover, y[a], x[a], y[b], x[b], height, width, width, 1);
  }
  const inks = inksOf(colour, alpha);
  const pixels = new Uint32Array(image.data.buffer);
  for (let pixel = 0; pixel < pixels.length; pixel++) pixels[pixel] = inks[Math.min(cover[pixel], DEEPEST)];
  canvas.getContext("2d")?.putImageData(image, 0, 0);
  return canvas;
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
