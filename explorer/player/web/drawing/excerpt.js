// The few vertices and arcs that a step is about, as a small graph of their own.

import { routesOf, verticesOf } from "./subject.js";

/** @import { Mark, Scene } from "../types.js" */

/**
 * @typedef {object} Excerpt
 * @property {number[][]} groups for each of its vertices, the real ones: one, or a stretch of a long path
 * @property {Scene} scene
 * @property {Mark[]} marks
 */

const MOST = 24; // vertices
const MOST_WITH_TAGS = 11; // above this, paths are shortened to leave room for the tags
const SHORT_ROUTE = 5; // arcs

/** @type {(marks: Mark[], scene: Scene) => Excerpt | null} null if there is no route, or too much of it */
export function excerptOf(marks, scene) {
  const routes = routesOf(marks);
  if (!routes.length) return null;
  const tagged = new Set(marks.flatMap(({ role, items }) => (role.kind === "tag" ? items : [])));
  const trees = marks.filter(({ role }) => role.kind === "arc" && role.attention === "part");
  const paths = [...trees.map((tree) => waysTo(tagged, tree, scene)), ...routes];
  const groups = grouped(paths, tagged, scene);
  if (groups.length < 2 || groups.length > MOST) return null;

  const numbers = new Map(groups.flatMap((group, number) => group.map((v) => [v, number])));
  /** @param {number} v */
  const single = (v) => groups[numbers.get(v) ?? -1]?.length === 1;
  /** @param {number} v */
  const numberOf = (v) => numbers.get(v) ?? -1;
  const { tails, heads, weights } = scene;
  const arcs = [...new Set(paths.flatMap(({ items }) => items))].filter(
    (arc) => numberOf(tails[arc]) !== numberOf(heads[arc]),
  );
  const arcMarks = paths.map(({ role, items }) => {
    return { role, items: items.map((arc) => arcs.indexOf(arc)).filter((arc) => arc >= 0), texts: null };
  });
  const vertexMarks = marks
    .filter(({ role }) => ["body", "halo", "tag"].includes(role.kind))
    .map(({ role, items, texts }) => {
      const places = [...items.keys()].filter((place) => single(items[place]));
      return {
        role,
        items: places.map((place) => numberOf(items[place])),
        texts: texts && places.map((p) => texts[p]),
      };
    });
  return {
    groups,
    scene: {
      n: groups.length,
      tails: arcs.map((arc) => numberOf(tails[arc])),
      heads: arcs.map((arc) => numberOf(heads[arc])),
      weights: weights && arcs.map((arc) => (single(tails[arc]) && single(heads[arc]) ? weights[arc] : "")),
    },
    marks: [...arcMarks, ...vertexMarks],
  };
}

/** @type {(vertices: Set<number>, tree: Mark, scene: Scene) => Mark} the arcs of a tree that lead to these vertices */
function waysTo(vertices, tree, { tails, heads }) {
  const arcInto = new Map(vertices.size ? tree.items.map((arc) => [heads[arc], arc]) : []);
  const arcs = new Set();
  for (const vertex of vertices) {
    for (let arc = arcInto.get(vertex); arc !== undefined && !arcs.has(arc); arc = arcInto.get(tails[arc]))
      arcs.add(arc);
  }
  return { ...tree, items: [...arcs] };
}

/**
 * When there are too many vertices, each stretch that the paths only pass through becomes one.
 * @type {(paths: Mark[], tagged: Set<number>, scene: Scene) => number[][]}
 */
function grouped(paths, tagged, scene) {
  const vertices = [...new Set([...verticesOf(paths, scene), ...tagged])];
  if (vertices.length <= (tagged.size ? MOST_WITH_TAGS : MOST)) return vertices.map((v) => [v]);
  const neighbours = new Map(vertices.map((v) => [v, /** @type {Set<number>} */ (new Set())]));
  const short = paths.filter(({ items }) => items.length <= SHORT_ROUTE);
  const kept = new Set([...tagged, ...verticesOf(short, scene)]);
  for (const { items } of paths) {
    const [tails, heads] = [scene.tails, scene.heads].map((ends) => new Set(items.map((arc) => ends[arc])));
    for (const v of [...tails, ...heads]) if (tails.has(v) !== heads.has(v)) kept.add(v);
    for (const arc of items) {
      neighbours.get(scene.tails[arc])?.add(scene.heads[arc]);
      neighbours.get(scene.heads[arc])?.add(scene.tails[arc]);
    }
  }
  for (const [v, around] of neighbours) if (around.size !== 2) kept.add(v);

  const seen = new Set(kept);
  const groups = [...kept].map((v) => [v]);
  for (const start of [...kept].flatMap((v) => [...(neighbours.get(v) ?? [])])) {
    const stretch = [];
    for (let /** @type {number | undefined} */ v = start; v !== undefined && !seen.has(v);) {
      stretch.push(v);
      seen.add(v);
      v = [...(neighbours.get(v) ?? [])].find((next) => !seen.has(next));
    }
    if (stretch.length) groups.push(stretch);
  }
  return groups;
}
