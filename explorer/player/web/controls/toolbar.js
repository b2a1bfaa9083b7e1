// The strip above the picture: where we are, and the extras, most of them folded into one menu.

import { button, el, patch } from "../dom.js";
import { KEY_HELP } from "./keys.js";
import { shortened } from "../markup.js";
import { saveFrame } from "./snapshot.js";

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
    const saves = /** @type {const} */ (["svg", "png"]).map((format) => {
      const { playback, view } = player;
      const save = () =>
        saveFrame(view, playback.asking?.prompt ?? playback.frame.text, format, `step-${playback.place + 1}`);
      return button(`Save frame as ${format.toUpperCase()}`, save, { "data-testid": `save-${format}` });
    });
    const actions = [this.present, this.toggles.table, ...saves];
    for (const action of actions) action.addEventListener("click", () => this.close());
    const keys = el("dl", {}, ...KEY_HELP.flatMap(([key, purpose]) => [el("dt", {}, key), el("dd", {}, purpose)]));
    const sheet = el("div", { class: "menu" }, el("div", {}, ...actions, ...this.vertexPicker()), keys);
    this.summary = el("summary", { "data-testid": "more" }, "More");
    this.menu = el("details", {}, this.summary, sheet);
    this.element = el(
      "div",
      { class: "toolbar" },
      this.back,
      this.where,
      this.toggles.rings,
      this.toggles.predict,
      this.menu,
    );
  }

  /** The keyboard's way to click a vertex. */
  vertexPicker() {
    const { story } = this.player;
    if (!story.searchable) return [];
    const labels = story.drawing.labels.slice(0, story.drawing.own);
    const options = labels.map((label, value) => el("option", { value }, shortened(label, 24)));
    const picker = el("select", { "data-testid": "vertex-picker" }, ...options);
    const play = button("Play its search", () => {
      this.close();
      this.player.openDetour(Number(picker.value));
    });
    return [el("label", {}, "Vertex ", picker), play];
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
    this.back.hidden = detour === null;
    this.present.textContent = presenting ? "Stop presenting" : "Present";
    for (const name of /** @type {const} */ (["rings", "predict", "table"])) {
      this.toggles[name].setAttribute("aria-pressed", String(preferences[name]));
    }
    this.toggles.rings.hidden = !playback.track.rings.length;
    this.toggles.predict.hidden = !playback.track.frames.some((frame) => frame.question);
  }
}
