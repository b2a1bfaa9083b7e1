// Finds free places for text, so that no two pieces overlap.

/** @import { Sheet } from "../types.js" */

export const CELL = 4;
/** The sides of a vertex, the best first. */
export const AROUND = [[1, -1], [-1, -1], [1, 1], [-1, 1], [0, -1.3], [0, 1.3], [1.3, 0], [-1.3, 0]]; // prettier-ignore

/** Which parts of the sheet are taken. */
export class Room {
  /** @param {Sheet} sheet */
  constructor({ width, height }) {
    this.width = width;
    this.height = height;
    this.columns = Math.ceil(width / CELL) + 1;
    this.taken = new Uint8Array(this.columns * (Math.ceil(height / CELL) + 1));
  }

  /**
   * Take the box centred on (x, y), if it is on the sheet and free.
   * @type {(x: number, y: number, width: number, height: number, force?: boolean) => boolean}
   */
  claim(x, y, width, height, force = false) {
    const box = [x - width / 2, y - height / 2, x + width / 2, y + height / 2];
    if (box[0] < 0 || box[1] < 0 || box[2] > this.width || box[3] > this.height) return false;
    const [left, top, right, bottom] = box.map((edge) => Math.round(edge / CELL));
    for (let row = top; row < bottom && !force; row++) {
      for (let column = left; column < right; column++) if (this.taken[row * this.columns + column]) return false;
    }
    for (let row = top; row < bottom; row++) this.taken.fill(1, row * this.columns + left, row * this.columns + right);
    return true;
  }

  /**
   * The first free place for a box next to a vertex.
   * @type {(sheet: Sheet, v: number, width: number, height: number, gaps: number[], sides?: number[][], force?: boolean) => number[] | undefined}
   */
  beside({ x, y, radii }, v, width, height, gaps, sides = AROUND, force = false) {
    for (const gap of gaps) {
      for (const [dx, dy] of sides) {
        const reach = radii[v] * 0.75 + gap;
        const place = [
          x[v] + dx * reach + (Math.sign(dx) * width) / 2,
          y[v] + dy * reach + (Math.sign(dy) * height) / 2,
        ];
        if (this.claim(place[0], place[1], width, height, force)) return place;
      }
    }
  }
}
