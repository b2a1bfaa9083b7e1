// The models behind the controls, the editor and the figures.

import assert from "node:assert/strict";
import { test } from "node:test";

import { Playback } from "../../explorer/player/web/controls/playback.js";
import { Draft } from "../../explorer/player/web/editor/draft.js";
import { hasNegativeCycle } from "../../explorer/player/web/editor/negative-cycle.js";
import { Nearness } from "../../explorer/player/web/figures/nearness.js";
import { Markup } from "../../explorer/player/web/markup.js";
import { allDistances, chance, randomScene, range } from "./support.js";

test("a negative cycle is found exactly where Floyd–Warshall finds one", () => {
  const verdicts = range(200).map((seed) => {
    const scene = randomScene(chance(seed), { n: 7, degree: 2, lengths: [-2, -1, 0, 2, 3, 5] });
    const arcs = scene.tails.map((tail, arc) => [tail, scene.heads[arc], scene.lengths[arc]]);
    const expected = allDistances(scene).some((row, v) => row[v] < 0);
    assert.equal(hasNegativeCycle(7, arcs), expected);
    return expected;
  });
  assert.equal(new Set(verdicts).size, 2);
});

test("a draft renumbers its arcs, refuses a negative cycle, and undoes and redoes", () => {
  const refusals = [];
  const draft = new Draft(
    { ids: [], labels: [], at: [], arcs: [] },
    () => {},
    (reason) => refusals.push(reason),
  );
  const arcs = () => draft.state.arcs.map(([a, b, weight]) => `${draft.state.ids[a]}→${draft.state.ids[b]}: ${weight}`);
  for (const v of range(3)) draft.addVertex([v, 0]);
  for (const v of range(3)) draft.addArc(v, (v + 1) % 3);
  draft.setWeight(1, -2);
  draft.setWeight(1, -2.5);
  draft.deleteVertex(0);
  assert.deepEqual([arcs(), refusals.length], [["1→2: -2"], 1]);
  draft.undo();
  assert.deepEqual(arcs(), ["0→1: 1", "1→2: -2", "2→0: 1"]);
  draft.redo();
  draft.addVertex([0, 0]);
  assert.deepEqual(draft.state.ids, ["1", "2", "3"]);
});

test("playback stops to ask, keeps the first answer, and jumps round the end", () => {
  const question = { options: ["a", "b"], answer: 1 };
  const frames = ["cycle", "", "", ""].map((topic) => ({ topic, chapter: "", text: "", lesson: "", dial: null }));
  frames[1].question = question;
  const playback = new Playback({ frames }, { speed: 1, predict: true }, () => {});
  for (const option of [0, 1]) {
    playback.next();
    assert.deepEqual([playback.place, playback.asking], [0, question]);
    playback.answer(option);
    assert.deepEqual([playback.place, playback.results.get(question)], [1, false]);
    playback.jump("cycle");
  }
  playback.go(Infinity, true);
  assert.deepEqual([playback.place, playback.playing], [3, false]);
});

test("a nearness table keeps the rows that are near every pick", () => {
  const table = new Nearness({ vertices: range(4), rows: ["f", "c", "a", "1"], picked: [0] });
  table.pick(1);
  assert.deepEqual(
    [table.sizes, table.left()],
    [
      [4, 3, 2],
      [0, 1],
    ],
  );
});

test("markup becomes plain text and runs, and a name is never read as markup", () => {
  const names = ["{Q} ⟦0⟧"];
  const markup = new Markup({ labels: names, short: names, glossary: {}, wordColours: {}, symbolColours: {} });
  assert.equal(markup.plain("{k|cycle} at ⟦0⟧"), "k at {Q} ⟦0⟧");
  assert.deepEqual(
    markup
      .runs("in {V'_i}")
      .map(({ text, shift }) => [text, shift])
      .slice(0, 2),
    [
      ["in V′", 0],
      ["i", 1],
    ],
  );
});
