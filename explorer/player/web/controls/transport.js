// The row of controls under the narration, with the timeline.

import { button, el, enable, icon, iconButton } from "../dom.js";

/** @import { Markup } from "../markup.js" */
/** @import { Playback } from "./playback.js" */

const PINNED_TOPICS = ["pruned", "cycle"];

export class Transport {
  /**
   * @param {Playback} playback
   * @param {Markup} markup
   */
  constructor(playback, markup) {
    this.playback = playback;
    this.markup = markup;
    this.play = button("", () => playback.toggle(), {
      class: "primary play",
      "data-testid": "play",
      title: "Play or pause (Space)",
    });
    this.back = iconButton("back", "Step back (←)", () => playback.back(), { "data-testid": "step-back" });
    this.next = iconButton("next", "Step (→)", () => playback.next(), { "data-testid": "step-next" });
    this.counter = el("span", { class: "counter", "data-testid": "step-counter" });
    this.slider = el("input", { type: "range", min: 1, "aria-label": "Timeline", "data-testid": "timeline" });
    this.slider.addEventListener("input", () => playback.go(this.slider.valueAsNumber - 1));
    this.chapters = el("div", { class: "chapters", "aria-hidden": "true" });
    const timeline = el("div", { class: "timeline" }, this.chapters, this.slider);
    const parts = [this.play, this.back, this.next, timeline, this.counter];
    this.element = el("div", { class: "transport", role: "group", "aria-label": "Playback" }, ...parts);
  }

  /** Mark the chapters, prunings and cycles of a new track. */
  layOut() {
    const { track, chapterStarts, last } = this.playback;
    /** @param {number} place */
    const percent = (place) => (100 * place) / (last + 1);
    const chapters = chapterStarts.map((start, number) => {
      const style = `left: ${percent(start)}%; width: ${percent((chapterStarts[number + 1] ?? last + 1) - start)}%`;
      const made = el("div", { class: "chapter", style, title: this.markup.plain(track.frames[start].chapter) });
      made.append(el("span", {}, ...this.markup.nodes(track.frames[start].chapter)));
      made.addEventListener("click", () => this.playback.go(start));
      return made;
    });
    const pins = track.frames.flatMap(({ topic }, place) =>
      PINNED_TOPICS.includes(topic) ? [el("i", { class: topic, style: `left: ${percent(place + 0.5)}%` })] : [],
    );
    this.chapters.replaceChildren(...chapters, ...pins);
    this.slider.max = String(last + 1);
    this.slider.style.setProperty("--half-step", `${percent(0.5)}%`);
  }

  update() {
    const { place, last, playing, asking, frame } = this.playback;
    const label = playing ? "Pause" : "Play";
    if (this.play.textContent !== label) this.play.replaceChildren(icon(label.toLowerCase()), label);
    this.counter.textContent = `${place + 1} / ${last + 1}`;
    this.slider.value = String(place + 1);
    this.slider.setAttribute("aria-valuetext", `Step ${place + 1} of ${last + 1}: ${this.markup.plain(frame.chapter)}`);
    enable(this.back, place > 0 || Boolean(asking));
    enable(this.next, place < last);
  }
}
