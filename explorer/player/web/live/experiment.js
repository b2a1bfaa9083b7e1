// The paper's sets for a source, witnesses and a Q that the visitor has chosen, worked out from plain distances.

import { Distances, within } from "./distances.js";

/** @import { Scene } from "../types.js" */

/**
 * @typedef {object} Ball
 * @property {number} source
 * @property {number} radius
 * @property {number[]} members nearest first
 */

/**
 * What one witness r does to the vertices that were left before it. A vertex fails if it is farther than the limit
 * from r. The rule lets r prune it only if r is in its band or an earlier one.
 * @typedef {object} Cut
 * @property {number} witness
 * @property {boolean} forbidden whether r lies beyond every band of the ball
 * @property {number[]} reaching all who reach r within the limit, nearest first
 * @property {number[]} pruned those who fail, and whom r may prune
 * @property {number[]} spared those who fail, but lie in an earlier band than r
 * @property {number[]} wronglyLost the spared whose roundtrip with the source is within the radius
 * @property {number[]} left all but the pruned
 */

const TOLERANCE = 1 + 1e-9; // as in the engine, rounding errs towards keeping a vertex

export class Experiment {
  /**
   * @param {Scene} scene
   * @param {number} delta each band is 1 + delta times as far out as the last, if the arcs have lengths
   */
  constructor(scene, delta) {
    this.distances = new Distances(scene);
    this.weighted = Boolean(scene.lengths);
    this.delta = this.weighted ? delta : 0;
    const lightest = this.distances.lengths.reduce(
      (least, each) => (each > 0 ? Math.min(least, each) : least),
      Infinity,
    );
    this.lightest = lightest < Infinity ? lightest : 1;
  }

  /** @param {number} radius the farthest that a vertex on a cycle of this length can be from a witness */
  limit(radius) {
    return radius * (1 + this.delta);
  }

  /** @param {number} distance band 0 is distance 0, and band 1 starts at the lightest arc */
  band(distance) {
    if (!this.weighted) return distance;
    if (distance < this.lightest) return 0;
    // A difference of logarithms, since the quotient can overflow.
    return 1 + Math.floor((Math.log(distance) - Math.log(this.lightest)) / Math.log1p(this.delta));
  }

  /** @type {(source: number, radius: number) => Ball} */
  ball(source, radius) {
    return { source, radius, members: within(this.distances.from(source), radius * TOLERANCE) };
  }

  /** @type {(source: number, members: number[]) => number[]} where each band ends, in a list with the nearest first */
  bandEnds(source, members) {
    const { distance } = this.distances.from(source);
    const bands = members.map((v) => this.band(distance[v]));
    return bands.flatMap((band, place) => (band === bands[place + 1] ? [] : [place + 1]));
  }

  /** @type {(ball: Ball, witnesses: number[]) => Cut[]} each witness works on what those before it have left */
  cuts(ball, witnesses) {
    let left = ball.members;
    return witnesses.map((witness) => {
      const cut = this.cut(ball, left, witness);
      left = cut.left;
      return cut;
    });
  }

  /** @type {(ball: Ball, before: number[], witness: number) => Cut} */
  cut({ source, radius }, before, witness) {
    const out = this.distances.from(source).distance;
    const back = this.distances.to(source).distance;
    const toWitness = this.distances.to(witness);
    const limit = this.limit(radius) * TOLERANCE;
    const ownBand = this.band(out[witness]);
    const failing = before.filter((x) => toWitness.distance[x] > limit);
    const pruned = new Set(failing.filter((x) => ownBand <= this.band(out[x])));
    const spared = failing.filter((x) => !pruned.has(x));
    return {
      witness,
      forbidden: ownBand > this.band(radius * TOLERANCE),
      reaching: within(toWitness, limit),
      pruned: [...pruned],
      spared,
      wronglyLost: spared.filter((x) => x !== source && out[x] + back[x] <= radius * TOLERANCE),
      left: before.filter((x) => !pruned.has(x)),
    };
  }

  /** @type {(q: number, radius: number) => {reached: number[], reaching: number[]}} the two sides of a q */
  sides(q, radius) {
    const [reached, reaching] = [this.distances.from(q), this.distances.to(q)];
    return { reached: within(reached, radius * TOLERANCE), reaching: within(reaching, radius * TOLERANCE) };
  }

  /** @type {(sample: number[], radius: number) => number[]} those within the radius of one other vertex of it both ways */
  hitSet(sample, radius) {
    const hit = sample.flatMap((q) => {
      const back = this.distances.to(q).distance;
      return within(this.distances.from(q), radius * TOLERANCE).filter((v) => v !== q && back[v] <= radius * TOLERANCE);
    });
    return [...new Set(hit)];
  }
}
