// The editor inside Streamlit. It keeps each edit in the browser itself, so that none is lost while the server is away.

import { Editor } from "../editor/editor.js";
import { keepDrawing } from "./storage.js";

/** @import { State } from "../editor/draft.js" */

/**
 * @typedef {object} Body
 * @property {import("../types.js").Drawing} drawing
 * @property {State} state
 * @property {boolean} edited
 * @property {boolean} keeps whether it is worth keeping before its first edit
 * @property {State | null} before the edited drawing that this one replaced
 */

/** @type {(parent: ShadowRoot, body: Body, send: import("./component.js").Send) => Editor} */
export function hostedEditor(parent, body, send) {
  const { edited, before } = body;
  if (body.keeps) keepDrawing({ state: body.state, edited, before });
  return new Editor(parent, body, (state) => send({ state, kept: keepDrawing({ state, edited: true, before }) }));
}
