// Names, weights, distances and tags. The most important are placed first, and what would overlap is left out.

import { inkOn } from "./palette.js";
import { along, curveOf, rectangle } from "./shapes.js";
import { routesOf, verticesOf } from "./subject.js";

/** @import { Surface } from "./surface.js" */
/** @import { Mark, Role, Sheet } from "../types.js" */

export const CROWD = 130; // vertices
const CELL = 4;
const LETTER = 0.6; // the width of a letter, in font sizes
const BOLD_LETTER = 0.72;
const WEIGHT_SIZE = 10.5;
export const WEIGHT_PLACES = [0.45, 0.3, 0.6, 0.2, 0.72]; // along the arc, the best first
const MOST = { notable: 24, besideTags: 8, outside: 70, letters: 350, numbers: 90, weights: 130, crampedWeights: 8 };
const AROUND = [[1, -1], [-1, -1], [1, 1], [-1, 1], [0, -1.3], [0, 1.3], [1.3, 0], [-1.3, 0]]; // prettier-ignore

/** Which parts of the sheet are taken. */
class Room {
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

/**
 * @param {Surface} surface
 * @param {Sheet} sheet
 * @param {Mark[]} marks
 * @param {(Role | undefined)[]} bodies
 * @param {number} unmarked the opacity of what is not marked
 */
export function paintLettering(surface, sheet, marks, bodies, unmarked) {
  const { x, y, radii, palette, magnify } = sheet;
  const room = new Room(sheet);
  const small = 11 * magnify;
  const visible = [];
  for (let v = 0; v < sheet.scene.n; v++)
    if (x[v] > 0 && x[v] < sheet.width && y[v] > 0 && y[v] < sheet.height) visible.push(v);
  const roomy = sheet.radius >= 6;
  const part = sheet.scene.n > CROWD;
  const few = marks.filter(({ role, items }) => role.kind !== "arc" && !role.faint && items.length <= MOST.notable);
  const tagged = marks.some(({ role }) => role.kind === "tag");
  const routes = routesOf(marks).filter(({ items }) => items.length <= (tagged ? MOST.besideTags : MOST.notable));
  const named = verticesOf(tagged && !roomy ? [] : routes, sheet.scene);
  const notable = new Set([...named, ...few.reverse().flatMap(({ items }) => items)]);
  /** @param {Iterable<number>} vertices */
  const keepClear = (vertices) => {
    for (const v of vertices) room.claim(x[v], y[v], Math.max(14, 1.7 * radii[v]), Math.max(14, 1.7 * radii[v]), true);
  };
  // In a crowd, the names that matter may cover unmarked vertices, and the other names must not drown them.
  keepClear(roomy && !part ? visible : notable);
  const sides = freeSides(sheet, routes);
  const tags = placeTags(sheet, room, marks, sides);
  const letters = visible.reduce((sum, v) => sum + sheet.labels[v].length, 0);
  const plainBeside = !part || !notable.size || letters <= MOST.letters;
  let outside = MOST.outside;
  /** @param {number} v */
  const paintName = (v) => {
    const role = bodies[v];
    const label = sheet.labels[v];
    const bold = notable.has(v);
    if (role?.unlabelled && !tags.some((tag) => tag.vertex === v)) return;
    const alpha = role ? (role.faint ? (role.hollow ? 0.35 : 0.6) : 1) : bold ? 1 : unmarked;
    const size = Math.min(
      1.15 * sheet.radii[v],
      (2 * radii[v]) / ((role?.solid && label.length > 2 ? BOLD_LETTER : LETTER) * Math.max(2, label.length) + 0.35),
      14 * magnify,
    );
    if (size >= (bold && part ? 9 : 7.5)) {
      const fill = role?.solid ? inkOn(palette[role.colour]) : palette.ink;
      surface.text(label, x[v], y[v] + 0.5, { size, fill, alpha, bold: role?.solid });
    } else if ((bold || (plainBeside && radii[v] >= sheet.radius)) && outside-- > 0) {
      const width = label.length * LETTER * small * 1.1;
      const place = room.beside(sheet, v, width, small, bold ? [3, 8] : [2], sides.get(v));
      const fill = part && !bold ? palette.grey : palette.ink;
      if (place) surface.text(label, place[0], place[1], { size: small, fill, outline: palette.paper, alpha, bold });
    }
  };
  for (const v of notable) paintName(v);
  const others = sheet.radius >= 7 || visible.length <= CROWD ? visible.filter((v) => !notable.has(v)) : [];
  const uncovered = others.filter((v) => !part || room.claim(x[v], y[v], radii[v], radii[v] * 0.8));
  if (roomy && part) keepClear(visible);
  for (const v of uncovered) paintName(v);
  if (roomy) paintNumbers(surface, sheet, room, marks);
  paintWeights(surface, sheet, room, marks, roomy ? unmarked : 0);
  for (const tag of tags) paintTag(surface, sheet, tag);
}

/**
 * For each vertex of a route, the sides in the order of how far they face away from its arcs.
 * @type {(sheet: Sheet, routes: Mark[]) => Map<number, number[][]>}
 */
function freeSides({ scene: { tails, heads }, x, y }, routes) {
  /** @type {Map<number, number[]>} */
  const angles = new Map();
  for (const arc of routes.flatMap(({ items }) => items)) {
    for (const [v, w] of [
      [tails[arc], heads[arc]],
      [heads[arc], tails[arc]],
    ])
      // prettier-ignore
      angles.set(v, [...(angles.get(v) ?? []), Math.atan2(y[w] - y[v], x[w] - x[v])]);
  }
  /** @type {(side: number[], taken: number[]) => number} */
  const clash = ([dx, dy], taken) => Math.max(...taken.map((angle) => Math.cos(angle - Math.atan2(dy, dx))));
  return new Map([...angles].map(([v, taken]) => [v, AROUND.toSorted((a, b) => clash(a, taken) - clash(b, taken))]));
}

/** @typedef {{vertex: number, text: string, x: number, y: number, width: number, size: number}} Tag */

/** @type {(sheet: Sheet, room: Room, marks: Mark[], sides: Map<number, number[][]>) => Tag[]} */
function placeTags(sheet, room, marks, sides) {
  const size = 13 * sheet.magnify;
  return marks
    .filter(({ role }) => role.kind === "tag")
    .flatMap(({ items, texts }) =>
      items.flatMap((vertex, place) => {
        const text = texts?.[place] ?? "";
        const width = (text.length * LETTER + 0.9) * size;
        const at =
          room.beside(sheet, vertex, width, size * 1.5, [9, 18, 30, 46], sides.get(vertex)) ??
          room.beside(sheet, vertex, width, size * 1.5, [7], AROUND, true);
        return at ? [{ vertex, text, x: at[0], y: at[1], width, size }] : [];
      }),
    );
}

/** @type {(surface: Surface, sheet: Sheet, tag: Tag) => void} */
function paintTag(surface, sheet, { vertex, text, x, y, width, size }) {
  const { ink, paper } = sheet.palette;
  const [dx, dy] = [x - sheet.x[vertex], y - sheet.y[vertex]];
  const rim = sheet.radii[vertex] / Math.hypot(dx, dy);
  surface.shapes([0], { stroke: ink, width: 1.5 }, (pen) => {
    pen.moveTo(sheet.x[vertex] + dx * rim, sheet.y[vertex] + dy * rim);
    pen.lineTo(x, y);
  });
  const box = [x - width / 2, y - size * 0.72, x + width / 2, y + size * 0.72];
  surface.shapes([box], { fill: paper, stroke: ink, width: 1.5 }, rectangle);
  surface.text(text, x, y + 0.5, { size, fill: ink, bold: true });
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
    marks.flatMap(({ role, items }) => (unmarked && role.kind === "arc" && !role.legend ? items : [])),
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
