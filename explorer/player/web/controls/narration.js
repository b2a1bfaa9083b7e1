// The sentence under the picture: what happened, a question, or the verdict on an answer.

import { button, el } from "../dom.js";

/** @type {(playback: import("./playback.js").Playback, markup: import("../markup.js").Markup) => HTMLElement[]} */
export function narration(playback, markup) {
  const { asking, chosen, frame, results } = playback;
  if (asking) {
    const options = asking.options.map((option, number) => {
      const label = el("span", {}, ...markup.nodes(option));
      return button(label, () => playback.answer(number), { "data-testid": "option", title: `Key ${number + 1}` });
    });
    const prompt = el("p", { "data-testid": "question" }, el("b", {}, "Predict: "), ...markup.nodes(asking.prompt));
    return [prompt, el("div", { class: "options" }, ...options)];
  }
  const told = el("p", {}, ...markup.nodes(frame.text));
  const { question } = playback.track.frames[playback.place];
  if (chosen === null || !question) return [told];
  const { answer, options, reason } = question;
  const lead = chosen === answer ? "✓ Right. " : `✗ No: the answer is “${options[answer].split(":")[0]}”. `;
  const score = el("small", {}, ` (${[...results.values()].filter(Boolean).length} of ${results.size} right)`);
  const attributes = { class: chosen === answer ? "right" : "wrong", "data-testid": "verdict" };
  return [el("p", attributes, el("b", {}, ...markup.nodes(lead)), ...markup.nodes(reason), score), told];
}
