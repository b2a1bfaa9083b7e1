// The entry point inside Streamlit, which calls `mount` again on every change of data or theme.
// The data is two lines of JSON: a small header, and a body that is parsed only when the header's id is new.

import { Editor } from "./editor.js";
import { PanelRow } from "./panels.js";
import { defaultPreferences, Player } from "./player.js";

/** @import { Place, Track } from "./types.js" */

/**
 * @typedef {object} Header
 * @property {"player" | "panels" | "editor"} mode
 * @property {string} id
 * @property {string} graph the same for all views of one graph in one layout
 * @property {boolean} [fillsPage]
 * @property {boolean} [picks] whether clicks on vertices are wanted
 * @property {boolean} [predict] whether to start with questions on, whatever the viewer chose before
 * @property {Place} [place]
 * @property {Record<string, string>} [address] the parameters of a link to this run; none if it cannot have one
 * @property {Track | null} [detour] the search from `place.vertex`
 */

/** @typedef {{data: Uint8Array, parentElement: ShadowRoot, setTriggerValue: (name: string, value: unknown) => void}} Call */
/** @typedef {{header: Header, part: Player | PanelRow | Editor, send: (message: object) => void, wanted: number | null, timer: number}} Mounted */

const REPORT_DELAY_MS = 300;
const page = /** @type {any} */ (globalThis);

/**
 * What outlives a mount: Streamlit unmounts a component whenever the page changes.
 * @type {{preferences: import("./player.js").Preferences, mounted: WeakMap<ShadowRoot, Mounted>, tour: {id: string, place: number}}}
 */
const memory = page.girthExplorer ?? {
  preferences: defaultPreferences(),
  mounted: new WeakMap(),
  tour: { id: "", place: 0 },
};
page.girthExplorer = memory;

/** @param {Call} call */
export function mount({ data, parentElement, setTriggerValue }) {
  const decoder = new TextDecoder();
  const split = data.indexOf(10);
  /** @type {Header} */
  const header = JSON.parse(decoder.decode(data.subarray(0, split)));
  let mounted = memory.mounted.get(parentElement);
  if (mounted?.header.id !== header.id) {
    const body = JSON.parse(decoder.decode(data.subarray(split)));
    const old = mounted?.header.graph === header.graph ? mounted.part : null;
    if (mounted && old instanceof PanelRow && old.views.length === body.panels.length) {
      mounted.header = header;
      old.show(body);
    } else {
      unmount(parentElement);
      mounted = build(parentElement, header, body);
      if (old?.view.chosenCamera) mounted.part.view.look(old.view.chosenCamera);
      memory.mounted.set(parentElement, mounted);
    }
  }
  mounted.send = (message) => setTriggerValue("message", { id: header.id, ...message });
  const { part, wanted } = mounted;
  if (part instanceof Player && header.detour && wanted !== null && header.place?.vertex === wanted) {
    mounted.wanted = null;
    part.showDetour(wanted, header.detour);
  }
  part.refresh();
  return () => unmount(parentElement);
}

/** @param {ShadowRoot} parent */
function unmount(parent) {
  const mounted = memory.mounted.get(parent);
  clearTimeout(mounted?.timer);
  mounted?.part.destroy();
  memory.mounted.delete(parent);
}

/** @type {(parent: ShadowRoot, header: Header, body: any) => Mounted} */
function build(parent, header, body) {
  const mounted = /** @type {Mounted} */ ({ header, wanted: null, timer: 0 });
  if (header.mode === "editor") mounted.part = new Editor(parent, body, (state) => mounted.send({ state }));
  else if (header.mode === "panels") mounted.part = new PanelRow(parent, body, header.picks ? picker(mounted) : null);
  else mounted.part = buildPlayer(parent, header, body, mounted);
  return mounted;
}

/**
 * Streamlit can drop a message that is sent during a rerun, so each repeats the clicks before it, with their times.
 * @param {Mounted} mounted
 */
function picker(mounted) {
  /** @type {number[][]} */
  const picks = [];
  return (/** @type {number} */ vertex) => {
    picks.push([performance.now(), vertex]);
    mounted.send({ graph: mounted.header.graph, picks: picks.slice(-20) });
  };
}

/** @type {(parent: ShadowRoot, header: Header, story: import("./types.js").Story, mounted: Mounted) => Player} */
function buildPlayer(parent, { id, place, address, detour, fillsPage = false, predict }, story, mounted) {
  let reported = JSON.stringify(place);
  let requests = 0;
  const tourPlace = memory.tour.id === id ? memory.tour.place : 0;
  const player = new Player(parent, story, {
    fillsPage,
    preferences: predict ? { ...defaultPreferences(), predict } : memory.preferences,
    dragged: (positions) => mounted.send({ positions }),
    fetchDetour(vertex) {
      clearTimeout(mounted.timer);
      if (player.detour === null) memory.tour = { id, place: player.playback.place };
      mounted.wanted = vertex;
      reported = "";
      mounted.send({ place: { step: 1, vertex }, request: `${Date.now()}.${++requests}` });
    },
    moved(now) {
      clearTimeout(mounted.timer);
      if (!address || mounted.wanted !== null) return;
      mounted.timer = setTimeout(() => {
        writeAddress(address, now);
        if (JSON.stringify(now) !== reported) mounted.send({ place: now });
        reported = JSON.stringify(now);
      }, REPORT_DELAY_MS);
    },
  });
  if (place && place.vertex !== null && detour) {
    player.playback.go(tourPlace);
    player.showDetour(place.vertex, detour, place.step);
  } else player.playback.go((place?.step ?? 1) - 1);
  // After a choice made with the mouse, the arrow keys should drive the player and not go on choosing.
  if (fillsPage && document.activeElement?.matches("[type=radio]:not(:focus-visible)"))
    player.element.focus({ preventScroll: true });
  if (address) writeAddress(address, { step: player.playback.place + 1, vertex: player.detour });
  return player;
}

/** @type {(address: Record<string, string>, place: Place) => void} */
function writeAddress(address, { step, vertex }) {
  const parameters = new URLSearchParams(address);
  if (parameters.size) {
    parameters.set("step", String(step));
    if (vertex === null) parameters.delete("vertex");
    else parameters.set("vertex", String(vertex));
  }
  history.replaceState(history.state, "", location.pathname + (parameters.size ? `?${parameters}` : ""));
}
