// The legend of a picture, and the same picture as a table.

import { el } from "../dom.js";
import { paintCurves } from "./arcs.js";
import { paintRegionSwatch } from "./regions.js";
import { vertexShape } from "./shapes.js";
import { SvgSurface } from "./surface.js";
import { vertexPaint } from "./vertices.js";

/** @import { Markup } from "../markup.js" */
/** @import { Surface } from "./surface.js" */
/** @import { Mark, Role, Scene } from "../types.js" */

export const SWATCH = 26;
const MOST_LISTED = 300;

/**
 * The roles that the picture does not explain by itself.
 * @param {Mark[]} marks
 * @param {Role[]} labelled the regions that carry their names
 */
export function rolesInLegend(marks, labelled = []) {
  /** @type {Role[]} a vertex shows only its last body */
  const bodies = [];
  for (const { role, items } of marks) if (role.kind === "body") for (const v of items) bodies[v] = role;
  const tagged = new Set(marks.flatMap(({ role, items }) => (role.kind === "tag" ? items : [])));
  /** @param {Mark} mark */
  const needsEntry = ({ role, items }) => {
    if (!role.legend || role.selfEvident || labelled.includes(role)) return false;
    if (role.kind === "body") return items.some((v) => bodies[v] === role && !tagged.has(v));
    return role.kind === "halo" ? items.some((v) => !tagged.has(v)) : items.length > 0;
  };
  return [...new Set(marks.filter(needsEntry).map(({ role }) => role))];
}

/** @type {(surface: Surface, role: Role, palette: Record<string, string>, x: number, y: number) => void} */
export function paintSwatch(surface, role, palette, x, y) {
  if (role.kind === "number") return surface.text("3", x, y, { size: 13, fill: palette[role.colour], bold: true });
  if (role.kind === "region") return paintRegionSwatch(surface, role, palette, x, y);
  if (role.kind === "arc") {
    const curve = { x0: x - 12, y0: y, cx: x, cy: y, x1: x + 13, y1: y, ux: 1, uy: 0 };
    return paintCurves(
      surface,
      [curve],
      { stroke: palette[role.colour], width: Math.min(3, role.width ?? 1), dash: role.dash },
      8,
    );
  }
  surface.shapes([0], vertexPaint(role, palette), (pen) => vertexShape(pen, role.shape, x, y, 6.5));
}

/** @type {(roles: Role[], markup: Markup, palette: Record<string, string>) => HTMLElement[]} */
export function legendItems(roles, markup, palette) {
  return roles.map((role) => {
    const swatch = new SvgSurface(SWATCH, 20);
    paintSwatch(swatch, role, palette, SWATCH / 2, 10);
    swatch.element.setAttribute("aria-hidden", "true");
    return el("li", {}, swatch.element, el("span", {}, ...markup.nodes(role.legend)));
  });
}

/** @type {(marks: Mark[], markup: Markup, scene: Scene) => HTMLElement} */
export function setsTable(marks, markup, { tails, heads }) {
  const rows = marks
    .filter(({ role }) => role.legend)
    .map(({ role, items, texts }) => {
      const listed = items.slice(0, MOST_LISTED).map((item, place) => {
        if (role.kind === "arc") return `⟦${tails[item]}⟧ → ⟦${heads[item]}⟧`;
        return texts ? `⟦${item}⟧ (${texts[place]})` : `⟦${item}⟧`;
      });
      const more = items.length > MOST_LISTED ? ` and ${items.length - MOST_LISTED} more` : "";
      const cells = [String(items.length), listed.join(", ") + more].map((text) => el("td", {}, ...markup.nodes(text)));
      return el("tr", {}, el("th", { scope: "row" }, ...markup.nodes(role.legend)), ...cells);
    });
  const head = el("tr", {}, ...["Set", "Size", "Members"].map((name) => el("th", { scope: "col" }, name)));
  const caption = el("caption", {}, rows.length ? "The sets at this step" : "Nothing is marked at this step");
  return el("table", {}, caption, ...(rows.length ? [el("thead", {}, head), el("tbody", {}, ...rows)] : []));
}
