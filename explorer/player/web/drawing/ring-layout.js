// The second layout: vertices on rings by their distance from the source, each near its parent.

/** @import { Rings } from "../types.js" */

/** How much wider and higher each ring is than the one inside it, in the layout's units. */
export const RING_STEP = [140, 80];
const TURN = 2 * Math.PI;
const TWIST = 0.16; // radians a ring, so that a chain of single children is not one straight line

/** @type {(rings: Rings) => number[][]} the outermost ring holds the rest, in the order the source reaches them */
export function ringLayout({ ring, parent, captions }) {
  const outermost = captions.length;
  /** @type {number[][]} */
  const children = ring.map(() => []);
  parent.forEach((above, v) => above >= 0 && children[above].push(v));
  const source = ring.findIndex((number, v) => number === 0 && parent[v] < 0);
  const order = [source];
  for (const v of order) for (const child of children[v]) order.push(child);
  const inside = order.filter((v) => ring[v] < outermost);

  // Each vertex gets a slice of the circle in proportion to the leaves below it, inside its parent's slice.
  const leaves = ring.map(() => 0);
  for (const v of inside.toReversed()) leaves[v] = children[v].reduce((sum, child) => sum + leaves[child], 0) || 1;
  const perLeaf = TURN / leaves[source];
  const angle = ring.map(() => 0);
  for (const v of inside) {
    let edge = angle[v] - (leaves[v] * perLeaf) / 2;
    for (const child of children[v]) {
      angle[child] = edge + (leaves[child] * perLeaf) / 2;
      edge += leaves[child] * perLeaf;
    }
  }

  for (let number = 0; number < outermost; number++) {
    const members = inside.filter((v) => ring[v] === number).sort((v, w) => angle[v] - angle[w]);
    const angles = members.map((v) => angle[v]);
    const spread = spreadOut(angles, 0.9 / Math.max(number, 0.5));
    members.forEach((v, place) => (angle[v] = spread[place] + TWIST * number));
  }
  const rest = [...new Set([...order, ...ring.keys()])].filter((v) => ring[v] === outermost);
  rest.forEach((v, place) => (angle[v] = (TURN * place) / rest.length));

  return ring.map((number, v) => {
    const radius = v === source ? 0 : Math.max(number, 0.5); // others at distance 0 sit just off the centre
    return [radius * RING_STEP[0] * Math.cos(angle[v]), radius * RING_STEP[1] * Math.sin(angle[v])];
  });
}

/** @type {(angles: number[], wanted: number) => number[]} the same order, with `wanted` between them if there is room */
function spreadOut(angles, wanted) {
  const gap = Math.min(wanted, TURN / angles.length);
  const latest = angles[0] + TURN - gap * angles.length;
  let start = -Infinity;
  return angles.map((angle, place) => {
    start = Math.max(start, angle - gap * place);
    return Math.min(start, latest) + gap * place;
  });
}
