// The strip above the picture: where we are, and the extras, most of them folded into one menu.

import { button, el, enable, patch } from "../dom.js";
import { isScattered } from "../drawing/regions.js";
import { Finder } from "./finder.js";
import { KEY_HELP } from "./keys.js";

/** @import { Player } from "../player.js" */

const SPEEDS = [0.5, 1, 2, 4, 8];
const JUMPS = { pruned: "Next pruning", cycle: "Next cycle" };

export class Toolbar {
  /** @param {Player} player */
  constructor(player) {
    this.player = player;
    const { playback } = player;
    this.where = el("div", { class: "where", "data-testid": "chapter" });
    this.back = button("", () => player.leaveSearch(), { "data-testid": "leave-search" });
    this.experiment = button("Try it yourself", () => player.experiment(), {
      "data-testid": "live",
      title: "Move a ball with the pointer, and cut it with witnesses (E)",
    });
    /** @type {(name: "rings" | "predict" | "table", label: string, title: string) => HTMLElement} */
    const toggle = (name, label, title) => button(label, () => player.flip(name), { title, "data-testid": name });
    this.toggles = {
      rings: toggle("rings", "Rings", "Put the vertices on rings by their distance from u (L)"),
      predict: toggle("predict", "Predict", "Stop and ask before each reveal (Q)"),
      table: toggle("table", "Sets as a table", "Read the marked sets as a table (T)"),
    };
    this.suggestRings = button("Scattered? See it as rings", () => player.flip("rings"), {
      "data-testid": "suggest-rings",
      class: "suggestion",
    });
    this.present = button("Present", () => player.present(!player.presenting), {
      "data-testid": "present",
      title: "Full screen (F)",
    });
    this.jumps = Object.entries(JUMPS).map(([topic, label]) =>
      button(label, () => playback.jump(topic), { "data-testid": `jump-${topic}` }),
    );
    this.speed = el(
      "select",
      { "aria-label": "Speed" },
      ...SPEEDS.map((value) => el("option", { value }, `Speed ${value}×`)),
    );
    this.speed.value = String(playback.preferences.speed);
    this.speed.addEventListener("change", () => playback.setSpeed(Number(this.speed.value)));
    const saves = /** @type {const} */ (["svg", "png"]).map((format) =>
      button(`Save frame as ${format.toUpperCase()}`, () => player.save(format), { "data-testid": `save-${format}` }),
    );
    this.cycles = button("Only what is on cycles", () => this.flipCycles(), {
      "data-testid": "only-cycles",
      title: "Hide the vertices and arcs that lie on no cycle (O)",
    });
    this.showAll = button("Show all", () => this.flipCycles(), {
      "data-testid": "show-all",
      title: "What lies on no cycle is hidden (O)",
    });
    const actions = [this.present, ...this.jumps, this.toggles.table, this.cycles, ...saves];
    for (const action of actions) action.addEventListener("click", () => this.close());
    /** @type {Finder} */
    this.finder = new Finder(player, () => this.close());
    const keys = el("dl", {}, ...KEY_HELP.flatMap(([key, purpose]) => [el("dt", {}, key), el("dd", {}, purpose)]));
    const sheet = el("div", { class: "menu" }, el("div", {}, this.finder.element, ...actions, this.speed), keys);
    this.summary = el("summary", { "data-testid": "more" }, "More");
    this.menu = el("details", {}, this.summary, sheet);
    this.menu.addEventListener("toggle", () => (this.menu.open ? this.updateSwitches() : this.finder.fold()));
    const buttons = [this.showAll, this.suggestRings, this.toggles.rings, this.toggles.predict, this.experiment];
    this.element = el("div", { class: "toolbar" }, this.back, this.where, ...buttons, this.menu);
  }

  find() {
    this.menu.open = true;
    this.finder.input.focus();
    this.finder.input.select();
  }

  flipCycles() {
    const { view, element } = this.player;
    if (!view.onlyCycles && !view.partlyOnCycles) return;
    if (this.showAll.matches(":focus")) element.focus({ preventScroll: true });
    view.showOnlyCycles(!view.onlyCycles);
    this.updateSwitches();
  }

  /** Each is offered only where it would change something. */
  updateSwitches() {
    const { view, playback, experimenting } = this.player;
    this.cycles.hidden = !view.partlyOnCycles;
    this.cycles.setAttribute("aria-pressed", String(view.onlyCycles));
    this.showAll.hidden = !view.onlyCycles;
    for (const control of [this.speed, ...this.jumps]) control.hidden = experimenting;
    Object.keys(JUMPS).forEach((topic, place) => enable(this.jumps[place], playback.find(topic) >= 0));
  }

  /** Rings are offered while there is a ball, and urged where it forms no shape. */
  updateRings() {
    const { view, live, playback, preferences } = this.player;
    const possible = live
      ? live.pins.placing === "witness" && live.pins.source !== null
      : playback.frame.rings !== null;
    const ball = possible && !preferences.rings && view.large && view.regions.find(({ role }) => role.banded);
    const mesh = ball && view.placement.mesh();
    this.suggestRings.hidden = !(mesh && isScattered(mesh, ball.items));
    this.toggles.rings.hidden = !this.suggestRings.hidden || !possible;
  }

  close() {
    if (this.menu.matches(":focus-within")) this.summary.focus();
    this.menu.open = false;
  }

  update() {
    const { playback, markup, preferences, searchedFrom, wayBack, presenting, experimenting, story } = this.player;
    const { chapter, trail } = experimenting ? experimentTitle(this.player) : playback.frame;
    patch(this.where, [
      el("b", {}, ...markup.nodes(chapter)),
      el("span", { "data-testid": "trail" }, ...markup.nodes(trail)),
    ]);
    this.updateSwitches();
    this.updateRings();
    this.back.hidden = searchedFrom === null;
    this.back.textContent = wayBack.live ? "← Back to your experiment" : "← Back to the tour";
    this.experiment.hidden = !story.live || this.player.live !== null || searchedFrom !== null;
    this.present.textContent = presenting ? "Stop presenting" : "Present";
    for (const name of /** @type {const} */ (["rings", "predict", "table"])) {
      this.toggles[name].setAttribute("aria-pressed", String(preferences[name]));
    }
    this.toggles.predict.hidden = experimenting || !playback.track.frames.some((frame) => frame.question);
  }
}

/** @param {Player} player */
function experimentTitle({ story }) {
  const distances = story.drawing.scenes[0].reweighted ? "Distances after reweighting away the negative arcs. " : "";
  return { chapter: "Your experiment", trail: `${distances}Play shows the paper's own run.` };
}
