// The arithmetic of cameras: fitting a box, and the way from one camera to another.

/** @import { Camera } from "../types.js" */
/** @import { Box } from "./placement.js" */
/** @typedef {{width: number, height: number, magnify: number}} Screen */

const TOOLS_WIDTH = 30;

/** @param {number} width */
export const usualMargin = (width) => Math.min(48, width / 11);

/** @type {(box: Box, screen: Screen, closest: number, margin?: number) => Camera} */
export function framing(
  { left, right, top, bottom },
  { width, height, magnify },
  closest,
  margin = usualMargin(width),
) {
  const across = (width - margin * magnify - TOOLS_WIDTH) / (right - left);
  const up = (height - margin * magnify) / (bottom - top);
  const scale = Math.max(1e-9, Math.min(across, up, closest) || 0);
  return { x: (left + right + TOOLS_WIDTH / scale) / 2, y: (top + bottom) / 2, scale };
}

/** @type {(camera: Camera, box: Box, screen: Screen) => boolean} whether the box is in view, clear of the edges */
export function sees({ x, y, scale }, { left, right, top, bottom }, { width, height }) {
  const [across, up] = [width, height].map((size) => (size - usualMargin(width) / 2) / 2 / scale);
  return left >= x - across && right <= x + across && top >= y - up && bottom <= y + up;
}

/** @type {(a: Camera, b: Camera) => boolean} to within a small part of a pixel */
export function sameCamera(a, b) {
  return Math.abs(a.scale / b.scale - 1) < 1e-6 && Math.hypot(a.x - b.x, a.y - b.y) * a.scale < 0.01;
}

/**
 * The camera at a share `t` of a flight. It zooms at an even rate, and draws back on the way to a distant place.
 * @type {(from: Camera, to: Camera, t: number, screen: Screen) => Camera}
 */
export function between(from, to, t, { width }) {
  const [start, end] = [width / from.scale, width / to.scale];
  const span = start * (end / start) ** t;
  const gone = Math.abs(end / start - 1) < 0.01 ? t : (span - start) / (end - start);
  const lift = Math.max(0, 1.5 * Math.hypot(to.x - from.x, to.y - from.y) - Math.max(start, end));
  return {
    x: from.x + (to.x - from.x) * gone,
    y: from.y + (to.y - from.y) * gone,
    scale: width / (span + lift * 4 * t * (1 - t)),
  };
}

/**
 * How to move a picture that was taken by one camera, so that it matches another.
 * @type {(taken: Camera, now: Camera, screen: {width: number, height: number}) => {left: number, top: number, zoom: number}}
 */
export function shift(taken, now, { width, height }) {
  const zoom = now.scale / taken.scale;
  return {
    left: (taken.x - now.x) * now.scale + (width / 2) * (1 - zoom),
    top: (taken.y - now.y) * now.scale + (height / 2) * (1 - zoom),
    zoom,
  };
}
