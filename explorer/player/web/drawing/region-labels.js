// Names a region in the picture itself, where a large enough part of it shows. It then needs no legend.

import { tint } from "./palette.js";
import { textWidth } from "./surface.js";

/** @import { Room } from "./room.js" */
/** @import { Surface } from "./surface.js" */
/** @import { Mark, Role, Sheet } from "../types.js" */

const SIZE = 15;
const NARROW = { width: 500, size: 12 };
const LEAST_MEMBERS = 25;
const LARGEST_VERTEX = 6; // the radius from which a label would hide vertices that can be read

/** @type {(surface: Surface, sheet: Sheet, room: Room, marks: Mark[]) => Role[]} the roles that got a label */
export function paintRegionLabels(surface, sheet, room, marks) {
  const { palette, onto, magnify } = sheet;
  const regions = marks.filter(({ role }) => role.kind === "region");
  const mesh = regions.length && sheet.radius < LARGEST_VERTEX ? sheet.mesh() : null;
  if (!mesh) return [];
  const size = (sheet.width < NARROW.width ? NARROW.size : SIZE) * magnify;
  // A label goes where no other region lies. A background does not count, and an opaque one hides the others.
  const owners = new Uint8Array(sheet.scene.n);
  for (const { role, items } of regions) if (!role.background) for (const v of items) owners[v]++;

  const labelled = [];
  for (const { role, items } of regions.toReversed()) {
    const members = role.opaque ? items : items.filter((v) => owners[v] === (role.background ? 0 : 1));
    if (!role.label || members.length < LEAST_MEMBERS || mesh.borderLength(members) > 1.5 * members.length) continue;
    const width = textWidth(role.label, { size, bold: true });
    const spot = mesh.roomiest(members).find(({ x, y, room: around }) => {
      const fits = around * onto.scale > Math.max(0.7 * size, width / 5);
      return fits && room.claim(onto.left + x * onto.scale, onto.top + y * onto.scale, width, size);
    });
    if (!spot) continue;
    const fill = tint(palette[role.colour], palette.ink, 0.72);
    const outline = tint(palette[role.colour], palette.paper, 0.12);
    const [x, y] = [onto.left + spot.x * onto.scale, onto.top + spot.y * onto.scale];
    surface.text(role.label, x, y, { size, fill, outline, bold: true });
    labelled.push(role);
  }
  return labelled;
}
