// The line above the player: the run's answer, with a button that flies to it.

import { button, el } from "../dom.js";

/** @param {import("../player.js").Player} player */
export function answerLine(player) {
  const { story, markup, secret } = player;
  if (!story.answer) return [];
  if (secret) return [el("p", {}, "Predict is on, so the answer waits until the end.")];
  const line = el("p", {}, ...markup.nodes(story.answer.text));
  if (!story.answer.vertices.length) return [line];
  return [line, button("Show it", () => player.showAnswer(), { "data-testid": "show-answer" })];
}
