// The live view of one graph: a ball that follows the pointer, and pins that cut it. It is the visitor's own
// experiment, on plain distances, and no part of the paper's run.

import { el, patch, prefersStillness } from "../dom.js";
import { vertexAt } from "../drawing/pointer.js";
import { ringsOf } from "./ball-rings.js";
import { cutting, wandering } from "./demonstration.js";
import { Experiment } from "./experiment.js";
import { afterArrowKey, ARROWS, Handles } from "./handles.js";
import { LiveBar } from "./live-bar.js";
import { outcomeOf } from "./outcome.js";
import { NO_PINS, pinsOnShow, withClick, withMove } from "./pins.js";
import { radiiOf } from "./radii.js";

/** @import { GraphView } from "../drawing/view.js" */
/** @import { Live, Rings } from "../types.js" */
/** @import { Move } from "./demonstration.js" */
/** @import { Exits } from "./live-bar.js" */
/** @import { Pin, Pins } from "./pins.js" */

const REST_MS = 900; // after which a pointer that has pinned nothing is shown what witnesses do
const INVITATION =
  "Finding the shortest cycle takes a search from every vertex {u}, and each floods a whole {ball} unless " +
  "witnesses prune it: move the pointer, and click to try.";
const KEYS = "The live view. The arrow keys move the pointer, with Shift faster, and Enter pins a vertex.";

export class LiveView {
  /** @type {Pins} */
  pins = NO_PINS;
  /** @type {number | null} the vertex under the pointer, or under the keyboard's */
  pointed = null;
  /** @type {Pin | null} the pin that is being dragged */
  held = null;
  /** @type {Move | null} what a demonstration shows in place of the pins */
  demonstrated = null;
  /** whether to demonstrate: only until the visitor has pinned something */
  inviting = false;
  /** @type {{key: string, rings: Rings} | null} */
  latestRings = null;
  onRings = false;
  /** @type {Exits} */
  exits = {};
  /** markup that stands in for the sentence until the visitor acts */
  opening = "";
  /** what is on show, in words, for a saved picture */
  caption = "";
  isOpen = false;
  timer = 0;
  frameRequest = 0;
  // It changes many times a second, which a screen reader must not announce.
  count = el("b", { class: "live-count", "data-testid": "live-count", "aria-live": "off" });
  sentence = el("p");
  bar = new LiveBar(
    () => this.pins,
    (changes) => this.setPins({ ...this.pins, ...changes }),
  );

  /**
   * @param {GraphView} view
   * @param {Live} live
   * @param {() => void} changed the pins have changed
   */
  constructor(view, live, changed) {
    this.view = view;
    this.live = live;
    this.changed = changed;
    this.experiment = new Experiment(view.drawing.scenes[0], live.delta);
    this.radii = radiiOf(this.experiment.distances);
    this.handles = new Handles(view, {
      moved: (pin, vertex) => this.setPins(withMove(this.pins, pin, vertex), false),
      held: (pin) => this.hold(pin),
    });
    view.element.addEventListener("keydown", (event) => this.pressKey(event));
  }

  /** The visitor's, or else the run's own, unless that would make the balls too small to see. */
  get radius() {
    const { usual, small } = this.radii;
    const ofRun = this.live.radius;
    return this.pins.radius ?? (ofRun !== null && ofRun >= small ? ofRun : usual);
  }

  /**
   * Take over the view. It may be open already, and then only takes up what is new.
   * @param {{live: Live, pins?: Pins, exits: Exits, onRings: boolean, opening?: string, invite?: boolean}} wanted
   */
  open({ live, pins, exits, onRings, opening = "", invite = false }) {
    const { view } = this;
    this.live = live;
    this.exits = exits;
    this.onRings = onRings;
    if (pins) {
      this.pins = pins;
      this.pointed = null;
      this.opening = opening;
    }
    if (!this.isOpen) {
      this.isOpen = true;
      this.inviting = invite;
      view.gestures.useTool({ hover: (vertex) => this.point(vertex), click: (vertex) => this.click(vertex) });
      view.element.append(this.handles.element);
      for (const [name, value] of Object.entries({ tabindex: "0", role: "application", "aria-label": KEYS })) {
        view.element.setAttribute(name, value);
      }
      if (invite) this.wander();
    }
    this.updateControls();
    this.render(false);
  }

  close() {
    if (!this.isOpen) return;
    this.isOpen = false;
    this.pointed = null;
    this.held = null;
    this.stopDemonstration();
    cancelAnimationFrame(this.frameRequest);
    this.view.gestures.useTool(null);
    this.handles.element.remove();
    for (const name of ["tabindex", "role", "aria-label"]) this.view.element.removeAttribute(name);
  }

  /** @param {number | null} vertex */
  point(vertex) {
    // Off the graph, an unpinned ball stays where it was, so that the slider has something to move.
    const keepsBall = vertex === null && !pinsOnShow(this.pins).length;
    if (vertex === this.pointed || keepsBall) return;
    this.pointed = vertex;
    this.stopDemonstration();
    if (this.inviting && vertex !== null && this.pins.placing === "witness") {
      this.timer = setTimeout(() => this.demonstrate(cutting(this.experiment, this.radius, vertex)), REST_MS);
    }
    // A pointer moves more often than the screen is painted.
    cancelAnimationFrame(this.frameRequest);
    this.frameRequest = requestAnimationFrame(() => this.render(false));
  }

  /** @param {number} vertex */
  click(vertex) {
    this.pointed = null;
    this.setPins(withClick(this.pins, vertex));
  }

  /** @param {Pin | null} pin */
  hold(pin) {
    this.held = pin;
    this.pointed = null;
    this.render(pin === null);
  }

  /** @type {(pins: Pins, moving?: boolean) => void} */
  setPins(pins, moving = pins.radius === this.pins.radius) {
    this.pointed ??= this.demonstrated?.pins.source ?? this.demonstrated?.pointed ?? null;
    if (pinsOnShow(pins).length) this.inviting = false;
    if (pinsOnShow(pins).length && this.demonstrated) this.pointed = null;
    this.pins = pins;
    this.opening = "";
    this.stopDemonstration();
    this.updateControls();
    this.render(moving);
    this.changed();
  }

  /** @param {KeyboardEvent} event */
  pressKey(event) {
    const { view } = this;
    if (!this.isOpen || !view.sheet || (event.target instanceof Element && event.target.closest("button"))) return;
    const middle = { x: view.sheet.width / 2, y: view.sheet.height / 2 };
    const from = this.pointed ?? pinsOnShow(this.pins).at(-1)?.vertex ?? vertexAt(view.sheet, middle, Infinity) ?? 0;
    if (ARROWS[event.key]) this.point(afterArrowKey(view, from, event));
    else if (event.key === "Enter") this.click(from);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  /** @param {Generator<Move>} moves with reduced motion, only the first in which a witness has been pinned */
  demonstrate(moves) {
    let { value: move, done } = moves.next();
    for (let skipped = 0; prefersStillness() && !done && !move.pins.witnesses.length && skipped < 1000; skipped++) {
      ({ value: move, done } = moves.next());
    }
    if (done) return;
    const pinned = move.pins.witnesses.length > (this.demonstrated?.pins.witnesses.length ?? 0);
    this.demonstrated = move;
    this.render(pinned);
    if (!prefersStillness()) this.timer = setTimeout(() => this.demonstrate(moves), move.wait);
  }

  /** Move by itself, until the visitor presses anything on the page and so has turned to something else. */
  wander() {
    this.demonstrate(wandering(this.experiment, this.radius, 0));
    for (const type of ["pointerdown", "keydown"]) {
      addEventListener(type, () => clearTimeout(this.timer), { once: true, capture: true });
    }
  }

  stopDemonstration() {
    clearTimeout(this.timer);
    this.demonstrated = null;
  }

  updateControls() {
    const stops = [...new Set([...this.radii.stops, this.live.radius ?? this.radius, this.radius])];
    stops.sort((a, b) => a - b);
    const focused = this.bar.element.querySelector(":focus");
    this.bar.update(this.pins, this.radius, stops, this.exits);
    // A button that has just gone hands the keyboard to the picture.
    if (focused?.matches("[hidden]")) this.view.element.focus({ preventScroll: true });
    this.handles.show(pinsOnShow(this.pins));
  }

  /** @param {boolean} moving whether the regions spread and fade from those on show */
  render(moving) {
    const { view, held, experiment } = this;
    const { pins, pointed } = this.demonstrated ?? this;
    const heldVertex = held && held.kind !== "source" ? pins[held.kind][held.index] : null;
    const { marks, count, text, ball } = outcomeOf(experiment, pins, this.radius, pointed, heldVertex ?? null);
    const key = `${ball?.source} ${ball?.radius}`;
    const onRings = this.onRings && ball && this.pins.source !== null;
    // The rings wait for a drag to end, or the vertices would run away from the pointer.
    if (onRings && !held && this.latestRings?.key !== key) this.latestRings = { key, rings: ringsOf(experiment, ball) };
    view.show({
      marks: marks
        .filter(({ items }) => items.length)
        .map(({ role, texts = null, ...rest }) => ({ role: view.drawing.roles[role], texts, ...rest })),
      rings: onRings ? this.latestRings?.rings : null,
      moving,
      whole: true,
    });
    const calm = this.inviting && pins.placing === "witness"; // one sentence, until the visitor takes part
    patch(this.sentence, textNodes(view, (pointed === null && this.opening) || (calm ? INVITATION : text)));
    this.caption = `${text} ${count && `(${count})`} This is an experiment, not the paper's run.`;
    this.count.dataset.unit = ball ? "vertices to visit" : "";
    patch(this.count, textNodes(view, count));
  }
}

/** @type {(view: GraphView, markup: string) => Node[]} */
function textNodes(view, markup) {
  return view.markup.nodes(markup).map((node) => (typeof node === "string" ? new Text(node) : node));
}
