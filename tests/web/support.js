// Seeded chance, graphs, and oracles that share no code with the modules under test.

/** Numbers from 0 to 1 (the generator is Mulberry32), with some ways to use them. */
export function chance(seed) {
  let state = seed;
  const random = () => {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };
  const below = (count) => Math.floor(random() * count);
  return { random, below, choose: (options) => options[below(options.length)] };
}

export const range = (count) => [...Array(count).keys()];
export const sorted = (numbers) => [...numbers].sort((a, b) => a - b);

/** A scene from arcs given as tail, head and perhaps length. */
export function sceneOf(n, arcs) {
  const lengths = arcs[0]?.length === 3 ? arcs.map((arc) => arc[2]) : null;
  return { n, tails: arcs.map((arc) => arc[0]), heads: arcs.map((arc) => arc[1]), lengths, weights: null };
}

/** Each pair is an arc with the same chance. Without `lengths` to choose from, the scene is unweighted. */
export function randomScene({ random, choose }, { n, degree, lengths = null }) {
  const pairs = range(n).flatMap((tail) => range(n).map((head) => [tail, head]));
  const arcs = pairs.filter(([tail, head]) => tail !== head && random() < degree / n);
  return sceneOf(n, lengths ? arcs.map((arc) => [...arc, choose(lengths)]) : arcs);
}

/** All distances, by Floyd–Warshall. A negative cycle leaves a negative number on the diagonal. */
export function allDistances({ n, tails, heads, lengths }) {
  const d = range(n).map((a) => range(n).map((b) => (a === b ? 0 : Infinity)));
  tails.forEach((tail, arc) => (d[tail][heads[arc]] = lengths ? lengths[arc] : 1));
  for (const via of range(n)) {
    for (const a of range(n)) {
      for (const b of range(n)) d[a][b] = Math.min(d[a][b], d[a][via] + d[via][b]);
    }
  }
  return d;
}

const PIECES = 8; // into which a curve is cut

/** A pen that keeps what it traces as polygons. */
export class RecordingPen {
  polygons = [];

  moveTo(x, y) {
    this.polygons.push([[x, y]]);
  }

  lineTo(x, y) {
    this.polygons.at(-1).push([x, y]);
  }

  quadraticCurveTo(cx, cy, x, y) {
    const [x0, y0] = this.polygons.at(-1).at(-1);
    const mix = (a, b, t) => a + (b - a) * t;
    for (let piece = 1; piece <= PIECES; piece++) {
      const t = piece / PIECES;
      this.lineTo(mix(mix(x0, cx, t), mix(cx, x, t), t), mix(mix(y0, cy, t), mix(cy, y, t), t));
    }
  }

  ellipse(x, y, across, up) {
    const angles = range(4 * PIECES).map((piece) => (piece * Math.PI) / (2 * PIECES));
    this.polygons.push(angles.map((angle) => [x + across * Math.cos(angle), y + up * Math.sin(angle)]));
  }

  closePath() {}

  /** Which of the points a canvas would fill, by the non-zero winding rule. */
  covered(points) {
    const winding = new Int32Array(points.length);
    const byHeight = range(points.length).sort((a, b) => points[a][1] - points[b][1]);
    for (const polygon of this.polygons) {
      polygon.forEach(([x0, y0], place) => {
        const [x1, y1] = polygon[(place + 1) % polygon.length];
        let rank = firstWhere(byHeight, (point) => points[point][1] >= Math.min(y0, y1));
        for (; rank < points.length && points[byHeight[rank]][1] < Math.max(y0, y1); rank++) {
          const [x, y] = points[byHeight[rank]];
          const crossing = x0 + ((y - y0) / (y1 - y0)) * (x1 - x0);
          if (crossing > x) winding[byHeight[rank]] += Math.sign(y1 - y0);
        }
      });
    }
    return range(points.length).filter((point) => winding[point] !== 0);
  }
}

/** Binary search, in a list whose items fail the test up to some place and pass it from there. */
function firstWhere(list, passes) {
  let low = 0;
  let high = list.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(list[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}
