// A region never lies: what is painted covers its members, and no other vertex that is on show.

import assert from "node:assert/strict";
import { test } from "node:test";

import { Placement } from "../../explorer/player/web/drawing/placement.js";
import { regionMotion } from "../../explorer/player/web/drawing/region-motion.js";
import { isScattered, paintRegions } from "../../explorer/player/web/drawing/regions.js";
import { CanvasSurface } from "../../explorer/player/web/drawing/surface.js";
import { chance, range, RecordingPen, sceneOf, sorted } from "./support.js";

const PLAIN = { kind: "region", colour: "blue", alpha: 0.3 };
const PALETTE = { blue: "#0000ff", paper: "#ffffff" };
const CAMERA = { x: 31, y: -17, scale: 0.8 };
const SIZES = [1, 2, 3, 4, 7, 20, 90, 520, 2000];

const tenth = (value) => Math.round(value * 10) / 10; // as Python sends a place
const LAYOUTS = {
  random: (n, { random }) => range(n).map(() => [1000 * random(), 600 * random()]),
  clustered: (n, { random }) =>
    range(n).map((v) => {
      const spread = 10 ** ((v % 4) - 1);
      return [700 * (v % 4) + spread * random(), 90 * (v % 4) ** 2 + spread * random()];
    }),
  "along a row": (n) => range(n).map((v) => [40 * v, 0]),
  "along a slope": (n) => range(n).map((v) => [3 * v * v, 7 * v * v]),
  lattice: (n) => range(n).map((v) => [25 * (v % 37), 25 * Math.floor(v / 37)]),
  circle: (n) => range(n).map((v) => [Math.cos, Math.sin].map((wave) => tenth(900 * wave((2 * Math.PI * v) / n)))),
  "with one far away": (n, { random }) => range(n).map((v) => (v ? [300 * random(), 300 * random()] : [1e6, -3e5])),
};

function placementOf(places, hidden = []) {
  const scene = { ...sceneOf(places.length, []), offCycles: { vertices: hidden, arcs: [] } };
  return new Placement(places, scene, { own: places.length, onlyCycles: hidden.length > 0 });
}

/** The sheet, and a pen for each fill that was painted on it. */
function painted(placement, region) {
  const sheet = { ...placement.project(CAMERA, { width: 900, height: 600, magnify: 1 }), palette: PALETTE };
  const fills = [];
  const surface = {
    shapes(items, paint, outline) {
      const pen = new RecordingPen();
      for (const item of items) outline(pen, item);
      if (paint.fill && pen.polygons.length) fills.push(pen);
    },
  };
  paintRegions(surface, sheet, [{ role: PLAIN, ...region }]);
  return { fills, points: Array.from(sheet.x, (x, v) => [x, sheet.y[v]]) };
}

function covered(placement, items) {
  const { fills, points } = painted(placement, { items });
  return fills.flatMap((pen) => pen.covered(points));
}

/** Nobody, everybody, one, all but one, a disc, and some scatterings. */
function setsAmong(places, { random, below }) {
  const all = range(places.length);
  const one = below(places.length);
  const away = (v) => Math.hypot(places[v][0] - places[one][0], places[v][1] - places[one][1]);
  const disc = all.toSorted((a, b) => away(a) - away(b)).slice(0, places.length / 3);
  const scatterings = [0.05, 0.5, 0.9].map((share) => all.filter(() => random() < share));
  return [[], all, [one], all.filter((v) => v !== one), disc, ...scatterings];
}

for (const [name, layOut] of Object.entries(LAYOUTS)) {
  test(`a region covers exactly its members: ${name}`, () => {
    for (const n of SIZES) {
      const luck = chance(n);
      const places = layOut(n, luck);
      const placement = placementOf(places);
      for (const members of setsAmong(places, luck)) assert.deepEqual(covered(placement, members), sorted(members));
    }
  });

  test(`it still does after a vertex is moved, and with some hidden: ${name}`, () => {
    for (const n of SIZES.slice(1, -1)) {
      const luck = chance(n + 1);
      const places = layOut(n, luck);
      const hidden = range(n).filter((v) => v > 0 && luck.random() < 0.3);
      const placement = placementOf(places, hidden);
      for (const members of setsAmong(places, luck).slice(2, -1)) {
        const expected = sorted(members).filter((v) => !hidden.includes(v));
        assert.deepEqual(covered(placement, members), expected);
        const [x, y] = luck.choose(places);
        placement.move(0, x + 0.3 * luck.random(), y - 0.2);
        assert.deepEqual(covered(placement, members), expected);
      }
    }
  });
}

test("vertices in one place are covered if all are members, and not if none is", () => {
  for (const n of SIZES) {
    for (const spots of [1, 3, Math.ceil(n / 3)]) {
      const luck = chance(n + spots);
      const places = LAYOUTS.random(spots, luck);
      const placement = placementOf(range(n).map((v) => places[v % spots]));
      for (const chosen of setsAmong(places, luck).map((set) => new Set(set))) {
        const members = range(n).filter((v) => chosen.has(v % spots));
        assert.deepEqual(covered(placement, members), members);
      }
    }
  }
});

test("where members and others share a place, no vertex elsewhere is affected", () => {
  for (const n of SIZES.slice(3)) {
    const luck = chance(n);
    const places = LAYOUTS.random(n, luck);
    const isAlone = (v) => v >= n / 2;
    const placement = placementOf(places.map((place, v) => (isAlone(v) ? place : places[v % 2])));
    for (const members of setsAmong(places, luck)) {
      assert.deepEqual(covered(placement, members).filter(isAlone), sorted(members).filter(isAlone));
    }
  }
});

test("a large scattered set is drawn as one dot for each member, and a disc as one shape", () => {
  const luck = chance(1);
  const places = LAYOUTS.random(2000, luck);
  const placement = placementOf(places);
  const scattered = range(2000).filter(() => luck.random() < 0.3);
  const disc = range(2000).filter((v) => Math.hypot(places[v][0] - 500, places[v][1] - 300) < 200);
  assert.deepEqual([isScattered(placement.mesh(), scattered), isScattered(placement.mesh(), disc)], [true, false]);
  assert.equal(painted(placement, { items: scattered }).fills[0].polygons.length, scattered.length);
  assert.ok(painted(placement, { items: disc }).fills[0].polygons.length < 10);
  assert.deepEqual(covered(placement, scattered), scattered);
});

test("the boxes that stand for dots on a canvas cover exactly the members", () => {
  const luck = chance(2);
  const placement = placementOf(LAYOUTS.random(2000, luck));
  const sheet = { ...placement.project(CAMERA, { width: 900, height: 600, magnify: 1 }), palette: PALETTE };
  const items = range(2000).filter(() => luck.random() < 0.4);
  const found = [];
  const fillRect = (left, top, width, height) => {
    const inside = (v) =>
      sheet.x[v] >= left && sheet.x[v] <= left + width && sheet.y[v] >= top && sheet.y[v] <= top + height;
    found.push(...range(2000).filter(inside));
  };
  paintRegions(new CanvasSurface({ fillRect }), sheet, [{ role: PLAIN, items }]);
  assert.deepEqual(found, items);
});

test("each band is a fill of its own, so that the shade deepens in an SVG too", () => {
  const placement = placementOf(LAYOUTS.lattice(300));
  const bandEnds = [1, 40, 111, 200];
  const { fills, points } = painted(placement, { role: { ...PLAIN, banded: 1 }, items: range(200), bandEnds });
  assert.deepEqual(
    fills.map((pen) => pen.covered(points)),
    [200, 40, 111].map(range),
  );
});

test("the vertices of a later scene are left out of a region", () => {
  const places = LAYOUTS.lattice(60);
  const placement = new Placement(places, sceneOf(40, []), { own: 40 });
  assert.deepEqual(covered(placement, [3, 4, 55]), [3, 4]);
});

test("nothing is painted while the vertices glide", () => {
  const [before, after] = [1, 2].map((seed) => placementOf(LAYOUTS.random(20, chance(seed))));
  after.glideFrom(before, 0.5);
  assert.deepEqual(covered(after, [1, 2]), []);
  after.glideFrom(before, 1);
  assert.deepEqual(covered(after, [1, 2]), [1, 2]);
});

const SPREADING = { ...PLAIN, spreads: true };

test("a front takes in the new members in their order, and lost ones fade", () => {
  const motion = regionMotion(
    [{ role: SPREADING, items: [5, 1, 9] }],
    [{ role: SPREADING, items: [5, 1, 7, 2, 8, 3] }],
  );
  const at = (done) => motion(done).map(({ items, fade = 1 }) => [items.join(" "), fade]);
  assert.deepEqual(at(0), [
    ["5 1", 1],
    ["9", 1],
  ]);
  assert.deepEqual(at(0.5), [
    ["5 1 7 2", 1],
    ["9", 0.5],
  ]);
  assert.deepEqual(at(1), [
    ["5 1 7 2 8 3", 1],
    ["9", 0],
  ]);
});

test("a region from another source spreads afresh, and one that is unchanged stands still", () => {
  const ball = { role: SPREADING, items: [1, 2, 3, 4] };
  const [moved] = regionMotion([ball], [{ role: SPREADING, items: [2, 1, 3, 4] }])(0.5);
  assert.deepEqual(moved.items, [2, 1]);
  assert.equal(regionMotion([ball], [{ ...ball }]), null);
});
