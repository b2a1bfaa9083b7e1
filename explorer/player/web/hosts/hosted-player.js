// The player inside Streamlit: it tells Python where it is, asks for vertices' own searches, and keeps its place.

import { defaultPreferences, Player } from "../player.js";
import { keepMark } from "./storage.js";

/** @import { Header, Send } from "./component.js" */
/** @import { Place, Story } from "../types.js" */

const REPORT_DELAY_MS = 300;
const PLACES_KEPT = 20;

/**
 * What outlives a player, since Streamlit unmounts it whenever the page changes. `left` has, for each story, where
 * it was left: Python may not have heard of the last step.
 * @type {{preferences: import("../player.js").Preferences, left: Map<string, Place & {tour: number}>}}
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
    const { id, place = { step: 1, vertex: null }, detour, fillsPage = false, predict } = header;
    this.header = header;
    this.send = send;
    this.reported = JSON.stringify(place);
    this.player = new Player(parent, story, {
      fillsPage,
      preferences: predict ? { ...defaultPreferences(), predict } : memory.preferences,
      dragged: (positions) => send({ positions }),
      fetchDetour: (vertex) => this.fetchDetour(vertex),
      openSample: (sample) => send({ sample }),
      moved: () => this.reportSoon(),
    });
    const left = memory.left.get(id);
    const step = left?.vertex === place.vertex ? left.step : place.step;
    this.player.playback.go(place.vertex === null ? step - 1 : (left?.tour ?? 0));
    if (place.vertex !== null && detour) this.player.showDetour(place.vertex, detour, step);
    // Streamlit merges a report with a click of the same moment, and then reruns only the player. So keep them apart.
    const options = { capture: true, signal: this.player.lifetime.signal };
    for (const type of ["pointerdown", "pointerup", "keydown"])
      addEventListener(type, () => this.reportSoon(), options);
  }

  get view() {
    return this.player.view;
  }

  /** @returns {Place} */
  get place() {
    return { step: this.player.playback.place + 1, vertex: this.player.detour };
  }

  /** @param {Header} [header] the latest from Python, which may bring the search that was asked for */
  refresh(header) {
    const { wanted } = this;
    this.header = header ?? this.header;
    if (header?.detour && wanted !== null && header.place?.vertex === wanted) {
      this.wanted = null;
      this.player.showDetour(wanted, header.detour);
    }
    if (header) this.keepPlace();
    this.player.refresh();
  }

  destroy() {
    clearTimeout(this.timer);
    memory.left.delete(this.header.id);
    memory.left.set(this.header.id, { ...this.place, tour: this.player.tourPlace });
    for (const id of [...memory.left.keys()].slice(0, -PLACES_KEPT)) memory.left.delete(id);
    this.player.destroy();
  }

  /** @param {number} vertex */
  fetchDetour(vertex) {
    this.wanted = vertex;
    this.reported = "";
    this.send({ place: { step: 1, vertex }, request: performance.now() });
  }

  reportSoon() {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      const { place } = this;
      if (!this.header.mark || this.wanted !== null || JSON.stringify(place) === this.reported) return;
      this.reported = JSON.stringify(place);
      this.keepPlace();
      this.send({ place });
    }, REPORT_DELAY_MS);
  }

  keepPlace() {
    const { mark, view } = this.header;
    if (!mark) return;
    const { step, vertex } = this.place;
    const address = { ...mark.address };
    delete address.vertex;
    delete address.step;
    if (vertex !== null) address.vertex = String(vertex);
    address.step = String(step);
    const views = { ...mark.place.views };
    if (view) views[view] = { ...views[view], step, vertex };
    keepMark({ ...mark, address, place: { ...mark.place, views } });
  }
}
