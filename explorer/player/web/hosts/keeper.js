// The browser's side of ui/keeper.py: it tells a new session what is kept, and keeps what the session opens.

import { dropDrawing, forget, isMarked, keepGraph, keepMark, recall } from "./storage.js";

/** @import { KeptGraph, Mark, Recalled } from "./storage.js" */

/**
 * @typedef {object} Orders
 * @property {string} session
 * @property {boolean} asks whether Python has yet to hear what is kept
 * @property {boolean} waits whether it shows nothing until then
 * @property {boolean} forgets whether this session began by forgetting
 * @property {number} drawingsUsed goes up when the drawing has become a graph, which is kept in its place
 * @property {string | null} refused the graph that Python knows could not be kept
 * @property {number} most
 * @property {KeptGraph | null} [graph]
 * @property {Mark} [mark]
 */

const REPEAT_MS = 2000;

/**
 * @type {{session: string, recalled: Recalled, drawingsUsed: number, timer: number,
 *   observer?: MutationObserver}}
 */
const state = Reflect.get(globalThis, "girthExplorerKeeper") ?? {};
Reflect.set(globalThis, "girthExplorerKeeper", state);

/**
 * @param {Orders} orders
 * @param {(message: object) => void} send
 */
export function keep(orders, send) {
  const { session, graph, mark } = orders;
  const isNew = state.session !== session;
  if (isNew) {
    if (orders.forgets) forget();
    Object.assign(state, { session, recalled: recall(session), drawingsUsed: 0 });
  }
  clearInterval(state.timer);
  const { recalled } = state;
  if (orders.asks && (orders.waits || recalled.graphs.length || recalled.tab || recalled.drawing)) {
    insist(() => send({ session, recalled }), isNew);
  } else {
    if (graph && orders.refused !== graph.key && !keepGraph(graph, orders.most))
      insist(() => send({ session, refused: graph.key }), true);
    if (mark && !isMarked(mark)) keepMark(mark);
  }
  if (orders.drawingsUsed > state.drawingsUsed) dropDrawing();
  state.drawingsUsed = orders.drawingsUsed;
  whenReconnected(() => send({ session }));
}

/**
 * Streamlit can drop a message that is sent during a rerun, so it is repeated until new orders come.
 * @type {(tell: () => void, now: boolean) => void}
 */
function insist(tell, now) {
  if (now) tell();
  state.timer = setInterval(tell, REPEAT_MS);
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
