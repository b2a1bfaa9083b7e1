// What a picture is about, from the attention that its roles ask for (explorer/player/attention.py).

/** @import { Mark, Role, Scene } from "../types.js" */

/** @param {Role & {attention?: "context" | "part" | "now" | "route"}} role */
export function attentionOf(role) {
  return role.attention;
}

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

/** @type {(marks: Mark[], scene: Scene) => number[]} the vertices to keep in view; none means the whole graph */
export function subjectOf(marks, scene) {
  const asked = new Set(marks.map(({ role }) => attentionOf(role)).filter(Boolean));
  if (!asked.size) return [];
  if (asked.has("now") || asked.has("route")) asked.delete("context");
  const chosen = marks.filter(({ role }) => asked.has(attentionOf(role)) || role.trace || role.kind === "tag");
  return verticesOf(chosen, scene);
}

/** @type {(marks: Mark[]) => Mark[]} the cycles and paths that a step is about */
export function routesOf(marks) {
  if (!marks.some(({ role }) => attentionOf(role) === "route")) return [];
  return marks.filter(({ role }) => role.kind === "arc" && (role.trace || attentionOf(role) === "route"));
}
