// The strip above the picture: where we are, and the extras, most of them folded into one menu.

import { button, el, patch } from "../dom.js";
import { Finder } from "./finder.js";
import { KEY_HELP } from "./keys.js";

/** @import { Player } from "../player.js" */

export class Toolbar {
  /** @param {Player} player */
  constructor(player) {
    this.player = player;
    this.where = el("div", { class: "where", "data-testid": "chapter" });
    this.back = button("← Back to the tour", () => player.leaveDetour(), { "data-testid": "leave-detour" });
    /** @type {(name: "rings" | "predict" | "table", label: string, title: string) => HTMLElement} */
    const toggle = (name, label, title) => button(label, () => player.flip(name), { title, "data-testid": name });
    this.toggles = {
      rings: toggle("rings", "Rings", "During a search, put the vertices on rings by distance from u (L)"),
      predict: toggle("predict", "Predict", "Stop and ask before each reveal (Q)"),
      table: toggle("table", "Sets as a table", "Read the marked sets as a table (T)"),
    };
    this.present = button("Present", () => player.present(!player.presenting), {
      "data-testid": "present",
      title: "Full screen (F)",
    });
    const saves = /** @type {const} */ (["svg", "png"]).map((format) =>
      button(`Save frame as ${format.toUpperCase()}`, () => player.save(format), { "data-testid": `save-${format}` }),
    );
    this.cycles = button("Only what is on cycles", () => this.flipCycles(), {
      "data-testid": "only-cycles",
      title: "Hide the vertices and arcs that lie on no cycle (O)",
    });
    this.closeUps = button("Close-ups", () => player.view.closeUp.want(!player.view.closeUp.wanted), {
      "data-testid": "close-ups",
      title: "Draw a cycle or a pruning again in a corner, when it is hard to read in place",
    });
    this.showAll = button("Show all", () => this.flipCycles(), {
      "data-testid": "show-all",
      title: "What lies on no cycle is hidden (O)",
    });
    const actions = [this.present, this.toggles.table, ...saves];
    const switches = [this.cycles, this.closeUps];
    for (const action of [...actions, ...switches]) action.addEventListener("click", () => this.close());
    /** @type {Finder} */
    this.finder = new Finder(player, () => this.close());
    const keys = el("dl", {}, ...KEY_HELP.flatMap(([key, purpose]) => [el("dt", {}, key), el("dd", {}, purpose)]));
    const sheet = el("div", { class: "menu" }, el("div", {}, ...actions, this.finder.element, ...switches), keys);
    this.summary = el("summary", { "data-testid": "more" }, "More");
    this.menu = el("details", {}, this.summary, sheet);
    this.menu.addEventListener("toggle", () => (this.menu.open ? this.updateSwitches() : this.finder.fold()));
    const { rings, predict } = this.toggles;
    this.element = el("div", { class: "toolbar" }, this.back, this.where, this.showAll, rings, predict, this.menu);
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
    const { onlyCycles, partlyOnCycles, closeUp } = this.player.view;
    this.cycles.hidden = !partlyOnCycles;
    this.cycles.setAttribute("aria-pressed", String(onlyCycles));
    this.showAll.hidden = !onlyCycles;
    this.closeUps.hidden = closeUp.wanted && !closeUp.needed;
    this.closeUps.setAttribute("aria-pressed", String(closeUp.wanted));
  }

  close() {
    if (this.menu.matches(":focus-within")) this.summary.focus();
    this.menu.open = false;
  }

  update() {
    const { playback, markup, preferences, detour, presenting } = this.player;
    const { chapter, trail } = playback.frame;
    patch(this.where, [
      el("b", {}, ...markup.nodes(chapter)),
      el("span", { "data-testid": "trail" }, ...markup.nodes(trail)),
    ]);
    this.updateSwitches();
    this.back.hidden = detour === null;
    this.present.textContent = presenting ? "Stop presenting" : "Present";
    for (const name of /** @type {const} */ (["rings", "predict", "table"])) {
      this.toggles[name].setAttribute("aria-pressed", String(preferences[name]));
    }
    this.toggles.rings.hidden = !playback.track.rings.length;
    this.toggles.predict.hidden = !playback.track.frames.some((frame) => frame.question);
  }
}
