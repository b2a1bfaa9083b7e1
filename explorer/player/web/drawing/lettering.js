// Names, weights, distances and tags. The most important are placed first, and what would overlap is left out.

import { inkOn, tint } from "./palette.js";
import { paintRegionLabels } from "./region-labels.js";
import { AROUND, CELL, Room } from "./room.js";
import { along, curveOf, rectangle, roundedRectangle } from "./shapes.js";
import { routesOf, verticesOf } from "./subject.js";
import { textWidth } from "./surface.js";

/** @import { Surface } from "./surface.js" */
/** @import { Mark, Role, Sheet } from "../types.js" */

export const CROWD = 130; // vertices
const LETTER = 0.6; // the width of a letter, in font sizes
const NAME_SIZE = { inside: 15, leastInside: 9, beside: 12 };
const WEIGHT_SIZE = 11.5;
export const WEIGHT_PLACES = [0.45, 0.3, 0.6, 0.2, 0.72]; // along the arc, the best first
const MOST = {
  notable: 24,
  notableSpecks: 3,
  besideTags: 8,
  outside: 70,
  letters: 350,
  numbers: 90,
  weights: 130,
  crampedWeights: 8,
};

/**
 * @param {Surface} surface
 * @param {Sheet} sheet
 * @param {Mark[]} marks
 * @param {(Role | undefined)[]} bodies
 * @param {number} unmarked the opacity of what is not marked
 * @returns {Role[]} the regions that were labelled
 */
export function paintLettering(surface, sheet, marks, bodies, unmarked) {
  const { x, y, radii, scene } = sheet;
  const room = new Room(sheet);
  const visible = [];
  for (let v = 0; v < scene.n; v++) {
    if (x[v] > 0 && x[v] < sheet.width && y[v] > 0 && y[v] < sheet.height) visible.push(v);
  }
  const roomy = sheet.radius >= 6;
  const crowded = scene.n > CROWD;
  const { notable, routes } = notableVertices(sheet, marks, roomy);
  /** @param {Iterable<number>} vertices */
  const keepClear = (vertices) => {
    for (const v of vertices) room.claim(x[v], y[v], Math.max(14, 1.7 * radii[v]), Math.max(14, 1.7 * radii[v]), true);
  };
  // In a crowd, the names that matter may cover unmarked vertices, and the other names must not drown them.
  keepClear(roomy && !crowded ? visible : notable);
  const sides = freeSides(sheet, routes);
  const tags = placeTags(sheet, room, marks, sides);
  const labelled = paintRegionLabels(surface, sheet, room, marks);

  const paintName = namePainter(surface, sheet, room, { visible, notable, bodies, sides, tags, unmarked });
  // From far off, names would only hide the regions. The pointer shows them.
  for (const v of sheet.overview ? [] : notable) paintName(v);
  const others = sheet.radius >= 7 || visible.length <= CROWD ? visible.filter((v) => !notable.has(v)) : [];
  const uncovered = others.filter((v) => !crowded || room.claim(x[v], y[v], radii[v], radii[v] * 0.8));
  if (roomy && crowded) keepClear(visible);
  for (const v of uncovered) paintName(v);
  if (roomy) paintNumbers(surface, sheet, room, marks);
  if (!sheet.overview) paintWeights(surface, sheet, room, marks, roomy ? unmarked : 0);
  for (const tag of tags) paintTag(surface, sheet, tag);
  return labelled;
}

/**
 * The vertices whose names matter most: those of short routes and of small marks.
 * @type {(sheet: Sheet, marks: Mark[], roomy: boolean) => {notable: Set<number>, routes: Mark[]}}
 */
function notableVertices({ scene }, marks, roomy) {
  const onVertices = marks.filter(({ role }) => role.kind !== "arc" && !role.faint && !role.background);
  const few = onVertices.filter(({ items }) => items.length <= (roomy ? MOST.notable : MOST.notableSpecks));
  const tagged = marks.some(({ role }) => role.kind === "tag");
  const routes = routesOf(marks).filter(({ items }) => items.length <= (tagged ? MOST.besideTags : MOST.notable));
  const onRoutes = verticesOf(tagged && !roomy ? [] : routes, scene);
  return { notable: new Set([...onRoutes, ...few.reverse().flatMap(({ items }) => items)]), routes };
}

/**
 * All the names of a picture have one size: inside their vertices if the longest fits, and otherwise beside them.
 * @param {Surface} surface
 * @param {Sheet} sheet
 * @param {Room} room
 * @param {{visible: number[], notable: Set<number>, bodies: (Role | undefined)[], sides: Map<number, number[][]>,
 *   tags: Tag[], unmarked: number}} picture
 * @returns {(vertex: number) => void}
 */
function namePainter(surface, sheet, room, { visible, notable, bodies, sides, tags, unmarked }) {
  const { x, y, radii, radius, labels, palette, magnify } = sheet;
  const crowded = sheet.scene.n > CROWD;
  const fullSize = visible.filter((v) => radii[v] >= radius);
  const longest = fullSize.reduce((most, v) => Math.max(most, labels[v].length), 2);
  const fitting = Math.min(NAME_SIZE.inside * magnify, 1.15 * radius, (2 * radius) / (LETTER * longest + 0.3));
  const inside = fitting >= NAME_SIZE.leastInside;
  const size = inside ? fitting : NAME_SIZE.beside * magnify;
  const letters = visible.reduce((sum, v) => sum + labels[v].length, 0);
  const roomForAll = !crowded || !notable.size || letters <= MOST.letters;
  let besideLeft = MOST.outside;
  return (v) => {
    const role = bodies[v];
    const bold = notable.has(v);
    if (role?.unlabelled && !tags.some((tag) => tag.vertex === v)) return;
    const alpha = role?.faint ? 0.5 : role || bold ? 1 : unmarked;
    if (inside && radii[v] >= radius) {
      const fill = role?.solid ? inkOn(palette[role.colour]) : palette.ink;
      surface.text(labels[v], x[v], y[v] + 0.5, { size, fill, alpha, bold: role?.solid });
    } else if ((bold || (roomForAll && radii[v] >= radius)) && besideLeft-- > 0) {
      const width = labels[v].length * LETTER * size;
      const place = room.beside(sheet, v, width, size, bold ? [3, 8] : [2], sides.get(v));
      const fill = crowded && !bold ? palette.grey : palette.ink;
      if (place) surface.text(labels[v], place[0], place[1], { size, fill, outline: palette.paper, alpha, bold });
    }
  };
}

/**
 * For each vertex of a route, the sides in the order of how far they face away from its arcs.
 * @type {(sheet: Sheet, routes: Mark[]) => Map<number, number[][]>}
 */
function freeSides({ scene: { tails, heads }, x, y }, routes) {
  /** @type {Map<number, number[]>} */
  const angles = new Map();
  /** @type {(v: number, w: number) => unknown} */
  const noteAngle = (v, w) => angles.set(v, [...(angles.get(v) ?? []), Math.atan2(y[w] - y[v], x[w] - x[v])]);
  for (const arc of routes.flatMap(({ items }) => items)) {
    noteAngle(tails[arc], heads[arc]);
    noteAngle(heads[arc], tails[arc]);
  }
  /** @type {(side: number[], taken: number[]) => number} */
  const clash = ([dx, dy], taken) => Math.max(...taken.map((angle) => Math.cos(angle - Math.atan2(dy, dx))));
  return new Map([...angles].map(([v, taken]) => [v, AROUND.toSorted((a, b) => clash(a, taken) - clash(b, taken))]));
}

/** @typedef {{vertex: number, text: string, x: number, y: number, width: number, size: number, colour: string}} Tag */

/** @type {(sheet: Sheet, room: Room, marks: Mark[], sides: Map<number, number[][]>) => Tag[]} */
function placeTags(sheet, room, marks, sides) {
  /** @param {number} vertex a tag has the colour of what it points at */
  const colourAt = (vertex) => marks.findLast(({ role, items }) => role.solid && items.includes(vertex))?.role.colour;
  const size = 15 * sheet.magnify;
  const tagged = marks.filter(({ role }) => role.kind === "tag");
  // A vertex keeps the last tag that it is given.
  const tags = new Map(
    tagged.flatMap(({ items, texts }) => items.map((vertex, place) => [vertex, texts?.[place] ?? ""])),
  );
  return [...tags].flatMap(([vertex, text]) => {
    const width = textWidth(text, { size, bold: true }) + 0.8 * size;
    const at =
      room.beside(sheet, vertex, width, size * 1.5, [9, 18, 30, 46], sides.get(vertex)) ??
      room.beside(sheet, vertex, width, size * 1.5, [7], AROUND, true);
    return at ? [{ vertex, text, x: at[0], y: at[1], width, size, colour: colourAt(vertex) ?? "ink" }] : [];
  });
}

/** @type {(surface: Surface, sheet: Sheet, tag: Tag) => void} */
function paintTag(surface, sheet, { vertex, text, x, y, width, size, colour }) {
  const { paper, [colour]: ink } = sheet.palette;
  const [dx, dy] = [x - sheet.x[vertex], y - sheet.y[vertex]];
  const rim = sheet.radii[vertex] / Math.hypot(dx, dy);
  surface.shapes([0], { stroke: ink, width: 1.5 }, (pen) => {
    pen.moveTo(sheet.x[vertex] + dx * rim, sheet.y[vertex] + dy * rim);
    pen.lineTo(x, y);
  });
  const box = [x - width / 2, y - size * 0.72, x + width / 2, y + size * 0.72];
  surface.shapes([box], { fill: paper, stroke: ink, width: 1.5 }, (pen) => roundedRectangle(pen, box, size * 0.4));
  surface.text(text, x, y + 0.5, { size, fill: tint(ink, sheet.palette.ink, 0.75), bold: true });
}

/** @type {(surface: Surface, sheet: Sheet, room: Room, marks: Mark[]) => void} */
function paintNumbers(surface, sheet, room, marks) {
  const size = 11 * sheet.magnify;
  let left = MOST.numbers;
  for (const { role, items, texts } of marks.filter((mark) => mark.role.kind === "number")) {
    const type = { size, fill: sheet.palette[role.colour], bold: true, outline: sheet.palette.paper };
    for (let place = 0; texts && place < items.length && left > 0; place++) {
      const at = room.beside(sheet, items[place], texts[place].length * LETTER * size, size * 0.9, [1]);
      if (at) surface.text(texts[place], at[0], at[1], type);
      if (at) left--;
    }
  }
}

/**
 * Marked arcs get their weights first. The others get theirs when few enough are in view.
 * @type {(surface: Surface, sheet: Sheet, room: Room, marks: Mark[], unmarked: number) => void}
 */
function paintWeights(surface, sheet, room, marks, unmarked) {
  const { scene, x, y } = sheet;
  if (!scene.weights) return;
  /** @param {number} arc */
  const inView = (arc) => {
    const a = scene.tails[arc];
    const b = scene.heads[arc];
    return Math.abs(x[a] + x[b] - sheet.width) < sheet.width && Math.abs(y[a] + y[b] - sheet.height) < sheet.height;
  };
  const few = marks.filter(
    ({ role, items }) =>
      role.kind === "arc" &&
      !role.faint &&
      !(role.quiet && unmarked < 1) &&
      items.length <= (unmarked ? MOST.weights / 2 : MOST.crampedWeights),
  );
  const marked = new Set(few.reverse().flatMap(({ items }) => items));
  const faded = new Set(
    marks.flatMap(({ role, items }) => (unmarked && role.kind === "arc" && role.faint && !role.legend ? items : [])),
  );
  const plain = [];
  for (let arc = 0; unmarked && arc < scene.tails.length && plain.length <= MOST.weights; arc++)
    if (inView(arc) && sheet.showsArc(arc) && !faded.has(arc)) plain.push(arc);
  for (const arc of new Set([...marked, ...(plain.length <= MOST.weights ? plain : [])])) {
    const text = scene.weights[arc];
    if (!text) continue;
    const curve = curveOf(sheet, arc, sheet.radii);
    const [across, up] = patchOf(sheet, text);
    const at = WEIGHT_PLACES.map((t) => along(curve, t)).find(([px, py]) =>
      room.claim(px, py, 2 * across + CELL, 2 * up + CELL),
    ); // the room rounds to its cells
    if (at) paintWeight(surface, sheet, text, at, marked.has(arc) ? null : unmarked);
  }
}

/** @type {(sheet: Sheet, text: string) => number[]} half the width and height of the patch behind a weight */
const patchOf = ({ magnify }, text) => [
  (text.length * LETTER * WEIGHT_SIZE * magnify) / 2 + 1.5,
  (WEIGHT_SIZE * magnify) / 2,
];

/** @type {(surface: Surface, sheet: Sheet, text: string, at: number[], faded?: number | null) => void} */
export function paintWeight(surface, sheet, text, [x, y], faded = null) {
  const { palette, magnify } = sheet;
  const [across, up] = patchOf(sheet, text);
  surface.shapes([[x - across, y - up, x + across, y + up]], { fill: palette.paper }, rectangle);
  const fill = faded === null ? palette.ink : palette.grey;
  surface.text(text, x, y + 0.5, { size: WEIGHT_SIZE * magnify, fill, alpha: faded ?? 1 });
}
