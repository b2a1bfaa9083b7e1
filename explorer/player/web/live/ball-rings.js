// A live ball as rings, for a layout in which it forms no shape.

import { formatNumber } from "../numbers.js";

/** @import { Ball, Experiment } from "./experiment.js" */

const MOST_RINGS = 6; // past this, neighbouring bands share a ring

/** @type {(experiment: Experiment, ball: Ball) => import("../types.js").Rings} */
export function ringsOf(experiment, { source, members }) {
  const { scene } = experiment.distances;
  const { distance, arc } = experiment.distances.from(source);
  const [centre, ...others] = experiment.bandEnds(source, members);
  const perRing = Math.ceil(others.length / MOST_RINGS);
  const ends = [centre, ...others.filter((_, place) => (others.length - 1 - place) % perRing === 0)];
  const ring = new Array(scene.n).fill(ends.length);
  members.forEach((v, place) => (ring[v] = ends.findIndex((end) => place < end)));
  return {
    ring,
    parent: Array.from(arc, (into) => (into < 0 ? -1 : scene.tails[into])),
    captions: ends.map((end) => `≤ ${formatNumber(distance[members[end - 1]])}`),
  };
}
