// What is under the pointer, and the hint that names it.

import { el } from "../dom.js";
import { along, curveOf } from "./shapes.js";

/** @import { Sheet } from "../types.js" */
/** @typedef {{x: number, y: number}} Pixel */

const ARC_GRIP = 9;

/** @type {(sheet: Sheet | null, pixel: Pixel, reach?: number) => number | null} */
export function vertexAt(sheet, pixel, reach = 7) {
  let [found, nearest] = [/** @type {number | null} */ (null), Math.max(reach, (sheet?.radius ?? 0) * 1.25)];
  for (let v = 0; sheet && v < sheet.scene.n; v++) {
    const distance = Math.hypot(sheet.x[v] - pixel.x, sheet.y[v] - pixel.y);
    if (distance < nearest) [found, nearest] = [v, distance];
  }
  return found;
}

/** @type {(sheet: Sheet | null, pixel: Pixel) => number | null} */
export function arcAt(sheet, pixel) {
  let [found, nearest] = [/** @type {number | null} */ (null), ARC_GRIP];
  for (let arc = 0; sheet && arc < sheet.scene.tails.length; arc++) {
    const curve = curveOf(sheet, arc, sheet.radii);
    const stride = 4 / Math.max(8, Math.min(4000, Math.hypot(curve.x1 - curve.x0, curve.y1 - curve.y0)));
    for (let t = 0; t <= 1; t += stride) {
      const [x, y] = along(curve, t);
      const distance = Math.hypot(x - pixel.x, y - pixel.y);
      if (distance < nearest) [found, nearest] = [arc, distance];
    }
  }
  return found;
}

/** @type {(view: import("./view.js").GraphView, vertex: number, pixel: Pixel, advice: string) => void} */
export function showHint({ hint, shown, markup, drawing, size }, vertex, pixel, advice) {
  const facts = shown.marks.flatMap(({ role, items, texts }) => {
    const place = role.kind === "arc" || role.kind === "tag" ? -1 : items.indexOf(vertex);
    return place < 0 ? [] : [`${role.legend} ${texts?.[place] ?? ""}`.trim()].filter(Boolean);
  });
  hint.replaceChildren(
    el("b", {}, drawing.labels[vertex]),
    ...facts.map((fact) => el("div", {}, ...markup.nodes(fact))),
    ...(advice ? [el("div", {}, el("i", {}, advice))] : []),
  );
  const left = Math.max(0, Math.min(pixel.x + 14, size.width - hint.offsetWidth));
  const below = pixel.y + 14 + hint.offsetHeight <= size.height;
  const top = below ? pixel.y + 14 : Math.max(0, pixel.y - 14 - hint.offsetHeight);
  hint.style.transform = `translate(${left}px, ${top}px)`;
}
