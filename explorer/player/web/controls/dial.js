// Something to try within a step: a few buttons, or a slider. It is kept while it is used, so a drag goes on.

import { button, el } from "../dom.js";

/** @import { Markup } from "../markup.js" */
/** @import { Playback } from "./playback.js" */

export class DialControl {
  element = el("div", { class: "dial", role: "group", "data-testid": "dial", hidden: "" });
  /** @type {import("../types.js").Dial | null} */
  dial = null;
  reading = el("b");

  /** @type {(playback: Playback, markup: Markup) => void} */
  update(playback, markup) {
    const { dial, stop } = playback;
    this.element.hidden = !dial;
    if (dial && dial !== this.dial) {
      this.element.setAttribute("aria-label", markup.plain(dial.title));
      this.element.replaceChildren(
        el("span", {}, ...markup.nodes(dial.title)),
        ...this.controls(dial, playback, markup),
      );
    }
    this.dial = dial;
    if (!dial) return;
    const [label] = dial.stops[stop];
    this.reading.replaceChildren(...markup.nodes(label));
    this.element.querySelectorAll("button").forEach((each, place) => (each.ariaPressed = String(place === stop)));
    const slider = this.element.querySelector("input");
    if (slider) Object.assign(slider, { value: stop, ariaValueText: markup.plain(label) });
  }

  /** @type {(dial: import("../types.js").Dial, playback: Playback, markup: Markup) => HTMLElement[]} */
  controls({ title, stops, slider }, playback, markup) {
    if (!slider)
      return stops.map(([label], stop) =>
        button(el("span", {}, ...markup.nodes(label)), () => playback.chooseStop(stop)),
      );
    const input = el("input", { type: "range", min: 0, max: stops.length - 1, "aria-label": markup.plain(title) });
    input.addEventListener("input", () => playback.chooseStop(input.valueAsNumber));
    return [input, this.reading];
  }
}
