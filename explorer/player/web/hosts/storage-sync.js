// The browser's side of ui/browser_storage.py: it tells a new session what is stored, and stores what the session opens.

import { dropDrawing, forgetAll, forgetGraph, isBookmarked, keepGraph, keepBookmark, readStored } from "./storage.js";

/** @import { Bookmark, Stored, StoredGraph } from "./storage.js" */

/**
 * @typedef {object} SyncRequest what Python sends in each run of the page
 * @property {string} session
 * @property {boolean} wantsStored whether Python has yet to hear what is stored
 * @property {boolean} waitsForStored whether it shows nothing until then
 * @property {boolean} forgetAll whether this session began by forgetting everything
 * @property {string[]} forgottenGraphs the keys of the graphs that were forgotten one by one; it only grows
 * @property {number} drawingsUsed goes up when the drawing has become a graph, which is stored in its place
 * @property {string | null} refusedGraph the graph that Python knows could not be stored
 * @property {number} mostFromLinks
 * @property {StoredGraph | null} [graph]
 * @property {Bookmark} [bookmark]
 */

const REPEAT_MS = 2000;

/**
 * Global, because Streamlit may load this module again.
 * @type {{session: string, stored: Stored, drawingsUsed: number, graphsForgotten: number, timer: number,
 *   observer?: MutationObserver}}
 */
const state = Reflect.get(globalThis, "girthExplorerStorageSync") ?? {};
Reflect.set(globalThis, "girthExplorerStorageSync", state);

/**
 * @param {SyncRequest} request
 * @param {(message: object) => void} send
 */
export function syncStorage(request, send) {
  const { session, graph, bookmark } = request;
  const isNewSession = state.session !== session;
  if (isNewSession) {
    if (request.forgetAll) forgetAll();
    Object.assign(state, { session, stored: readStored(session), drawingsUsed: 0, graphsForgotten: 0 });
  }
  // Each is removed once only, since another tab may store the same graph again.
  for (const key of request.forgottenGraphs.slice(state.graphsForgotten)) forgetGraph(key);
  state.graphsForgotten = request.forgottenGraphs.length;

  clearInterval(state.timer);
  const { stored } = state;
  const hasAnything = stored.graphs.length > 0 || stored.tab || stored.drawing;
  if (request.wantsStored && (request.waitsForStored || hasAnything)) {
    repeatUntilAnswered(() => send({ session, stored }), { startNow: isNewSession });
  } else {
    if (graph && request.refusedGraph !== graph.key && !keepGraph(graph, request.mostFromLinks))
      repeatUntilAnswered(() => send({ session, refusedGraph: graph.key }), { startNow: true });
    if (bookmark && !isBookmarked(bookmark)) keepBookmark(bookmark);
  }
  if (request.drawingsUsed > state.drawingsUsed) dropDrawing();
  state.drawingsUsed = request.drawingsUsed;
  whenReconnected(() => send({ session }));
}

/**
 * Streamlit can drop a message that is sent during a rerun, so it is repeated until the next request comes.
 * @type {(sendMessage: () => void, options: {startNow: boolean}) => void}
 */
function repeatUntilAnswered(sendMessage, { startNow }) {
  if (startNow) sendMessage();
  state.timer = setInterval(sendMessage, REPEAT_MS);
}

/**
 * Streamlit reconnects without running the page, and the session may be gone: the next click would be lost.
 * @type {(act: () => void) => void}
 */
function whenReconnected(act) {
  const attribute = "data-test-connection-state";
  const app = document.querySelector(`[${attribute}]`);
  state.observer?.disconnect();
  state.observer = new MutationObserver(() => app?.getAttribute(attribute) === "CONNECTED" && act());
  if (app) state.observer.observe(app, { attributeFilter: [attribute] });
}
