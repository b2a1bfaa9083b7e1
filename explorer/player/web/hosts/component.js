// The entry point inside Streamlit, which calls `mount` again on every change of data or theme.
// The data is two lines of JSON: a small header, and a body that is parsed only when the header's id is new.

import { hostedEditor } from "./hosted-editor.js";
import { HostedPlayer } from "./hosted-player.js";
import { PanelRow } from "./panels.js";

/** @import { Editor } from "../editor/editor.js" */
/** @import { Place, Track } from "../types.js" */

/**
 * @typedef {object} Header
 * @property {"player" | "panels" | "editor"} mode
 * @property {string} id
 * @property {string} graph the same for all views of one graph in one layout
 * @property {string} [run] the same for a story that is pending and for the one that completes it
 * @property {boolean} [fillsPage]
 * @property {boolean} [picks] whether clicks on vertices are wanted
 * @property {import("../controls/short-cycles.js").CycleOverview} [shortCycles] once they have been found
 * @property {Place} [place]
 * @property {import("./storage.js").Bookmark} [bookmark] the link to this run and the place to keep; none if it has neither
 * @property {string | null} [view] which of the bookmark's views the player shows
 * @property {Track | null} [search] the search from `place.vertex`
 */

/** @typedef {(message: object) => void} Send */
/** @typedef {{data: Uint8Array, parentElement: ShadowRoot, setTriggerValue: (name: string, value: unknown) => void}} Call */
/** @typedef {{header: Header, part: HostedPlayer | PanelRow | Editor, resizer: ResizeObserver}} Mounted */
/** @typedef {ShadowRoot & {mounted?: Mounted, send?: Send}} Root */

/** @param {Call} call */
export function mount({ data, parentElement, setTriggerValue }) {
  /** @type {Root} */
  const root = parentElement;
  const decoder = new TextDecoder();
  const split = data.indexOf(10);
  /** @type {Header} */
  const header = JSON.parse(decoder.decode(data.subarray(0, split)));
  root.send = (message) => setTriggerValue("message", { id: header.id, ...message });
  if (root.mounted?.header.id !== header.id) show(root, header, JSON.parse(decoder.decode(data.subarray(split))));
  root.mounted?.part.refresh(header);
  return () => unmount(root);
}

/** @type {(root: Root, header: Header, body: any) => void} */
function show(root, header, body) {
  const { mounted } = root;
  const old = mounted?.header.graph === header.graph ? mounted.part : null;
  if (mounted && old instanceof PanelRow && old.views.length === body.panels.length) {
    mounted.header = header;
    return old.show(body);
  }
  if (mounted && old instanceof HostedPlayer && old.awaits(header)) {
    mounted.header = header;
    return old.complete(header, body);
  }
  unmount(root);
  const part = build(root, header, body, (message) => root.send?.(message));
  if (old?.view.chosenCamera) part.view.look(old.view.chosenCamera);
  // What is above the component comes and goes, and with it the room that is left on the first screen.
  const resizer = new ResizeObserver(() => requestAnimationFrame(() => root.mounted?.part.refresh()));
  resizer.observe(root.host.closest("[data-testid=stMainBlockContainer]") ?? root.host);
  root.mounted = { header, part, resizer };
}

/** @type {(root: Root, header: Header, body: any, send: Send) => Mounted["part"]} */
function build(root, header, body, send) {
  if (header.mode === "editor") return hostedEditor(root, body, send);
  if (header.mode === "player") return new HostedPlayer(root, body, header, send);
  // Streamlit can drop a message that is sent during a rerun, so each repeats the clicks before it, with their times.
  /** @type {number[][]} */
  const picks = [];
  /** @param {number} vertex */
  const pick = (vertex) => {
    picks.push([performance.now(), vertex]);
    send({ graph: header.graph, picks: picks.slice(-20) });
  };
  return new PanelRow(root, body, header.picks ? pick : null);
}

/** @param {Root} root */
function unmount(root) {
  root.mounted?.resizer.disconnect();
  root.mounted?.part.destroy();
  delete root.mounted;
}
