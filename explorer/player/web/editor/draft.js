// The graph being edited, with its history. Each edit makes a new state, so undo is a stack.

import { hasNegativeCycle } from "./negative-cycle.js";

/**
 * @typedef {object} State
 * @property {string[]} ids
 * @property {string[]} labels
 * @property {number[][]} at
 * @property {number[][]} arcs each is tail, head and weight
 * @property {boolean} weighted
 */

const HISTORY = 100;

export class Draft {
  /** @type {State[]} */
  past = [];
  /** @type {State[]} */
  future = [];

  /**
   * @param {State} state
   * @param {() => void} changed
   * @param {(reason: string) => void} refused
   */
  constructor(state, changed, refused) {
    this.refused = refused;
    this.state = state;
    this.changed = changed;
  }

  /** @param {Partial<State>} change */
  edit(change) {
    if (change.arcs && hasNegativeCycle(this.state.ids.length, change.arcs))
      return this.refused("That would make a cycle of negative length. Arcs may be negative, but cycles may not.");
    this.past = [...this.past.slice(-HISTORY), this.state];
    this.future = [];
    this.state = { ...this.state, ...change };
    this.changed();
  }

  /** @type {(from: State[], to: State[]) => void} */
  travel(from, to) {
    const state = from.pop();
    if (!state) return;
    to.push(this.state);
    this.state = state;
    this.changed();
  }

  undo() {
    this.travel(this.past, this.future);
  }

  redo() {
    this.travel(this.future, this.past);
  }

  /** @type {(tail: number, head: number) => number} -1 if there is no such arc */
  findArc(tail, head) {
    return this.state.arcs.findIndex(([a, b]) => a === tail && b === head);
  }

  /** @param {number[]} place */
  addVertex(place) {
    const { ids, labels, at } = this.state;
    const taken = new Set([...ids, ...labels]);
    let number = ids.length;
    while (taken.has(String(number))) number++;
    this.edit({ ids: [...ids, String(number)], labels: [...labels, String(number)], at: [...at, place] });
  }

  /** @param {number} vertex */
  deleteVertex(vertex) {
    const { ids, labels, at, arcs } = this.state;
    const left = arcs.filter(([a, b]) => a !== vertex && b !== vertex);
    this.edit({
      ids: ids.toSpliced(vertex, 1),
      labels: labels.toSpliced(vertex, 1),
      at: at.toSpliced(vertex, 1),
      arcs: left.map(([a, b, weight]) => [a - Number(a > vertex), b - Number(b > vertex), weight]),
    });
  }

  /** @type {(tail: number, head: number) => void} */
  addArc(tail, head) {
    this.edit({ arcs: [...this.state.arcs, [tail, head, 1]] });
  }

  /** @param {number} arc */
  deleteArc(arc) {
    this.edit({ arcs: this.state.arcs.toSpliced(arc, 1) });
  }

  /**
   * Where the opposite arc exists too, both turn round, so nothing is lost.
   * @param {number} arc
   */
  reverseArc(arc) {
    const [tail, head] = this.state.arcs[arc];
    const turned = [arc, this.findArc(head, tail)];
    this.edit({
      arcs: this.state.arcs.map(([a, b, weight], each) => (turned.includes(each) ? [b, a, weight] : [a, b, weight])),
    });
  }

  /** @type {(arc: number, weight: number) => void} */
  setWeight(arc, weight) {
    const [tail, head] = this.state.arcs[arc];
    this.edit({ arcs: this.state.arcs.with(arc, [tail, head, weight]), weighted: true });
  }
}
