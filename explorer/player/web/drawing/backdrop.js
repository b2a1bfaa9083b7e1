// The plain graph as a stored picture. While the camera moves over a large graph, the picture is only shifted.

import { el } from "../dom.js";
import { sameCamera, shift } from "./camera.js";
import { paintPlainGraph } from "./plain-graph.js";
import { CanvasSurface, clearedContext } from "./surface.js";

/** @import { Camera, Sheet } from "../types.js" */
/** @typedef {{canvas: HTMLCanvasElement, camera: Camera}} StoredPicture */

export class Backdrop {
  /** @type {StoredPicture | null} */
  latest = null;
  /** @type {StoredPicture | null} one with all of the graph, to fill in round the latest */
  whole = null;
  /** @type {unknown[]} */
  conditions = [];

  /**
   * Drop the pictures unless all that went into them, apart from the camera, is as it was.
   * @param {unknown[]} conditions
   */
  check(conditions) {
    if (conditions.some((condition, place) => condition !== this.conditions[place])) this.forget();
    this.conditions = conditions;
  }

  forget() {
    this.latest = this.whole = null;
  }

  /** @param {Camera} camera */
  matches(camera) {
    return this.latest !== null && sameCamera(this.latest.camera, camera);
  }

  /** @type {(sheet: Sheet, camera: Camera, strength: number, isWhole: boolean) => void} */
  take(sheet, camera, strength, isWhole) {
    const canvas = this.latest && this.latest !== this.whole ? this.latest.canvas : el("canvas");
    const surface = new CanvasSurface(clearedContext(canvas, sheet.width, sheet.height));
    paintPlainGraph(surface, sheet, strength);
    this.latest = { canvas, camera };
    if (isWhole) this.whole = this.latest;
  }

  /** @type {(context: CanvasRenderingContext2D, sheet: Sheet, camera: Camera) => void} */
  paint(context, sheet, camera) {
    const pictures = this.matches(camera) ? [this.latest] : new Set([this.whole, this.latest]);
    for (const picture of pictures) {
      if (!picture) continue;
      const { left, top, zoom } = shift(picture.camera, camera, sheet);
      const [width, height] = [sheet.width * zoom, sheet.height * zoom];
      context.clearRect(left, top, width, height);
      context.drawImage(picture.canvas, left, top, width, height);
    }
  }
}
