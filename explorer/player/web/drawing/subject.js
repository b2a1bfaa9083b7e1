// What a picture is about, from the attention that its roles ask for (explorer/player/looks.py).

/** @import { Mark, Scene } from "../types.js" */

/** @type {(marks: Mark[], scene: Scene) => number[]} the marked vertices, and the ends of the marked arcs */
export function verticesOf(marks, { n, tails, heads }) {
  /** @type {number[]} */
  const vertices = [];
  const seen = new Uint8Array(n);
  /** @param {number} v */
  const add = (v) => {
    if (!seen[v]) vertices.push(v);
    seen[v] = 1;
  };
  for (const { role, items } of marks) {
    for (const item of items) {
      add(role.kind === "arc" ? tails[item] : item);
      if (role.kind === "arc") add(heads[item]);
    }
  }
  return vertices;
}

/**
 * The vertices to keep in view; none means the whole graph. On a map, a ball is worth seeing whole at every step.
 * @type {(marks: Mark[], scene: Scene, isMap?: boolean) => number[]}
 */
export function subjectOf(marks, scene, isMap = false) {
  const asked = new Set(marks.map(({ role }) => role.attention).filter(Boolean));
  if (!asked.size) return [];
  if (!isMap && (asked.has("now") || asked.has("route"))) asked.delete("context");
  const chosen = marks.filter(({ role }) => asked.has(role.attention) || role.trace || role.kind === "tag");
  return verticesOf(chosen, scene);
}

/** @type {(marks: Mark[]) => Mark[]} the cycles and paths that a step is about */
export function routesOf(marks) {
  if (!marks.some(({ role }) => role.attention === "route")) return [];
  return marks.filter(({ role }) => role.kind === "arc" && (role.trace || role.attention === "route"));
}
