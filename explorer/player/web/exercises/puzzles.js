// Fresh small graphs for the exercises. Each is drawn at random, again and again until it can be solved.

import { Experiment } from "../live/experiment.js";

/** @import { Scene } from "../types.js" */

/** @typedef {() => number} Random as Math.random */
/** @typedef {{scene: Scene, at: number[][], experiment: Experiment, source: number, radius: number}} Puzzle */
/** @typedef {Puzzle & {q: number, cycle: number[], pool: number[]}} HiddenCycle */
/** @typedef {Puzzle & {pools: number[][], ball: number[], goal: number}} WideBall */

const GAP = 80; // between lanes, in the units of a layout
const WIDE = 1.2;
const LANE_CHANGE = 0.5; // the chance of each arc into a neighbouring lane
const POOL_SHARE = 0.2;
const DRAWS_PER_RIVER = 100; // of the pools, which are cheaper to draw again than the distances
export const ROUNDS = 3;

/** @type {<T>(items: T[], random: Random) => T} */
const anyOf = (items, random) => items[Math.floor(random() * items.length)];

/**
 * A small river: vertex `layer * lanes + lane` has arcs into the next layer, clockwise. Lane 0 is the innermost.
 * @type {(size: {layers: number, lanes: number}, more: number[][], random: Random) => Omit<Puzzle, "source" | "radius">}
 */
function smallRiver({ layers, lanes }, more, random) {
  const n = layers * lanes;
  const arcs = new Map(more.map((arc) => [String(arc), arc]));
  const at = [];
  const start = 2 * Math.PI * random();
  for (let v = 0; v < n; v++) {
    const [layer, lane] = [Math.floor(v / lanes), v % lanes];
    const angle = start + (2 * Math.PI * layer) / layers;
    const fromCentre = GAP * (layers / (2 * Math.PI) + lane);
    at.push([WIDE * fromCentre * Math.cos(angle), fromCentre * Math.sin(angle)]);
    for (const next of [lane - 1, lane, lane + 1]) {
      if (next < 0 || next >= lanes || (next !== lane && random() > LANE_CHANGE)) continue;
      const arc = [v, ((layer + 1) % layers) * lanes + next];
      arcs.set(String(arc), arc);
    }
  }
  const listed = [...arcs.values()];
  const scene = { n, tails: listed.map(([tail]) => tail), heads: listed.map(([, head]) => head), weights: null };
  return { scene, at, experiment: new Experiment(scene, 0) };
}

/**
 * A cycle of four arcs through the source, which q misses. The pool has a vertex in each of the bands 2 to 5.
 * @type {(random: Random) => HiddenCycle}
 */
export function hiddenCycle(random) {
  for (;;) {
    const size = { layers: anyOf([10, 11, 12], random), lanes: 3 };
    const cycle = [0, anyOf([3, 4], random), anyOf([6, 7], random), 9];
    const planted = cycle.map((v, place) => [v, cycle[(place + 1) % cycle.length]]);
    const river = smallRiver(size, planted, random);
    const { experiment } = river;
    const q = size.lanes * anyOf([6, 7, 8], random) + anyOf([0, 1, 2], random);
    let radius = 1;
    while (!experiment.hitSet([q], radius + 1).length) radius++;
    const { distance, order } = experiment.distances.from(0);
    const pool = [2, 3, 4, 5].map((band) => anyOf(order.filter((v) => distance[v] === band), random)); // prettier-ignore
    const ball = experiment.ball(0, radius);
    const prunes = experiment.cut(ball, ball.members, pool[0]).pruned.some((v) => distance[v] === 2);
    const breaks = ball.members.some((r) => experiment.cut(ball, ball.members, r).wronglyLost.includes(cycle[2]));
    if (prunes && breaks) return { ...river, source: 0, radius, q, cycle, pool };
  }
}

/** @type {(puzzle: WideBall, candidates: number[], witness: number) => number[]} those who reach it within the limit */
export function survivors({ experiment, radius }, candidates, witness) {
  const { distance } = experiment.distances.to(witness);
  return candidates.filter((v) => distance[v] <= experiment.limit(radius));
}

/**
 * The rounds that each way of playing on takes to win. A `greedy` player always leaves as few candidates as it can.
 * @type {(puzzle: WideBall, candidates: number[], round: number, greedy: boolean) => number[]}
 */
function roundsToWin(puzzle, candidates, round, greedy) {
  if (candidates.length <= puzzle.goal) return [round];
  const offered = puzzle.pools[round]?.filter((v) => candidates.includes(v)) ?? [];
  if (!offered.length) return [Infinity];
  const outcomes = offered.map((r) => survivors(puzzle, candidates, r));
  const fewest = Math.min(...outcomes.map((left) => left.length));
  return outcomes
    .filter((left) => !greedy || left.length === fewest)
    .flatMap((left) => roundsToWin(puzzle, left, round + 1, greedy));
}

/**
 * A ball that three witnesses can cut to a tenth, but two cannot. The deepest cut always wins, and most others fail.
 * @type {(random: Random) => WideBall}
 */
export function wideBall(random) {
  const [source, radius] = [1, 8];
  for (;;) {
    const river = smallRiver({ layers: 2 * radius + 2, lanes: 4 }, [], random);
    const ball = river.experiment.ball(source, radius).members;
    const others = [...river.at.keys()].filter((v) => v !== source);
    for (let draw = 0; draw < DRAWS_PER_RIVER; draw++) {
      // A vertex joins one pool at most, so that no round offers an earlier witness again.
      const poolOf = others.map(() => Math.floor(random() / POOL_SHARE));
      const pools = Array.from({ length: ROUNDS }, (_, round) => others.filter((_, place) => poolOf[place] === round));
      const puzzle = { ...river, source, radius, pools, ball, goal: Math.floor(ball.length / 10) };
      if (roundsToWin(puzzle, ball, 0, true).some((rounds) => rounds !== ROUNDS)) continue;
      const plays = roundsToWin(puzzle, ball, 0, false);
      const wins = plays.filter((rounds) => rounds < Infinity);
      if (Math.min(...plays) === ROUNDS && 2 * wins.length <= plays.length) return puzzle;
    }
  }
}
