// The live view's model: every sentence must be true of the state that shows it.

import assert from "node:assert/strict";
import { test } from "node:test";

import { cutting, wandering } from "../../explorer/player/web/live/demonstration.js";
import { Distances } from "../../explorer/player/web/live/distances.js";
import { Experiment } from "../../explorer/player/web/live/experiment.js";
import { outcomeOf } from "../../explorer/player/web/live/outcome.js";
import { NO_PINS, pinsFromText, pinsToText, withClick, withMove } from "../../explorer/player/web/live/pins.js";
import { radiiOf } from "../../explorer/player/web/live/radii.js";
import { allDistances, chance, randomScene, range, sorted } from "./support.js";

const DELTA = 0.3;
const LENGTHS = [null, [1, 2, 3, 7], [0, 0, 4, 9], [0], [2 ** -1040, 1, 5]];

/** Small graphs, among them one vertex, no arcs, no cycle, and cycles of length 0. */
function* cases() {
  for (const seed of range(300)) {
    const luck = chance(seed);
    const scene = randomScene(luck, { n: 1 + (seed % 13), degree: seed % 4, lengths: LENGTHS[seed % 5] });
    yield { luck, scene, d: allDistances(scene), all: range(scene.n), experiment: new Experiment(scene, DELTA) };
  }
}

const itemsOf = (marks, role) => sorted(marks.find((mark) => mark.role === role)?.items ?? []);

test("distances and paths are the shortest", () => {
  for (const { scene, d, all } of cases()) {
    const distances = new Distances(scene);
    for (const v of all) {
      assert.deepEqual([...distances.from(v).distance], d[v]);
      assert.deepEqual(
        [...distances.to(v).distance],
        all.map((w) => d[w][v]),
      );
      const length = distances.path(0, v).reduce((sum, arc) => sum + distances.lengths[arc], 0);
      assert.equal(length, d[0][v] < Infinity ? d[0][v] : 0);
    }
  }
});

test("what is said of a witness is true, and an allowed one never loses a short roundtrip", () => {
  const seen = new Set();
  for (const { luck, scene, d, all, experiment } of cases()) {
    const u = luck.choose(all);
    for (const radius of scene.lengths ? [0, 0.5, 4, 9, 20] : [0, 1, 3, 6]) {
      const limit = scene.lengths ? radius * (1 + DELTA) : radius;
      const ball = all.filter((x) => d[u][x] <= radius);
      const isShort = (x) => d[u][x] + d[x][u] <= radius;
      for (const r of all) {
        const { marks, text, count } = outcomeOf(
          experiment,
          { ...NO_PINS, source: u, witnesses: [r] },
          radius,
          null,
          r,
        );
        const says = (words) => text.includes(words) && seen.add(words);
        const failing = ball.filter((x) => d[x][r] > limit);
        const pruned = itemsOf(marks, "cut");
        const lost = failing.filter((x) => x !== u && isShort(x));
        assert.ok(
          pruned.every((x) => failing.includes(x) && !isShort(x)),
          text,
        );
        assert.deepEqual(itemsOf(marks, "wrongly_lost"), lost);
        if (says("forbids a witness beyond")) assert.ok(d[u][r] > radius && !pruned.length, text);
        else {
          assert.ok(
            failing.every((x) => d[u][x] < d[u][r] || pruned.includes(x)),
            text,
          );
          assert.equal(count, `${ball.length} → ${ball.length - pruned.length}`);
        }
        if (says("cut nobody")) assert.deepEqual(failing, []);
        if (says("would cut")) assert.ok(text.includes(`would cut ${failing.length} vert`));
        if (says("only by luck")) assert.ok(!failing.some(isShort));
        if (says("{u} itself")) assert.ok(failing.includes(u));
        if (says("short way back")) assert.ok(text.includes(`lose ${lost.length} vert`));
        if (says("that far out can")) assert.ok(failing.every((x) => d[u][x] < d[u][r]));
        if (says("that cannot")) assert.ok(text.includes(`the ${pruned.length} that`));
        if (says("must spare")) assert.ok(text.includes(`spare ${failing.length - pruned.length} nearer`));
      }
    }
  }
  assert.equal(seen.size, 9);
});

test("the ball and the hit set are what their sentences say", () => {
  for (const { luck, d, all, experiment } of cases()) {
    for (const radius of [0, 2, 9]) {
      const u = luck.choose(all);
      const ball = outcomeOf(experiment, NO_PINS, radius, u, null);
      assert.deepEqual(
        itemsOf(ball.marks, "ball"),
        all.filter((x) => d[u][x] <= radius),
      );
      const q = [...new Set([u, luck.choose(all)])];
      const { marks, text } = outcomeOf(experiment, { ...NO_PINS, placing: "q", q }, radius, null, null);
      const hit = all.filter((v) => q.some((w) => w !== v && Math.max(d[v][w], d[w][v]) <= radius));
      assert.deepEqual(itemsOf(marks, "hit"), hit);
      assert.equal(text.includes("is empty"), hit.length === 0);
    }
  }
});

test("the slider's stops rise, and hold the usual radius", () => {
  for (const { experiment } of cases()) {
    const { stops, usual } = radiiOf(experiment.distances);
    assert.deepEqual(stops, sorted(new Set(stops)));
    assert.ok(stops.every(Number.isFinite) && stops[0] <= usual && usual <= stops.at(-1));
  }
});

test("a demonstration keeps moving on any graph, and pins only witnesses inside the ball", () => {
  for (const { d, all, experiment } of cases()) {
    const moves = wandering(experiment, 9, 0);
    for (const move of range(30).map(() => moves.next().value)) assert.ok(move.wait > 0);
    for (const { pins } of cutting(experiment, 9, all.at(-1))) assert.ok(pins.witnesses.every((r) => d.at(-1)[r] <= 9));
  }
});

test("pins come back from their text, and damage costs only the damaged part", () => {
  const pins = { ...[12, 40, 7, 40].reduce(withClick, NO_PINS), q: [3, 9], radius: 2.5e-7, placing: "q" };
  assert.equal(pinsToText(pins), "u12_r40.7_q3.9_d2.5e-7_Q");
  assert.deepEqual(pinsFromText(pinsToText(pins), 41), { pins, damaged: false });
  for (const part of ["r41", "r-1", "r1..2", "d-3", "d1e999", "u1.2", "x", "<b>"]) {
    assert.deepEqual(pinsFromText(`u12_${part}`, 41), { pins: { ...NO_PINS, source: 12 }, damaged: true }, part);
  }
  assert.deepEqual(withMove(pins, { kind: "witnesses", index: 0 }, 7).witnesses, [40, 7]);
  assert.deepEqual(withMove(pins, { kind: "witnesses", index: 0 }, null).witnesses, [7]);
  assert.deepEqual(withMove(pins, { kind: "source", index: 0 }, null).witnesses, []);
});
