// The rings of the second layout, with their captions and the current band.

import { RING_STEP } from "./ring-layout.js";

/** @import { Surface } from "./surface.js" */
/** @import { Rings, Sheet } from "../types.js" */

/** @type {(surface: Surface, sheet: Sheet, rings: Rings, current?: number | null) => void} */
export function paintRingGuides(surface, { onto, palette, magnify }, { captions }, current) {
  const { left: x, top: y } = onto;
  const [across, up] = RING_STEP.map((size) => size * onto.scale);
  /** @type {(pen: import("./surface.js").Pen, ring: number) => void} */
  const ellipse = (pen, ring) => pen.ellipse(x, y, across * ring, up * ring, 0, 0, 2 * Math.PI);
  if (current) surface.shapes([current], { stroke: palette.blue, width: up * 0.7, alpha: 0.2 }, ellipse);
  const rings = [...captions.keys()].map((ring) => ring + 1);
  surface.shapes(rings, { stroke: palette.line, dash: [2, 4] }, ellipse);
  const type = { size: 12 * magnify, fill: palette.grey, outline: palette.paper };
  for (const ring of rings)
    surface.text(captions[ring] ?? "beyond", x, y - up * (ring - (ring < captions.length ? 0 : 0.42)), type);
}
