// The player: a view, a cursor over a story's frames, the live view, and the parts around them.

import { answerLine } from "./controls/answer.js";
import { Dashboard } from "./controls/dashboard.js";
import { pressKey } from "./controls/keys.js";
import { LessonCard } from "./controls/lesson.js";
import { explainOnClick } from "./controls/meanings.js";
import { narration } from "./controls/narration.js";
import { Playback } from "./controls/playback.js";
import { ShortCycles } from "./controls/short-cycles.js";
import { saveFrame } from "./controls/snapshot.js";
import { Toolbar } from "./controls/toolbar.js";
import { Transport } from "./controls/transport.js";
import { el, fillFirstScreen, patch } from "./dom.js";
import { legendItems, rolesInLegend, setsTable } from "./drawing/legend.js";
import { marksOf } from "./drawing/painter.js";
import { adoptTheme } from "./drawing/palette.js";
import { GraphView } from "./drawing/view.js";
import { FigureView } from "./figures/figure-view.js";
import { LiveView } from "./live/live-view.js";
import { pinsFromText, pinsToText } from "./live/pins.js";

/** @import { Frame, Host, Live, Place, Preferences, Role, Story, Track } from "./types.js" */

const PRESENTATION_MAGNIFY = 1.35;

/** @returns {Preferences} */
export function defaultPreferences() {
  return { speed: 1, predict: false, rings: false, table: false };
}

export class Player {
  /** @type {number | null} the vertex whose own search is on show in place of the tour */
  searchedFrom = null;
  /** where the tour was left for that search, and whether the live view was open then */
  wayBack = { step: 0, live: false };
  /** whether the live view is open in place of the tour. A step can also hold a live view of its own */
  experimenting = false;
  /** @type {LiveView | null} the one that is on show */
  live = null;
  /** @type {Frame | null} the step that last set its own pins */
  pinnedBy = null;
  /** the visitor's pins, as text, while the live view is closed */
  ownPins = "";
  /** @type {(() => void) | null} what was asked for before the run had arrived */
  onceComplete = null;
  /** @type {ShortCycles | null} */
  shortCycles = null;
  presenting = false;
  lifetime = new AbortController();
  /** @type {Map<number | null | "exercise", GraphView>} the story's own graph under null, and others once shown */
  views = new Map();
  /** @type {Map<GraphView, LiveView>} */
  liveViews = new Map();
  stage = el("div", { class: "stage" });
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
    this.figure = new FigureView(() => this.render(), host.addressOf);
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
    /** @type {LessonCard | null} */
    this.lesson = story.course && new LessonCard(this, story.course);
    const words = this.lesson ? [this.lesson.element] : [this.dashboard.element, this.narration];
    this.element.classList.toggle("teaching", this.lesson !== null);
    this.element.append(this.answer, picture, ...words, this.transport.element);
    this.hideMeaning = explainOnClick(this.element);
    this.listen();
    this.refresh();
    this.switchTrack(story.track, 0);
    if (story.shortCycles) this.addShortCycles(story.shortCycles);
  }

  get markup() {
    return this.view.markup;
  }

  /** @returns {Place} */
  get place() {
    const live = this.experimenting && this.live ? pinsToText(this.live.pins) : null;
    return { step: this.playback.place + 1, vertex: this.searchedFrom, live };
  }

  /** While the viewer is predicting, nothing gives the answer away before the step that reaches it. */
  get secret() {
    const { place, track } = this.playback;
    const reached = track.frames.slice(0, place + 1).some(({ topic }) => topic === "result");
    const atTheEnd = this.searchedFrom === null && place === this.playback.last; // a probe's tour has no result
    return this.preferences.predict && !reached && !atTheEnd;
  }

  /** @type {(otherGraph: number | null | "exercise") => GraphView} */
  viewOf(otherGraph) {
    const known = this.views.get(otherGraph);
    const own = otherGraph === null;
    const exercise = otherGraph === "exercise" ? this.lesson?.exercise : null;
    const other = typeof otherGraph === "number" ? this.story.otherGraphs[otherGraph] : exercise?.drawing;
    const drawing = other ?? this.story.drawing;
    if (known && (!exercise || known.drawing === drawing)) return known;
    known?.destroy(); // an exercise has a fresh graph
    known?.element.remove();
    /** @type {GraphView} */
    const view = new GraphView(drawing, adoptTheme(this.element, drawing.colours), {
      click: own && this.story.searchable ? (vertex) => vertex !== null && this.openSearch(vertex) : undefined,
      dragged: (positions) => own && this.host.dragged?.(positions),
      pointed: (vertex) => this.figure.pointAt(vertex),
      painted: (labelled) => view === this.view && this.explainPicture(labelled),
      projected: () => this.live?.handles.follow(),
    });
    if (exercise) view.gestures.useTool({ hover: () => {}, click: (vertex) => exercise.play(vertex) });
    view.setMagnify(this.presenting ? PRESENTATION_MAGNIFY : 1);
    this.views.set(otherGraph, view);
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
    this.playback.halt();
    this.live?.close();
    this.lifetime.abort();
    for (const view of this.views.values()) view.destroy();
    this.figure.destroy();
    this.element.remove();
  }

  /** Catch up with the page's size and theme. */
  refresh() {
    if (!this.presenting) fillFirstScreen(this.element);
    const palette = adoptTheme(this.element, this.story.drawing.colours);
    if (palette.paper === this.view.palette.paper) return;
    for (const view of this.views.values()) view.setPalette(palette);
    this.render();
  }

  /**
   * @param {Story} story the whole run, for a player that began with its graph alone. The graph must be the same
   * @param {number} step where the tour stands
   */
  complete(story, step) {
    this.story = story;
    this.switchTrack(story.track, step - 1);
    this.onceComplete?.();
    this.onceComplete = null;
  }

  /** @param {import("./controls/short-cycles.js").CycleOverview} overview it may come long after the picture */
  addShortCycles(overview) {
    if (this.shortCycles) return;
    this.shortCycles = new ShortCycles(overview, this.viewOf(null), () => this.render());
    if (this.narration.dataset.topic !== "live") this.render();
  }

  /** The short cycles stand at the first step of the tour, unless they would give a prediction away. */
  get shownCycles() {
    const atTheStart = this.searchedFrom === null && this.playback.place === 0 && !this.experimenting;
    return atTheStart && !this.secret ? this.shortCycles : null;
  }

  /** @param {() => void} action that needs the run */
  whenComplete(action) {
    if (!this.story.pending) return action();
    this.onceComplete = action;
    this.tell("The run is being prepared…");
  }

  render() {
    const { playback, element } = this;
    const { frame, asking } = playback;
    const focused = element.matches(":focus-within");
    const live = this.experimenting ? this.story.live : asking ? null : frame.live;
    element.classList.toggle("live", live !== null);
    element.classList.toggle("experimenting", this.experimenting);
    this.arrange();
    if (live) this.showLive(live);
    else this.showStep();
    patch(this.answer, this.experimenting ? [] : answerLine(this));
    if (this.lesson) this.lesson.update();
    else if (!this.experimenting) this.dashboard.update(this);
    this.hideMeaning();
    // A control that has just been replaced hands the keyboard back to the player.
    if (focused && !element.matches(":focus-within")) element.focus({ preventScroll: true });
    this.narration.dataset.topic = live ? "live" : asking ? "question" : frame.topic;
    this.table.hidden = !this.preferences.table;
    this.toolbar.update();
    this.transport.update();
    this.host.moved?.();
  }

  /** Put the step's graph and its figure in their places. */
  arrange() {
    const { frame, asking } = this.playback;
    const figure = this.experimenting || asking ? null : frame.figure;
    this.view.highlight([], []);
    this.view = this.viewOf(this.experimenting ? null : frame.exercise ? "exercise" : frame.otherGraph);
    for (const view of this.views.values()) view.element.hidden = view !== this.view || figure?.place === "instead";
    const home = figure && figure.place !== "side" ? this.stage : this.dashboard.slot;
    if (this.figure.element.parentNode !== home) home.append(this.figure.element);
    this.figure.show(figure, this.view);
    if (!this.view.element.hidden) return;
    this.legend.replaceChildren();
    this.element.dataset.colours = "";
  }

  showStep() {
    const { playback, view } = this;
    const { track, asking, place, frame } = playback;
    this.closeLive();
    const pictured = asking ? track.frames[place + 1] : frame;
    const own = this.lesson?.exercise?.marks ?? marksOf((asking ?? frame).picture, track.layers, view.drawing.roles);
    const cycles = this.shownCycles?.marks ?? [];
    view.show({
      marks: [...own, ...this.figure.marks, ...cycles],
      rings: this.preferences.rings && pictured.rings !== null ? track.rings[pictured.rings] : null,
      ring: pictured.ring,
      scene: pictured.scene,
      spotlight: (frame.spotlight && !asking) || cycles.length > 0,
      arcStrength: frame.alone ? 0 : 1,
      moving: true,
      whole: this.lesson !== null, // a lesson's text speaks of the whole picture
    });
    if (!view.element.hidden) view.trace();
    this.narration.replaceChildren(...narration(playback, this.markup));
  }

  /** @param {Live} wanted */
  showLive(wanted) {
    const { view, story, host, experimenting } = this;
    const live = this.liveViews.get(view) ?? new LiveView(view, wanted, () => this.pinsChanged());
    this.liveViews.set(view, live);
    const frame = experimenting ? null : this.playback.frame;
    const fresh = live !== this.live || frame !== this.pinnedBy;
    if (fresh) this.closeLive();
    this.live = live;
    this.pinnedBy = frame;
    const { pins, damaged } = pinsFromText(frame ? wanted.pins : this.ownPins, view.drawing.own);
    const own = view === this.viewOf(null);
    live.open({
      live: wanted,
      pins: fresh ? { ...pins, radius: frame ? wanted.radius : pins.radius } : undefined,
      opening: damaged ? "Part of this link does not fit this graph, and was left out." : frame?.text,
      invite: experimenting && !this.ownPins && !damaged,
      onRings: this.preferences.rings,
      exits: {
        play: experimenting ? () => this.playTour() : undefined,
        search: own && story.searchable ? (vertex) => this.whenComplete(() => this.openSearch(vertex)) : undefined,
        runWith: own && story.takesQ ? host.runWithQ : undefined,
      },
    });
    this.narration.replaceChildren(live.sentence, live.count);
    if (!live.bar.element.isConnected) this.narration.after(live.bar.element);
  }

  pinsChanged() {
    if (this.live && !this.live.sentence.isConnected) this.render(); // a passing message stood there
    this.toolbar.update();
    this.host.moved?.();
  }

  closeLive() {
    if (!this.live) return;
    if (!this.pinnedBy) this.ownPins = pinsToText(this.live.pins);
    this.live.close();
    this.live.bar.element.remove();
    this.live = null;
  }

  /**
   * Bring the legend, the close-up, the table and the colours of words into line with what has been painted.
   * @param {Role[]} labelled the regions that carry their names
   */
  explainPicture(labelled) {
    const { view, markup, element } = this;
    const { marks } = view;
    patch(this.legend, legendItems(rolesInLegend(marks, labelled), markup, view.palette));
    const colours = [...new Set(marks.map(({ role }) => role.colour))].sort().join(" ");
    if (element.dataset.colours !== colours) element.dataset.colours = colours;
    this.table.replaceChildren(...(this.preferences.table ? [setsTable(view.shown.marks, markup, view.scene)] : []));
    // A sketch is a close-up already.
    const closeUpOf = this.figure.figure?.kind === "sketch" || this.live || this.lesson ? [] : view.marks;
    this.dashboard.closeUp.show(view.project(view.cameraControl.destination), closeUpOf, view.cameraControl.legible);
    this.toolbar.updateRings();
  }

  /** @param {string} [pins] as text; those that the visitor left, unless given */
  experiment(pins) {
    if (!this.story.live) return;
    if (this.searchedFrom !== null) this.leaveSearch();
    this.closeLive();
    this.ownPins = pins ?? this.ownPins;
    this.experimenting = true;
    this.playback.go(this.playback.place);
  }

  /** @param {() => void} [then] */
  backToTour(then) {
    this.whenComplete(() => {
      this.experimenting = false;
      this.render();
      then?.();
    });
  }

  playTour() {
    this.backToTour(() => this.playback.toggle());
  }

  showShortCycles() {
    if (this.searchedFrom !== null) this.leaveSearch(false);
    this.playback.go(0);
  }

  showAnswer() {
    const { story, playback } = this;
    if (!story.answer) return;
    if (this.searchedFrom !== null) this.leaveSearch(false);
    const { scene, live } = playback.frame;
    playback.go(scene === 0 && !live ? playback.place : playback.find("result"));
    this.view.highlight(story.answer.vertices, story.answer.arcs);
    this.view.flyTo(story.answer.vertices);
  }

  /** @param {"svg" | "png"} format */
  save(format) {
    const { asking, frame, place } = this.playback;
    const sentence =
      this.live?.caption ?? asking?.prompt ?? `${frame.lesson.replaceAll("\n", " ")} ${frame.text}`.trim();
    saveFrame(this.view, sentence, format, this.experimenting ? "experiment" : `step-${place + 1}`, this.figure);
  }

  /** @param {"rings" | "predict" | "table"} name */
  flip(name) {
    this.preferences[name] = !this.preferences[name];
    const { playback } = this;
    // Only a search has rings, so turning them on goes on to the next.
    const search = playback.track.frames.findIndex((frame, place) => place >= playback.place && frame.rings !== null);
    if (name === "rings" && this.preferences.rings && !this.live && search > playback.place) playback.go(search);
    else if (playback.asking && !this.preferences.predict) playback.go(playback.place);
    else this.render();
  }

  /** @param {boolean} on */
  present(on) {
    if (on === this.presenting) return;
    this.presenting = on;
    this.element.classList.toggle("presenting", on);
    for (const view of this.views.values()) view.setMagnify(on ? PRESENTATION_MAGNIFY : 1);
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
    else if (this.searchedFrom !== null) this.leaveSearch();
    else this.present(false);
  }

  /** @param {number} vertex */
  openSearch(vertex) {
    this.playback.go(this.playback.place);
    this.tell(`Replaying the search from ⟦${vertex}⟧…`);
    this.host.fetchSearch(vertex);
  }

  /**
   * @param {number} vertex
   * @param {Track} track
   * @param {number | null} step where to stand still, or null to play from the start
   */
  showSearch(vertex, track, step = null) {
    if (this.searchedFrom === null) this.wayBack = { step: this.playback.place, live: this.experimenting };
    this.searchedFrom = vertex;
    this.experimenting = false;
    this.switchTrack(track, (step ?? 1) - 1, step === null);
  }

  leaveSearch(live = this.wayBack.live) {
    this.searchedFrom = null;
    this.experimenting = live;
    this.element.focus({ preventScroll: true });
    this.switchTrack(this.story.track, this.wayBack.step);
  }

  /** @type {(track: Track, place: number, playing?: boolean) => void} */
  switchTrack(track, place, playing = false) {
    this.playback.load(track);
    this.transport.layOut();
    this.playback.go(place, playing);
  }

  /** @param {string} markup a passing message in place of the narration */
  tell(markup) {
    this.narration.replaceChildren(el("p", {}, ...this.markup.nodes(markup)));
  }
}
