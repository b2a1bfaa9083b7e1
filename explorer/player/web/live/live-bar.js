// The live view's row of controls.

import { button, el, icon } from "../dom.js";
import { formatNumber } from "../numbers.js";

/** @import { Pins } from "./pins.js" */

/**
 * Those that are missing get no button.
 * @typedef {object} Exits
 * @property {() => void} [play] the whole run
 * @property {(source: number) => void} [search] the run's own search from this vertex
 * @property {(q: number[]) => void} [runWith] a new run, with this Q
 */

export class LiveBar {
  /** @type {number[]} */
  stops = [];
  /** @type {Exits} */
  exits = {};

  /**
   * @param {() => Pins} pins as they are now
   * @param {(changes: Partial<Pins>) => void} change
   */
  constructor(pins, change) {
    const title = "Watch the paper's algorithm on this graph (Space)";
    this.play = button(icon("play"), () => this.exits.play?.(), {
      class: "primary play",
      "data-testid": "live-play",
      title,
    });
    this.play.append("Play");
    this.placing = {
      witness: button("Ball and witnesses", () => change({ placing: "witness" }), { "data-testid": "place-witness" }),
      q: button("Q and the hit set", () => change({ placing: "q" }), { "data-testid": "place-q" }),
    };
    this.slider = el("input", { type: "range", min: 0, "data-testid": "live-radius" });
    this.slider.addEventListener("input", () => change({ radius: this.stops[this.slider.valueAsNumber] }));
    this.reading = el("b");
    this.search = button("The real search from u", () => this.exits.search?.(pins().source ?? 0), {
      "data-testid": "live-search",
      title: "Play the search that the paper's algorithm makes from this vertex, with its own radius and witnesses",
    });
    this.runWith = button("Run with this Q", () => this.exits.runWith?.(pins().q), { "data-testid": "live-run" });
    this.clear = button(
      "Start again",
      () => change(pins().placing === "q" ? { q: [] } : { source: null, witnesses: [] }),
      {
        "data-testid": "live-clear",
      },
    );
    this.element = el(
      "div",
      { class: "live-bar", role: "group", "aria-label": "Your experiment" },
      this.play,
      el("div", { class: "segments" }, this.placing.witness, this.placing.q),
      el("label", {}, "Radius", this.slider, this.reading),
      el("div", { class: "next" }, this.search, this.runWith, this.clear),
    );
  }

  /** @type {(pins: Pins, radius: number, stops: number[], exits: Exits) => void} */
  update({ placing, source, q }, radius, stops, exits) {
    this.stops = stops;
    this.exits = exits;
    this.slider.max = String(stops.length - 1);
    this.slider.value = String(stops.indexOf(radius));
    this.slider.setAttribute("aria-valuetext", formatNumber(radius));
    this.reading.textContent = formatNumber(radius);
    for (const [name, each] of Object.entries(this.placing))
      each.setAttribute("aria-pressed", String(name === placing));
    const placed = placing === "q" ? q.length > 0 : source !== null;
    this.play.hidden = !exits.play;
    this.search.hidden = !exits.search || placing === "q" || !placed;
    this.runWith.hidden = !exits.runWith || placing !== "q" || !placed;
    this.clear.hidden = !placed;
  }
}
