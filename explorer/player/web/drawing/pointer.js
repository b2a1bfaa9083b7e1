// What is under the pointer, and the hint that names it.

import { el } from "../dom.js";
import { along, curveOf } from "./shapes.js";

/** @import { Sheet } from "../types.js" */
/** @typedef {{x: number, y: number}} Pixel */

const ARC_REACH = 9; // pixels from an arc within which a click takes it

/** @type {(sheet: Sheet | null, pixel: Pixel, reach?: number) => number | null} */
export function vertexAt(sheet, pixel, reach = 7) {
  if (!sheet) return null;
  let found = null;
  let nearest = Math.max(reach, sheet.radius * 1.25) ** 2;
  for (let v = 0; v < sheet.scene.n; v++) {
    const square = (sheet.x[v] - pixel.x) ** 2 + (sheet.y[v] - pixel.y) ** 2;
    if (square >= nearest) continue;
    found = v;
    nearest = square;
  }
  return found;
}

/** @type {(sheet: Sheet | null, pixel: Pixel) => number | null} */
export function arcAt(sheet, pixel) {
  let found = null;
  let nearest = ARC_REACH;
  for (let arc = 0; sheet && arc < sheet.scene.tails.length; arc++) {
    const curve = curveOf(sheet, arc, sheet.radii);
    const stride = 4 / Math.max(8, Math.min(4000, Math.hypot(curve.x1 - curve.x0, curve.y1 - curve.y0)));
    for (let t = 0; t <= 1; t += stride) {
      const [x, y] = along(curve, t);
      const distance = Math.hypot(x - pixel.x, y - pixel.y);
      if (distance >= nearest) continue;
      found = arc;
      nearest = distance;
    }
  }
  return found;
}

/**
 * The vertex that an arrow key leads to from `from`: the nearest that lies roughly that way.
 * @type {(sheet: Sheet, from: number, direction: Pixel) => number}
 */
export function vertexTowards({ x, y, scene }, from, direction) {
  let found = from;
  let least = Infinity;
  for (let v = 0; v < scene.n; v++) {
    const ahead = (x[v] - x[from]) * direction.x + (y[v] - y[from]) * direction.y;
    const aside = Math.abs((x[v] - x[from]) * direction.y - (y[v] - y[from]) * direction.x);
    if (ahead <= 0 || ahead + 2 * aside >= least) continue;
    found = v;
    least = ahead + 2 * aside;
  }
  return found;
}

/** @type {(hint: HTMLElement, view: import("./view.js").GraphView, vertex: number, pixel: Pixel, advice: string) => void} */
export function showHint(hint, { shown, markup, drawing, size }, vertex, pixel, advice) {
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
