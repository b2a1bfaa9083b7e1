// Plain shortest distances, for what follows the pointer. The paper's runs come from the engine alone.

/** @import { Scene } from "../types.js" */

/**
 * One search, to its end.
 * @typedef {object} Tree
 * @property {Float64Array} distance infinite where it does not reach
 * @property {number[]} order the vertices that it reaches, nearest first
 * @property {Int32Array} arc by which each vertex was reached; −1 for the root and the unreached
 */

const TREES_KEPT = 300; // enough for both searches of a large Q

export class Distances {
  /** @type {Map<number, Tree>} in the order of their last use */
  trees = new Map();

  /** @param {Scene} scene without `lengths`, every arc counts 1 */
  constructor(scene) {
    this.scene = scene;
    this.lengths = scene.lengths ?? scene.tails.map(() => 1);
    this.outward = adjacency(scene.n, scene.tails, scene.heads);
    this.inward = adjacency(scene.n, scene.heads, scene.tails);
  }

  /** @param {number} vertex */
  from(vertex) {
    return this.cached(2 * vertex, () => dijkstra(this.outward, this.lengths, vertex));
  }

  /** @param {number} vertex */
  to(vertex) {
    return this.cached(2 * vertex + 1, () => dijkstra(this.inward, this.lengths, vertex));
  }

  /** @type {(start: number, end: number) => number[]} the arcs of a shortest path; none if there is no path */
  path(start, end) {
    const { arc } = this.from(start);
    const arcs = [];
    for (let v = end; arc[v] >= 0; v = this.scene.tails[arc[v]]) arcs.push(arc[v]);
    return arcs.reverse();
  }

  /** @type {(key: number, search: () => Tree) => Tree} */
  cached(key, search) {
    const tree = this.trees.get(key) ?? search();
    this.trees.delete(key);
    this.trees.set(key, tree);
    if (this.trees.size > TREES_KEPT) this.trees.delete(this.trees.keys().next().value ?? key);
    return tree;
  }
}

/** @type {(tree: Tree, farthest: number) => number[]} nearest first */
export function within({ order, distance }, farthest) {
  const beyond = order.findIndex((v) => distance[v] > farthest);
  return beyond < 0 ? order : order.slice(0, beyond);
}

/** @typedef {{first: Int32Array, next: Int32Array, ends: number[]}} Adjacency each vertex's arcs, as a linked list */

/** @type {(n: number, starts: number[], ends: number[]) => Adjacency} */
function adjacency(n, starts, ends) {
  const first = new Int32Array(n).fill(-1);
  const next = new Int32Array(starts.length);
  starts.forEach((v, arc) => {
    next[arc] = first[v];
    first[v] = arc;
  });
  return { first, next, ends };
}

/** @type {(arcs: Adjacency, lengths: number[], root: number) => Tree} */
function dijkstra({ first, next, ends }, lengths, root) {
  const distance = new Float64Array(first.length).fill(Infinity);
  const reachedBy = new Int32Array(first.length).fill(-1);
  const settled = new Uint8Array(first.length);
  const order = [];
  const frontier = new Heap();
  distance[root] = 0;
  frontier.push(0, root);
  while (frontier.size) {
    const v = frontier.pop();
    if (settled[v]) continue;
    settled[v] = 1;
    order.push(v);
    for (let arc = first[v]; arc >= 0; arc = next[arc]) {
      const through = distance[v] + lengths[arc];
      if (through >= distance[ends[arc]]) continue;
      distance[ends[arc]] = through;
      reachedBy[ends[arc]] = arc;
      frontier.push(through, ends[arc]);
    }
  }
  return { distance, order, arc: reachedBy };
}

/** A binary heap of vertices, with the least key on top. */
class Heap {
  /** @type {number[]} */
  keys = [];
  /** @type {number[]} */
  vertices = [];
  size = 0;

  /** @type {(key: number, vertex: number) => void} */
  push(key, vertex) {
    const { keys, vertices } = this;
    let place = this.size++;
    while (place > 0 && keys[(place - 1) >> 1] > key) {
      const parent = (place - 1) >> 1;
      keys[place] = keys[parent];
      vertices[place] = vertices[parent];
      place = parent;
    }
    keys[place] = key;
    vertices[place] = vertex;
  }

  pop() {
    const { keys, vertices } = this;
    const top = vertices[0];
    const last = --this.size;
    let place = 0;
    for (let child = 1; child < last; child = 2 * place + 1) {
      if (child + 1 < last && keys[child + 1] < keys[child]) child++;
      if (keys[child] >= keys[last]) break;
      keys[place] = keys[child];
      vertices[place] = vertices[child];
      place = child;
    }
    keys[place] = keys[last];
    vertices[place] = vertices[last];
    return top;
  }
}
