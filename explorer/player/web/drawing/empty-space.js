// Finds the empty space round the vertices of a layout.

const DIRECTIONS = 12; // in which it is looked for round each vertex
const COLUMN = 4099; // what a step to the right adds to a cell's key
const NEIGHBOURING_KEYS = [0, -COLUMN, COLUMN].flatMap((across) => [across, across - 1, across + 1]);

/**
 * Points at `reach` from a vertex with no other vertex nearer, and four that enclose everything. They keep a region
 * out of empty space, such as the island in a river.
 * @type {(points: number[], reach: number) => number[]}
 */
export function emptyPoints(points, reach) {
  const [vertices, added] = [new Grid(reach), new Grid(reach)];
  const empty = [];
  let extent = 0;
  for (let i = 0; i < points.length; i += 2) {
    vertices.add(points[i], points[i + 1]);
    extent = Math.max(extent, Math.abs(points[i]), Math.abs(points[i + 1]));
  }
  for (let i = 0; i < points.length; i += 2) {
    for (let direction = 0; direction < DIRECTIONS; direction++) {
      const x = points[i] + reach * Math.cos((2 * Math.PI * direction) / DIRECTIONS);
      const y = points[i + 1] + reach * Math.sin((2 * Math.PI * direction) / DIRECTIONS);
      if (vertices.hasWithin(x, y, 0.93 * reach) || added.hasWithin(x, y, 0.45 * reach)) continue;
      added.add(x, y);
      empty.push(x, y);
    }
  }
  const far = 2 * (extent + reach);
  return [...empty, -far, -far, far, -far, far, far, -far, far];
}

/** Points in square cells, to find those near a place. Cells that share a key only cost a few more comparisons. */
class Grid {
  /** @type {Map<number, number[]>} */
  cells = new Map();

  /** @param {number} size of a cell: the farthest that will be asked about */
  constructor(size) {
    this.size = size;
  }

  /** @type {(x: number, y: number) => number} */
  key(x, y) {
    return Math.floor(x / this.size) * COLUMN + Math.floor(y / this.size);
  }

  /** @type {(x: number, y: number) => void} */
  add(x, y) {
    const cell = this.cells.get(this.key(x, y));
    if (cell) cell.push(x, y);
    else this.cells.set(this.key(x, y), [x, y]);
  }

  /** @type {(x: number, y: number, distance: number) => boolean} */
  hasWithin(x, y, distance) {
    const key = this.key(x, y);
    for (const step of NEIGHBOURING_KEYS) {
      const cell = this.cells.get(key + step) ?? [];
      for (let i = 0; i < cell.length; i += 2) {
        if ((cell[i] - x) ** 2 + (cell[i + 1] - y) ** 2 < distance ** 2) return true;
      }
    }
    return false;
  }
}
