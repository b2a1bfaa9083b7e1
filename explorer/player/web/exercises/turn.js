// What the exercises share. Each is a game that draws nothing: `turn` says what to show, and `play` takes a move.

/** @import { NamedMark } from "../live/outcome.js" */
/** @import { Puzzle } from "./puzzles.js" */

/** @typedef {number | string} Move a vertex, or the name of a button */
/** @typedef {{right: boolean, text: string, marks: NamedMark[]}} Reply to the last move, with the picture of why */

/**
 * @typedef {object} Turn
 * @property {string} task markup; empty once the exercise is solved
 * @property {NamedMark[]} marks
 * @property {Move[]} moves those that get a button. Any vertex can be tapped as well
 */

/** @typedef {{puzzle: Puzzle, turn: Turn, play: (move: Move) => Reply | null}} Game */

/** @type {(text: string, ...marks: NamedMark[]) => Reply} */
export const right = (text, ...marks) => ({ right: true, text, marks });

/** @type {(text: string, ...marks: NamedMark[]) => Reply} */
export const wrong = (text, ...marks) => ({ right: false, text, marks });

/** @type {(role: string, items: number[]) => NamedMark} */
export const mark = (role, items) => ({ role, items });

/** @type {(vertex: number, text: string) => NamedMark} */
export const tag = (vertex, text) => ({ role: "tag", items: [vertex], texts: [text] });

/** @type {(puzzle: Puzzle, role: string, start: number, end: number) => NamedMark} a shortest path */
export const path = ({ experiment }, role, start, end) => mark(role, experiment.distances.path(start, end));

/** @type {(puzzle: Puzzle, start: number, end: number) => number} */
export const distance = ({ experiment }, start, end) => experiment.distances.from(start).distance[end];

/** @type {(puzzle: Puzzle, cycle: number[]) => NamedMark} */
export function cycleMark({ experiment }, cycle) {
  const arcs = cycle.flatMap((v, place) => experiment.distances.path(v, cycle[(place + 1) % cycle.length]));
  return mark("cycle", arcs);
}

/** @type {(vertices: number[]) => number[]} so that the order of the buttons gives nothing away */
export const byNumber = (vertices) => vertices.toSorted((a, b) => a - b);
