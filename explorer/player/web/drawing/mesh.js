// Outlines round sets of vertices. The vertices are triangulated once. An outline then crosses exactly the edges
// that join a member to a non-member, so on any layout it encloses the members and nobody else.

import { Delaunator } from "../vendor/delaunator.js";
import { emptyPoints } from "./empty-space.js";

/**
 * A corner of an outline. It can slide along its edge, from the member `inner` (share 0) to `outer` (share 1).
 * @typedef {{inner: number, outer: number, share: number, x: number, y: number, sharp: boolean}} Corner
 */

const SMOOTHING_ROUNDS = 12;
const LEAST_PULL = 0.05;

export class Mesh {
  /** @type {Float64Array | null} */
  gaps = null;

  /**
   * @param {{x: Float64Array, y: Float64Array}} places of all the vertices
   * @param {number[]} vertices those that are on show
   * @param {number} spacing the usual distance between neighbours
   */
  constructor({ x, y }, vertices, spacing) {
    const real = distinctPoints(x, y, vertices, spacing);
    /** An empty circle of this radius is a hole in every region. */
    this.holeRadius = Math.max(1.3 * spacing, 0.9 * longishEdge(real));
    /** How far an outline stands off a vertex that has no neighbour on that side. */
    this.margin = Math.max(0.65 * spacing, 0.4 * this.holeRadius);
    /** How near smoothing may bring an outline to a vertex. Where vertices are few, they are drawn large. */
    this.clearance = spacing * (vertices.length > 500 ? 0.15 : 0.45);
    /** x and y in turn: first the vertices, then points in empty space that belong to no region. */
    this.points = Float64Array.from([...real, ...emptyPoints(real, this.holeRadius)]);
    this.pointOf = new Int32Array(x.length).fill(-1);
    vertices.forEach((vertex, point) => (this.pointOf[vertex] = point));
    const { triangles, halfedges } = new Delaunator(this.points);
    this.triangles = triangles;
    /** For each edge, the same edge in the triangle on its other side. */
    this.opposite = halfedges;
  }

  /** @type {(members: Iterable<number>) => Uint8Array} 1 for each point that is one of these vertices */
  flags(members) {
    const inside = new Uint8Array(this.points.length / 2);
    for (const vertex of members) if (this.pointOf[vertex] >= 0) inside[this.pointOf[vertex]] = 1;
    return inside;
  }

  /** @type {(members: Iterable<number>) => number} how many corners their outline has: few, if they lie together */
  borderLength(members) {
    const { triangles } = this;
    const inside = this.flags(members);
    let corners = 0;
    for (let edge = 0; edge < triangles.length; edge++) {
      if (inside[triangles[edge]] && !inside[triangles[nextEdge(edge)]]) corners++;
    }
    return corners;
  }

  /** @type {(members: Iterable<number>) => Corner[][]} closed loops; a hole runs the other way round */
  outline(members) {
    const { triangles, opposite } = this;
    const inside = this.flags(members);
    const crossed = new Uint8Array(triangles.length);
    const loops = [];
    for (let first = 0; first < triangles.length; first++) {
      if (crossed[first] || !inside[triangles[first]] || inside[triangles[nextEdge(first)]]) continue;
      const loop = [];
      for (let edge = first; !crossed[edge];) {
        crossed[edge] = 1;
        loop.push({ inner: triangles[edge], outer: triangles[nextEdge(edge)], share: 0, x: 0, y: 0, sharp: false });
        // Leave this triangle by its other edge between a member and a non-member.
        const third = nextEdge(nextEdge(edge));
        edge = opposite[inside[triangles[third]] ? nextEdge(edge) : third];
      }
      this.smooth(loop);
      loops.push(loop);
    }
    return loops;
  }

  /** @param {Corner[]} loop each corner slides along its edge, towards the line between its neighbours */
  smooth(loop) {
    const { points } = this;
    const edges = loop.map(({ inner, outer }) => {
      const [x, y] = [points[2 * inner], points[2 * inner + 1]];
      const [dx, dy] = [points[2 * outer] - x, points[2 * outer + 1] - y];
      const length = Math.sqrt(dx * dx + dy * dy);
      const middle = Math.min(0.5, this.margin / length);
      const least = Math.min(middle, this.clearance / length);
      return { x, y, dx, dy, length, middle, least, most: Math.min(1 - least, 2.4 * middle) };
    });
    // Smoothing shrinks a loop, and a short one most, so each corner is also pulled to the middle of its edge.
    const pull = Math.min(1, Math.max(LEAST_PULL, 4 / loop.length));
    for (let round = 0; round <= SMOOTHING_ROUNDS; round++) {
      for (let place = 0; place < loop.length; place++) {
        const { x, y, dx, dy, length, middle, least, most } = edges[place];
        const before = loop[(place + loop.length - 1) % loop.length];
        const after = loop[(place + 1) % loop.length];
        const straight = (((before.x + after.x) / 2 - x) * dx + ((before.y + after.y) / 2 - y) * dy) / length ** 2;
        const wanted = round ? straight + pull * (middle - straight) : middle;
        const corner = loop[place];
        corner.share = Math.max(least, Math.min(most, wanted));
        corner.x = x + corner.share * dx;
        corner.y = y + corner.share * dy;
      }
    }
    // A corner is rounded off between the middles of its two sides, unless that could cut off an end of its edge.
    loop.forEach((corner, place) => {
      const before = midway(corner, loop[(place + loop.length - 1) % loop.length]);
      const after = midway(corner, loop[(place + 1) % loop.length]);
      const { x, y, dx, dy } = edges[place];
      corner.sharp = sideOf(before, after, x, y) === sideOf(before, after, x + dx, y + dy);
    });
  }

  /** @param {number} vertex the distance to the nearest other point */
  gapAt(vertex) {
    const { triangles, points } = this;
    if (!this.gaps) {
      const gaps = (this.gaps = new Float64Array(points.length / 2).fill(Infinity));
      triangles.forEach((from, edge) => (gaps[from] = Math.min(gaps[from], edgeLength(points, triangles, edge))));
    }
    return this.gaps[this.pointOf[vertex]] ?? 0;
  }

  /**
   * The places of some members, those that lie deepest inside the set first. That is where a label has room.
   * @type {(members: number[]) => {x: number, y: number, room: number}[]}
   */
  roomiest(members) {
    const { points, pointOf } = this;
    const corners = this.outline(members).flat();
    const stride = Math.ceil(members.length / 120);
    const tried = members.filter((v, place) => place % stride === 0 && pointOf[v] >= 0);
    const spots = tried.map((v) => {
      const [x, y] = [points[2 * pointOf[v]], points[2 * pointOf[v] + 1]];
      let square = Infinity;
      // A label is wide, so room to the sides counts for less.
      for (const corner of corners) square = Math.min(square, ((corner.x - x) / 2) ** 2 + (corner.y - y) ** 2);
      return { x, y, room: Math.sqrt(square) };
    });
    return spots.sort((a, b) => b.room - a.room);
  }
}

/**
 * Draw the loops, moved and scaled onto a screen.
 * @param {import("./surface.js").Pen} pen
 * @param {Corner[][]} loops
 * @param {{left: number, top: number, scale: number}} onto
 */
export function traceOutline(pen, loops, { left, top, scale }) {
  for (const loop of loops) {
    const start = midway(loop[loop.length - 1], loop[0]);
    pen.moveTo(left + start.x * scale, top + start.y * scale);
    loop.forEach((corner, place) => {
      const end = midway(corner, loop[(place + 1) % loop.length]);
      const [x, y] = [left + corner.x * scale, top + corner.y * scale];
      if (corner.sharp) pen.lineTo(x, y);
      pen.quadraticCurveTo(x, y, left + end.x * scale, top + end.y * scale);
    });
    pen.closePath();
  }
}

/** @typedef {{x: number, y: number}} Point */

/** @param {number} edge Delaunator numbers the three edges of triangle t as 3t, 3t + 1 and 3t + 2 */
const nextEdge = (edge) => (edge % 3 === 2 ? edge - 2 : edge + 1);

/** @type {(points: ArrayLike<number>, triangles: Uint32Array, edge: number) => number} */
function edgeLength(points, triangles, edge) {
  const from = 2 * triangles[edge];
  const to = 2 * triangles[nextEdge(edge)];
  return Math.sqrt((points[from] - points[to]) ** 2 + (points[from + 1] - points[to + 1]) ** 2);
}

/** @type {(a: Point, b: Point) => Point} */
const midway = (a, b) => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });

/** @type {(from: Point, to: Point, x: number, y: number) => boolean} */
const sideOf = (from, to, x, y) => (to.x - from.x) * (y - from.y) > (to.y - from.y) * (x - from.x);

/**
 * x and y in turn. A triangulation leaves out a repeated point, so that is moved by a hair.
 * @type {(x: Float64Array, y: Float64Array, vertices: number[], spacing: number) => number[]}
 */
function distinctPoints(x, y, vertices, spacing) {
  const seen = new Set();
  return vertices.flatMap((v) => {
    const hair = seen.has(`${x[v]} ${y[v]}`) ? spacing / 1000 : 0;
    seen.add(`${x[v]} ${y[v]}`);
    return [x[v] + hair * Math.cos(v), y[v] + hair * Math.sin(v)];
  });
}

/** @param {number[]} points the length that seven in ten edges of their triangulation stay below */
function longishEdge(points) {
  if (points.length < 6) return 0;
  const { triangles } = new Delaunator(Float64Array.from(points));
  const lengths = Float64Array.from(triangles, (_, edge) => edgeLength(points, triangles, edge));
  return lengths.sort()[Math.floor(0.7 * lengths.length)] ?? 0;
}
