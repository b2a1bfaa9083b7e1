// The entry point of the component that shows nothing (ui/parts/errand.py). Its data is a line of JSON, then a file.

import { download } from "../dom.js";
import { keep } from "./keeper.js";
import { keepMark } from "./storage.js";

/** @import { Call } from "./component.js" */

/** @param {Call} call */
export function run({ data, setTriggerValue }) {
  const split = data.indexOf(10);
  const { task, orders } = JSON.parse(new TextDecoder().decode(data.subarray(0, split)));
  /** @param {object} message */
  const send = (message) => setTriggerValue("message", message);
  if (task === "keep") keep(orders, send);
  if (task === "mark") keepMark(orders);
  if (task === "download") {
    downloadOnce(orders, data.slice(split + 1));
    send({ received: true });
  }
}

/** @type {(file: {id: number, name: string, type: string}, bytes: Uint8Array<ArrayBuffer>) => void} */
function downloadOnce({ id, name, type }, bytes) {
  /** @type {Set<number>} */
  const saved = Reflect.get(globalThis, "girthExplorerSaved") ?? new Set();
  Reflect.set(globalThis, "girthExplorerSaved", saved);
  if (saved.has(id)) return;
  saved.add(id);
  download(new Blob([bytes], { type }), name);
}
