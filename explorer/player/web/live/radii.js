// The stops of the radius slider. They come from the graph's own distances, so any unit and any spread of weights fit.

/** @import { Distances } from "./distances.js" */

const SOURCES = 5;
const STOPS = { inside: 40, beyond: 10 };
const USUAL_SHARE = 0.3; // of what a source reaches, that a ball holds at the start
const SMALL_SHARE = 0.08; // a ball with less is hardly a shape

/** @type {(distances: Distances) => {stops: number[], usual: number, small: number}} */
export function radiiOf(distances) {
  const { n } = distances.scene;
  const sources = Array.from({ length: Math.min(n, SOURCES) }, (_, place) => Math.floor((place * n) / SOURCES));
  const seen = sources.flatMap((source) => {
    const { order, distance } = distances.from(source);
    return order.map((v) => distance[v]);
  });
  // The arcs themselves stand in if these sources reach next to nothing.
  const pool = seen.filter((length) => length > 0).length > SOURCES ? seen : distances.lengths;
  const lengths = Float64Array.from(pool.filter((length) => length > 0)).sort();
  if (!lengths.length) return { stops: [0, 1], usual: 1, small: 0 };
  /** @param {number} share */
  const quantile = (share) => lengths[Math.floor(share * (lengths.length - 1))];
  /** @param {number} length */
  const rounded = (length) => (distances.scene.lengths ? Number(length.toPrecision(3)) : Math.round(length));
  const inside = Array.from({ length: STOPS.inside + 1 }, (_, stop) => quantile(stop / STOPS.inside));
  // A roundtrip can be twice the longest distance.
  const beyond = Array.from({ length: STOPS.beyond }, (_, stop) => quantile(1) * (1 + (stop + 1) / STOPS.beyond));
  return {
    stops: [...new Set([...inside, ...beyond].map(rounded))],
    usual: rounded(quantile(USUAL_SHARE)),
    small: quantile(SMALL_SHARE),
  };
}
