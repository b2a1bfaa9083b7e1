// Arcs may be negative, but cycles may not: the shortest paths would have no length.

const ROUNDING = 1e-12;

/** @type {(n: number, arcs: number[][]) => boolean} by Bellman–Ford; each arc is tail, head and weight */
export function hasNegativeCycle(n, arcs) {
  const distance = new Float64Array(n);
  for (let round = 0; round <= n; round++) {
    let changed = false;
    for (const [tail, head, weight] of arcs) {
      const slack = ROUNDING * (Math.abs(distance[tail]) + Math.abs(weight));
      if (distance[tail] + weight + slack >= distance[head]) continue;
      distance[head] = distance[tail] + weight;
      changed = true;
    }
    if (!changed) return false;
  }
  return true;
}
