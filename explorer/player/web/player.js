// The player: a view, a cursor over a story's frames, and the parts around them. It knows nothing of the algorithms.

import { answerLine } from "./controls/answer.js";
import { Dashboard } from "./controls/dashboard.js";
import { explainOnClick } from "./controls/meanings.js";
import { saveFrame } from "./controls/snapshot.js";
import { FigureView } from "./figures/figure-view.js";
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
 * @property {(name: string) => void} [openSample] without it, a frame's offer is not shown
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
  /** @type {Map<number | null, GraphView>} the story's own graph under null, and each guest once it has been shown */
  views = new Map();
  stage = el("div", { class: "stage" });
  figure = new FigureView(() => this.render());
  dashboard = new Dashboard();
  answer = el("div", { class: "answer", "data-testid": "answer" });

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
    this.view = this.viewOf(null);
    this.playback = new Playback(story.track, this.preferences, () => this.render());
    this.toolbar = new Toolbar(this);
    this.transport = new Transport(this.playback, this.markup);
    this.table = el("div", { class: "sets", "data-testid": "sets", tabindex: 0, role: "region", "aria-label": "Sets" });
    this.legend = el("ul", { class: "legend", "aria-label": "Legend", "data-testid": "legend" });
    this.narration = el("div", {
      class: "narration",
      "data-testid": "narration",
      role: "status",
      "aria-live": "polite",
      tabindex: 0,
    });
    const picture = el("div", { class: "picture" }, this.toolbar.element, this.stage, this.table, this.legend);
    this.element.append(this.answer, picture, this.dashboard.element, this.narration, this.transport.element);
    this.meaning = explainOnClick(this.element);
    this.listen();
    this.refresh();
    this.switchTrack(story.track, 0);
  }

  get markup() {
    return this.view.markup;
  }

  /** While the viewer is predicting, nothing gives the answer away before the step that reaches it. */
  get secret() {
    const { place, track } = this.playback;
    const reached = track.frames.slice(0, place + 1).some(({ topic }) => topic === "result");
    const atTheEnd = this.detour === null && place === this.playback.last; // a probe's tour has no result
    return this.preferences.predict && !reached && !atTheEnd;
  }

  /** @type {(guest: number | null) => GraphView} */
  viewOf(guest) {
    const { story, host } = this;
    const known = this.views.get(guest);
    if (known) return known;
    const own = guest === null;
    const view = new GraphView(own ? story.drawing : story.guests[guest], adoptTheme(this.element), {
      click: own && story.searchable ? (vertex) => vertex !== null && this.openDetour(vertex) : undefined,
      dragged: (positions) => own && host.dragged?.(positions),
      pointed: (vertex) => this.figure.pointAt(vertex),
    });
    view.magnify = this.presenting ? PRESENTATION_MAGNIFY : 1;
    this.views.set(guest, view);
    this.stage.prepend(view.element);
    return view;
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
    for (const view of this.views.values()) view.destroy();
    this.figure.destroy();
    this.element.remove();
  }

  /** Catch up with the page's size and theme. */
  refresh() {
    if (!this.presenting) fillFirstScreen(this.element);
    const palette = adoptTheme(this.element);
    if (palette.paper === this.view.palette.paper) return;
    for (const view of this.views.values()) {
      view.palette = palette;
      view.redraw();
    }
    this.render();
  }

  /** Put the step's graph and its figure in their places. */
  arrange() {
    const { frame, asking } = this.playback;
    const figure = asking && !frame.lesson ? null : frame.figure;
    this.view.highlight([], []);
    this.view = this.viewOf(frame.guest);
    for (const view of this.views.values()) view.element.hidden = view !== this.view || figure?.place === "instead";
    const home = figure && figure.place !== "side" ? this.stage : this.dashboard.slot;
    if (this.figure.element.parentNode !== home) home.append(this.figure.element);
    this.figure.show(figure, this.view);
    const plainArcs = frame.alone ? 0 : 1;
    if (plainArcs === this.view.plainArcs) return;
    this.view.plainArcs = plainArcs;
    this.view.redraw();
  }

  render() {
    this.arrange();
    const { playback, view, markup, preferences } = this;
    const { track, asking, place, frame } = playback;
    const pictured = asking ? track.frames[place + 1] : frame;
    const marks = [...marksOf((asking ?? frame).picture, track.layers, view.drawing.roles), ...this.figure.marks];
    const rings = preferences.rings && pictured.rings !== null ? track.rings[pictured.rings] : null;
    view.show({ marks, rings, ring: pictured.ring, scene: pictured.scene, spotlight: frame.spotlight && !asking });
    if (!view.element.hidden) view.trace();
    const focused = this.element.matches(":focus-within");
    patch(this.legend, legendItems(marks, markup, view.palette));
    patch(this.answer, answerLine(this));
    this.dashboard.update(this);
    this.meaning.hidden = true;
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

  showAnswer() {
    const { story, playback } = this;
    if (!story.answer) return;
    if (this.detour !== null) this.leaveDetour();
    playback.go(playback.frame.scene === 0 ? playback.place : playback.find("result"));
    this.view.highlight(story.answer.vertices, story.answer.arcs);
    this.view.flyTo(story.answer.vertices);
  }

  /** @param {"svg" | "png"} format */
  save(format) {
    const { asking, frame, place } = this.playback;
    saveFrame(this.view, asking?.prompt ?? frame.text, format, `step-${place + 1}`, this.figure);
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
    for (const view of this.views.values()) view.magnify = on ? PRESENTATION_MAGNIFY : 1;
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
