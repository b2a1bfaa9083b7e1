// Every fresh exercise can be solved, and each move is judged rightly. The oracle is Floyd and Warshall's table.

import assert from "node:assert/strict";
import { test } from "node:test";

import { BeTheAlgorithm } from "../../explorer/player/web/exercises/be-the-algorithm.js";
import { BreakIt } from "../../explorer/player/web/exercises/break-it.js";
import { CutTheBall } from "../../explorer/player/web/exercises/cut-the-ball.js";

const SEEDS = 150;

function seeded(seed) {
  let state = Math.imul(seed + 1, 2654435761);
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

function allDistances({ n, tails, heads }) {
  const d = Array.from({ length: n }, (_, a) => Array.from({ length: n }, (_, b) => (a === b ? 0 : Infinity)));
  tails.forEach((tail, arc) => (d[tail][heads[arc]] = 1));
  for (let via = 0; via < n; via++) {
    for (const row of d) for (let b = 0; b < n; b++) row[b] = Math.min(row[b], row[via] + d[via][b]);
  }
  return d;
}

function forEachSeed(Game, check) {
  const graphs = new Set();
  for (let seed = 0; seed < SEEDS; seed++) {
    const random = seeded(seed);
    const game = new Game(random);
    graphs.add(String(game.puzzle.scene.heads));
    check(game, allDistances(game.puzzle.scene), random);
  }
  assert.equal(graphs.size, SEEDS);
}

function assertRefused(game, move) {
  const { task } = game.turn;
  const reply = game.play(move);
  assert.equal(reply.right, false);
  assert.ok(reply.marks.some(({ items }) => items.length));
  assert.equal(game.turn.task, task);
}

test("any legal play of the algorithm finds the girth, and every other move is refused with a picture", () => {
  forEachSeed(BeTheAlgorithm, (game, d, random) => {
    const { q, source, pool, scene } = game.puzzle;
    const vertices = [...d.keys()];
    const radius = Math.min(...vertices.filter((v) => v !== q).map((v) => Math.max(d[q][v], d[v][q]))) - 1;
    const girth = Math.min(...scene.tails.map((tail, arc) => 1 + d[scene.heads[arc]][tail]));
    assert.ok(girth <= radius);
    while (game.scale < radius) assert.equal(game.play("This is the radius").right, false);
    game.play("Larger");
    assertRefused(game, "This is the radius");
    game.play("Smaller");
    assert.ok(game.play("This is the radius").right);
    while (game.phase === "witness") {
      const legal = pool.filter((r) => d[source][r] <= game.band);
      for (const r of vertices.filter((v) => !legal.includes(v))) assertRefused(game, r);
      const r = legal[Math.floor(random() * legal.length)];
      assert.ok(game.turn.moves.includes(r) && game.play(r).right);
      const failing = game.reached.filter((x) => d[x][r] > radius);
      for (const x of vertices.filter((v) => !failing.includes(v))) assertRefused(game, x);
      for (const x of failing) {
        assertRefused(game, "Keep the rest");
        assert.ok(game.play(x).right);
      }
      assert.ok(game.play("Keep the rest").right);
    }
    assert.ok(game.pruned.length > 0);
    const closing = game.turn.moves.find((x) => d[x][source] === 1);
    for (const x of vertices.filter((v) => v !== closing)) assertRefused(game, x);
    assert.match(game.play(closing).text, RegExp(`girth, ${girth}\\.`));
    assert.equal(game.turn.task, "");
  });
});

test("some witness breaks it, and only one from a later band can", () => {
  forEachSeed(BreakIt, (game, d) => {
    const { source, radius } = game.puzzle;
    assert.ok(d[source][game.x] + d[game.x][source] <= radius);
    const breaking = game.turn.moves.filter((r) => d[game.x][r] > radius);
    assert.ok(breaking.length > 0 && breaking.every((r) => d[source][r] > d[source][game.x]));
    for (const r of [...d.keys()].filter((v) => !breaking.includes(v))) assertRefused(game, r);
    assert.ok(game.play(breaking[0]).right);
    assert.equal(game.turn.task, "");
  });
});

test("the deepest cut of each round leaves a tenth after exactly three, and a move can be taken back", () => {
  forEachSeed(CutTheBall, (game, d) => {
    const { source, radius } = game.puzzle;
    const ball = [...d.keys()].filter((v) => d[source][v] <= radius);
    let left = ball;
    for (let round = 0; round < 3; round++) {
      const offered = game.turn.moves.filter((move) => typeof move === "number");
      for (const v of [...d.keys()].filter((each) => !offered.includes(each))) assertRefused(game, v);
      const after = (r) => left.filter((v) => d[v][r] <= radius);
      const [best] = offered.toSorted((a, b) => after(a).length - after(b).length);
      if (round < 2) {
        game.play(offered.at(-1));
        game.play("Take one back");
      }
      assert.ok(left.includes(best) && game.play(best).right);
      assert.ok(after(best).length < left.length);
      left = after(best);
      assert.equal(game.candidates.length, left.length);
    }
    assert.ok(left.length <= ball.length / 10);
    assert.equal(game.turn.task, "");
  });
});
