// The player: a view, a cursor over a story's frames, and the parts around them. It knows nothing of the algorithms.

import { dashboard } from "./controls/dashboard.js";
import { el, fillFirstScreen, patch } from "./dom.js";
import { pressKey } from "./controls/keys.js";
import { legendItems, setsTable } from "./drawing/legend.js";
import { narration } from "./controls/narration.js";
import { marksOf } from "./drawing/painter.js";
import { adoptTheme } from "./drawing/palette.js";
import { Playback } from "./controls/playback.js";
import { Toolbar } from "./controls/toolbar.js";
import { Transport } from "./controls/transport.js";
import { GraphView } from "./drawing/view.js";

/** @import { Story, Track } from "./types.js" */

/** @typedef {{speed: number, predict: boolean, rings: boolean, table: boolean}} Preferences */

/**
 * What the player needs from the page that holds it.
 * @typedef {object} Host
 * @property {boolean} fillsPage whether nothing below it needs the keys that scroll
 * @property {Preferences} preferences
 * @property {(vertex: number) => void} fetchDetour answer by calling `showDetour` or `tell`
 * @property {() => void} [moved]
 * @property {(positions: number[][]) => void} [dragged]
 */

const PRESENTATION_MAGNIFY = 1.35;

/** @returns {Preferences} */
export function defaultPreferences() {
  return { speed: 1, predict: false, rings: false, table: false };
}

export class Player {
  /** @type {number | null} the vertex whose own search is on show in place of the tour */
  detour = null;
  tourPlace = 0;
  presenting = false;
  lifetime = new AbortController();

  /**
   * @param {ParentNode} parent
   * @param {Story} story
   * @param {Host} host
   */
  constructor(parent, story, host) {
    this.story = story;
    this.host = host;
    this.preferences = host.preferences;
    this.element = el("div", {
      class: "explorer player",
      "data-testid": "player",
      role: "region",
      "aria-label": "Player",
      tabindex: -1,
    });
    parent.append(this.element);
    this.view = new GraphView(story.drawing, adoptTheme(this.element), {
      click: story.searchable ? (vertex) => vertex !== null && this.openDetour(vertex) : undefined,
      dragged: (positions) => host.dragged?.(positions),
    });
    this.markup = this.view.markup;
    this.playback = new Playback(story.track, this.preferences, () => this.render());
    this.toolbar = new Toolbar(this);
    this.transport = new Transport(this.playback, this.markup);
    this.table = el("div", { class: "sets", "data-testid": "sets", tabindex: 0, role: "region", "aria-label": "Sets" });
    this.legend = el("ul", { class: "legend", "aria-label": "Legend", "data-testid": "legend" });
    this.side = el("div", { class: "side", tabindex: 0, role: "region", "aria-label": "State of the run" });
    this.narration = el("div", {
      class: "narration",
      "data-testid": "narration",
      role: "status",
      "aria-live": "polite",
      tabindex: 0,
    });
    const picture = el("div", { class: "picture" }, this.toolbar.element, this.view.element, this.table, this.legend);
    this.element.append(picture, this.side, this.narration, this.transport.element);
    this.listen();
    this.refresh();
    this.switchTrack(story.track, 0);
  }

  listen() {
    const { signal } = this.lifetime;
    addEventListener("keydown", (event) => pressKey(this, event), { capture: true, signal });
    addEventListener("resize", () => this.refresh(), { signal });
    addEventListener(
      "pointerdown",
      (event) => event.composedPath().includes(this.toolbar.menu) || this.toolbar.close(),
      { signal },
    );
    document.addEventListener("fullscreenchange", () => document.fullscreenElement || this.present(false), { signal });
  }

  destroy() {
    clearTimeout(this.playback.timer);
    this.lifetime.abort();
    this.view.destroy();
    this.element.remove();
  }

  /** Catch up with the page's size and theme. */
  refresh() {
    if (!this.presenting) fillFirstScreen(this.element);
    const palette = adoptTheme(this.element);
    if (palette.paper === this.view.palette.paper) return;
    this.view.palette = palette;
    this.view.network.redraw();
    this.render();
  }

  render() {
    const { playback, view, markup, preferences, story } = this;
    const { track, asking, place } = playback;
    const frame = playback.frame;
    const pictured = asking ? track.frames[place + 1] : frame;
    const marks = marksOf((asking ?? frame).picture, track.layers, story.drawing.roles);
    const rings = preferences.rings && pictured.rings !== null ? track.rings[pictured.rings] : null;
    view.show({ marks, rings, ring: pictured.ring, scene: pictured.scene, spotlight: frame.spotlight && !asking });
    view.trace();
    const focused = this.element.matches(":focus-within");
    patch(this.legend, legendItems(marks, markup, view.palette));
    patch(this.side, dashboard(story, markup, playback));
    this.narration.replaceChildren(...narration(playback, markup));
    // A control that has just been replaced hands the keyboard back to the player.
    if (focused && !this.element.matches(":focus-within")) this.element.focus({ preventScroll: true });
    this.narration.dataset.topic = asking ? "question" : frame.topic;
    this.table.hidden = !preferences.table;
    this.table.replaceChildren(...(preferences.table ? [setsTable(marks, markup, view.scene)] : []));
    this.element.classList.toggle("teaching", Boolean(frame.lesson));
    this.toolbar.update();
    this.transport.update();
    this.host.moved?.();
  }

  /** @param {"rings" | "predict" | "table"} name */
  flip(name) {
    this.preferences[name] = !this.preferences[name];
    const { playback } = this;
    const search = playback.track.frames.findIndex((frame, place) => place >= playback.place && frame.rings !== null);
    if (name === "rings" && this.preferences.rings && search > playback.place)
      playback.go(search); // only a search has rings
    else if (playback.asking && !this.preferences.predict) playback.go(playback.place);
    else this.render();
  }

  /** @param {boolean} on */
  present(on) {
    if (on === this.presenting) return;
    this.presenting = on;
    this.element.classList.toggle("presenting", on);
    this.view.magnify = on ? PRESENTATION_MAGNIFY : 1;
    // Where full screen is refused, the class alone fills the window.
    if (on) this.element.requestFullscreen?.().catch(() => {});
    else if (document.fullscreenElement) document.exitFullscreen();
    this.element.focus({ preventScroll: true });
    this.view.look(null);
    this.refresh();
    this.toolbar.update();
  }

  escape() {
    if (this.toolbar.menu.open) this.toolbar.close();
    else if (this.preferences.table) this.flip("table");
    else if (this.detour !== null) this.leaveDetour();
    else this.present(false);
  }

  /** @param {number} vertex */
  openDetour(vertex) {
    this.playback.go(this.playback.place);
    this.tell(`Replaying the search from ⟦${vertex}⟧…`);
    this.host.fetchDetour(vertex);
  }

  /**
   * @param {number} vertex
   * @param {Track} track
   * @param {number | null} step where to stand still, or null to play from the start
   */
  showDetour(vertex, track, step = null) {
    if (this.detour === null) this.tourPlace = this.playback.place;
    this.detour = vertex;
    this.switchTrack(track, (step ?? 1) - 1, step === null);
  }

  leaveDetour() {
    this.detour = null;
    this.element.focus({ preventScroll: true });
    this.switchTrack(this.story.track, this.tourPlace);
  }

  /** @type {(track: Track, place: number, playing?: boolean) => void} */
  switchTrack(track, place, playing = false) {
    this.playback.track = track;
    this.transport.layOut();
    this.playback.go(place, playing);
  }

  /** @param {string} markup a passing message in place of the narration */
  tell(markup) {
    this.narration.replaceChildren(el("p", {}, ...this.markup.nodes(markup)));
  }
}
