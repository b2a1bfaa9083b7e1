// Places for a graph of a dozen vertices or so, by stress majorisation. Its pieces go in a row or a column.

/** @import { Scene } from "../types.js" */

const ROUNDS = 80;
const ASPECT = 1.6;
const PIECE_GAP = 1.1;

/** @type {(scene: Scene) => {x: Float64Array, y: Float64Array}} arcs are about 1 long */
export function smallLayout(scene) {
  const hops = hopsOf(scene);
  const [x, y] = [new Float64Array(scene.n), new Float64Array(scene.n)];
  const pieces = piecesOf(hops);
  const drawn = pieces.map((piece) => settled(piece, hops));
  const ranges = [0, 1].map((axis) => drawn.map((places) => rangeOf(places.map((place) => place[axis]))));
  const [widths, heights] = ranges.map((each) => each.map(([least, most]) => most - least + PIECE_GAP));
  const stacked = Math.max(...widths, ASPECT * sum(heights)) <= Math.max(sum(widths), ASPECT * Math.max(...heights));
  const axis = Number(stacked);
  let start = 0;
  pieces.forEach((piece, number) => {
    const [least, most] = ranges[axis][number];
    piece.forEach((v, place) => {
      [x[v], y[v]] = drawn[number][place];
      [x, y][axis][v] += start - least;
    });
    start += most - least + PIECE_GAP;
  });
  return { x, y };
}

/** @param {number[]} values */
const rangeOf = (values) => [Math.min(...values), Math.max(...values)];

/** @param {number[]} values */
const sum = (values) => values.reduce((total, value) => total + value, 0);

/** @type {(scene: Scene) => number[][]} between all pairs, whichever way the arcs point */
function hopsOf({ n, tails, heads }) {
  const all = [...Array(n).keys()];
  const hops = all.map((a) => all.map((b) => (a === b ? 0 : Infinity)));
  tails.forEach((tail, arc) => (hops[tail][heads[arc]] = hops[heads[arc]][tail] = 1));
  for (const via of all)
    for (const a of all) for (const b of all) hops[a][b] = Math.min(hops[a][b], hops[a][via] + hops[via][b]);
  return hops;
}

/** @type {(hops: number[][]) => number[][]} each in depth-first order, which goes round a cycle */
function piecesOf(hops) {
  const seen = new Set();
  /** @type {(v: number) => number[]} */
  const walk = (v) => {
    if (seen.has(v)) return [];
    seen.add(v);
    return [v, ...hops[v].flatMap((count, w) => (count === 1 ? walk(w) : []))];
  };
  return [...hops.keys()].map(walk).filter((piece) => piece.length);
}

/** @type {(piece: number[], hops: number[][]) => number[][]} centred, with the long axis flat */
function settled(piece, hops) {
  const turn = (2 * Math.PI) / piece.length;
  const places = piece.map((_, place) => [-Math.cos(place * turn) / turn, -Math.sin(place * turn) / turn]);
  for (let round = 0; round < ROUNDS && piece.length > 1; round++) {
    piece.forEach((v, place) => {
      let [x, y, total] = [0, 0, 0];
      piece.forEach((w, other) => {
        if (w === v) return;
        const [dx, dy] = [places[place][0] - places[other][0], places[place][1] - places[other][1]];
        const [reach, weight] = [hops[v][w] / (Math.hypot(dx, dy) || 1), hops[v][w] ** -2];
        x += weight * (places[other][0] + dx * reach);
        y += weight * (places[other][1] + dy * reach);
        total += weight;
      });
      places[place] = [x / total, y / total];
    });
  }
  /** @type {(points: number[][], value: (point: number[]) => number) => number} */
  const mean = (points, value) => sum(points.map(value)) / points.length;
  const [middleX, middleY] = [mean(places, ([x]) => x), mean(places, ([, y]) => y)];
  const centred = places.map(([x, y]) => [x - middleX, y - middleY]);
  const covariance = mean(centred, ([x, y]) => x * y);
  const widerThanHigh = mean(centred, ([x, y]) => x * x - y * y) + 0.01; // a round piece is not turned
  const tilt = Math.atan2(2 * covariance, widerThanHigh) / 2;
  return centred.map(([x, y]) => [x * Math.cos(tilt) + y * Math.sin(tilt), y * Math.cos(tilt) - x * Math.sin(tilt)]);
}
