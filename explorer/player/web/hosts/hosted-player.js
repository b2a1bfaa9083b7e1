// The player inside Streamlit: it tells Python where it is, asks for vertices' own searches, and stores its place.

import { defaultPreferences, Player } from "../player.js";
import { PLACE_PARAMETERS, placeParameters } from "./place.js";
import { markDone, showProgress } from "./progress.js";
import { keepBookmark } from "./storage.js";

/** @import { Header, Send } from "./component.js" */
/** @import { Place, Story } from "../types.js" */

const REPORT_DELAY_MS = 300;
const PLACES_KEPT = 20;

/**
 * What outlives a player, since Streamlit unmounts it whenever the page changes. `left` has, for each story, where
 * it was left: Python may not have heard of the last step.
 * @type {{preferences: import("../types.js").Preferences, left: Map<string, Place & {tour: number}>}}
 */
const memory = Reflect.get(globalThis, "girthExplorer") ?? { preferences: defaultPreferences(), left: new Map() };
Reflect.set(globalThis, "girthExplorer", memory);

export class HostedPlayer {
  /** @type {number | null} the vertex whose search Python has been asked for */
  wanted = null;
  timer = 0;

  /**
   * @param {ShadowRoot} parent
   * @param {Story} story
   * @param {Header} header
   * @param {Send} send
   */
  constructor(parent, story, header, send) {
    const { id, place = { step: 1, vertex: null, live: null }, search, fillsPage = false } = header;
    this.header = header;
    this.send = send;
    this.reported = JSON.stringify(place);
    this.player = new Player(parent, story, {
      fillsPage,
      preferences: story.course ? defaultPreferences() : memory.preferences,
      dragged: (positions) => send({ positions }),
      fetchSearch: (vertex) => this.fetchSearch(vertex),
      openSample: (sample) => send({ sample }),
      openLesson: (lesson) => send({ lesson }),
      addressOf: ({ to, name, step }) => `${to === "lesson" ? "lessons" : "./"}?${to}=${name}&step=${step}`,
      finished: markDone,
      runWithQ: (q) => send({ q }),
      moved: () => this.reportSoon(),
    });
    if (story.course) showProgress();
    const left = memory.left.get(id);
    const { step, live } = left?.vertex === place.vertex ? left : place;
    this.player.playback.go(place.vertex === null ? step - 1 : (left?.tour ?? 0));
    if (place.vertex !== null && search) this.player.showSearch(place.vertex, search, step);
    else if (live !== null) this.player.experiment(live);
    // Streamlit merges a report with a click of the same moment, and then reruns only the player. So keep them apart.
    const options = { capture: true, signal: this.player.lifetime.signal };
    for (const type of ["pointerdown", "pointerup", "keydown"])
      addEventListener(type, () => this.reportSoon(), options);
  }

  get view() {
    return this.player.view;
  }

  /** @type {(header: Header) => boolean} whether this brings the run whose graph is on show already */
  awaits(header) {
    return this.player.story.pending && header.run === this.header.run;
  }

  /** @type {(header: Header, story: Story) => void} */
  complete(header, story) {
    this.header = header;
    this.reported = JSON.stringify(header.place); // Python may have missed what was done meanwhile
    this.player.complete(story, header.place?.step ?? 1);
  }

  /** @param {Header} [header] the latest from Python, which may bring the search that was asked for */
  refresh(header) {
    const { wanted } = this;
    this.header = header ?? this.header;
    if (header?.search && wanted !== null && header.place?.vertex === wanted) {
      this.wanted = null;
      this.player.showSearch(wanted, header.search);
    }
    if (header?.shortCycles) this.player.addShortCycles(header.shortCycles);
    if (header) this.keepPlace();
    this.player.refresh();
  }

  destroy() {
    clearTimeout(this.timer);
    memory.left.delete(this.header.id);
    memory.left.set(this.header.id, { ...this.player.place, tour: this.player.wayBack.step });
    for (const id of [...memory.left.keys()].slice(0, -PLACES_KEPT)) memory.left.delete(id);
    this.player.destroy();
  }

  /** @param {number} vertex */
  fetchSearch(vertex) {
    this.wanted = vertex;
    this.reported = "";
    this.send({ place: { step: 1, vertex, live: null }, request: performance.now() });
  }

  reportSoon() {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      const { place } = this.player;
      if (!this.header.bookmark || this.wanted !== null || JSON.stringify(place) === this.reported) return;
      this.reported = JSON.stringify(place);
      this.keepPlace();
      this.send({ place });
    }, REPORT_DELAY_MS);
  }

  keepPlace() {
    const { bookmark, view } = this.header;
    if (!bookmark) return;
    const { place } = this.player;
    const ofRun = Object.entries(bookmark.address ?? {}).filter(([name]) => !PLACE_PARAMETERS.includes(name));
    const address = { ...Object.fromEntries(ofRun), ...placeParameters(place) };
    const views = { ...bookmark.place.views };
    if (view) views[view] = { ...views[view], ...place };
    keepBookmark({ ...bookmark, address, place: { ...bookmark.place, views } });
  }
}
