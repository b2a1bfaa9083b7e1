// The line above the player: the run's answer, with a button that flies to it.

import { button, el } from "../dom.js";

/** @param {import("../player.js").Player} player */
export function answerLine(player) {
  const { story, markup, secret } = player;
  if (!story.answer) return [];
  if (secret) return [el("p", {}, "Predict is on, so the answer waits until the end.")];
  const line = el("p", {}, ...markup.nodes(story.answer.text));
  if (!story.answer.vertices.length) return [line];
  const show = button("Show it", () => player.showAnswer(), { "data-testid": "show-answer" });
  if (!player.shortCycles || player.shownCycles) return [line, show];
  return [line, show, button("All short cycles", () => player.showShortCycles(), { "data-testid": "to-short-cycles" })];
}
