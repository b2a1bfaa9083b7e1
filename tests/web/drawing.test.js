import assert from "node:assert/strict";
import { test } from "node:test";

import { between, framing, sameCamera, shift } from "../../explorer/player/web/drawing/camera.js";
import { currentArrows } from "../../explorer/player/web/drawing/current.js";
import { excerptOf } from "../../explorer/player/web/drawing/excerpt.js";
import { rolesInLegend } from "../../explorer/player/web/drawing/legend.js";
import { RING_STEP, ringLayout } from "../../explorer/player/web/drawing/ring-layout.js";
import { along, bendsOf, curveOf } from "../../explorer/player/web/drawing/shapes.js";
import { chance, range, sceneOf, sorted } from "./support.js";

const SCREEN = { width: 900, height: 500, magnify: 1 };
const pixel = (camera, x, y) => [450 + (x - camera.x) * camera.scale, 250 + (y - camera.y) * camera.scale];
const assertNear = (a, b) => assert.ok(Math.abs(a - b) < 1e-6, `${a} is not ${b}`);

test("a framed box is on the screen, a flight joins its ends, and a shifted picture matches the new camera", () => {
  const { random } = chance(0);
  for (const size of [0, 1, 300, 1e6]) {
    const box = { left: -size * random(), right: size * random(), top: 7, bottom: 7 + size * random() };
    const to = framing(box, SCREEN, 2.5);
    for (const [x, y] of [pixel(to, box.left, box.top), pixel(to, box.right, box.bottom)]) {
      assert.ok(x > 0 && x < 900 && y > 0 && y < 500);
    }
    const from = { x: 40, y: -3, scale: 0.7 };
    assert.ok(sameCamera(between(from, to, 0, SCREEN), from) && sameCamera(between(from, to, 1, SCREEN), to));
    const { left, top, zoom } = shift(from, to, SCREEN);
    assertNear(left + zoom * pixel(from, 5, 6)[0], pixel(to, 5, 6)[0]);
    assertNear(top + zoom * pixel(from, 5, 6)[1], pixel(to, 5, 6)[1]);
  }
});

test("an arc starts at its tail's rim, and bows away from its opposite and round a vertex in its way", () => {
  const scene = { n: 3, tails: [0, 1, 0], heads: [1, 0, 2] };
  const x = Float64Array.of(0, 100, 200);
  const y = new Float64Array(3);
  const curves = range(3).map((arc) => curveOf({ scene, x, y, bends: bendsOf(scene, x, y, 12) }, arc, [9, 9, 9]));
  const [there, back, past] = curves.map((curve) => along(curve, 0.5)[1]);
  assertNear(Math.hypot(curves[0].x0, curves[0].y0), 9);
  assert.ok(there * back < 0 && Math.abs(past) >= 12);
});

test("each vertex lies on its own ring, in a place of its own", () => {
  const { below } = chance(1);
  const parent = range(200).map((v) => (v ? below(v) : -1));
  const ring = [0];
  for (const v of range(200).slice(1)) ring[v] = Math.min(4, ring[parent[v]] + 1);
  const places = ringLayout({ ring, parent, captions: ["0", "1", "2", "3"] });
  places.forEach(([x, y], v) => assertNear(Math.hypot(x / RING_STEP[0], y / RING_STEP[1]), ring[v]));
  assert.equal(new Set(places.map((place) => place.map(Math.round).join())).size, 200);
});

test("arrows run with a current, and there are none on two-way streets", () => {
  const x = range(1600).map((v) => 8 * (v % 40));
  const y = range(1600).map((v) => 8 * Math.floor(v / 40));
  const down = range(1560).map((v) => [v, v + 40]);
  const arrowsOf = (arcs) => currentArrows({ scene: sceneOf(1600, arcs), x, y }, range(arcs.length));
  assert.ok(arrowsOf(down).length > 4 && arrowsOf(down).every(({ ux, uy }) => ux === 0 && uy === 1));
  assert.deepEqual(arrowsOf([...down, ...down.map((arc) => arc.toReversed())]), []);
});

test("an excerpt of a long path counts each vertex once", () => {
  const scene = sceneOf(
    60,
    range(59).map((v) => [v, v + 1]),
  );
  const route = { role: { kind: "arc", trace: true, attention: "route" }, items: range(59) };
  const { groups } = excerptOf([route], scene);
  assert.deepEqual(sorted(groups.flat()), range(60));
  assert.equal(groups.length, 3);
});

test("a legend leaves out what is labelled, tagged or painted over", () => {
  const [named, plain, under, over, tagged] = ["region", "region", "body", "body", "halo"].map((kind, place) => ({
    kind,
    legend: `role ${place}`,
  }));
  const marks = [named, plain, under, over].map((role) => ({ role, items: [1] }));
  marks.push({ role: tagged, items: [2] }, { role: { kind: "tag", legend: "" }, items: [2] });
  assert.deepEqual(rolesInLegend(marks, [named]), [plain, over]);
});
