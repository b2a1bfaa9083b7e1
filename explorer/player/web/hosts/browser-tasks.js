// The entry point of the invisible component (ui/parts/browser_task.py). Its data is a line of JSON, then a file.

import { download } from "../dom.js";
import { syncStorage } from "./storage-sync.js";
import { keepBookmark } from "./storage.js";

/** @import { Call } from "./component.js" */

/** @param {Call} call */
export function run({ data, setTriggerValue }) {
  const split = data.indexOf(10);
  const { task, request } = JSON.parse(new TextDecoder().decode(data.subarray(0, split)));
  /** @param {object} message */
  const send = (message) => setTriggerValue("message", message);
  if (task === "sync-storage") syncStorage(request, send);
  if (task === "store-place") keepBookmark(request);
  if (task === "download") {
    downloadOnce(request, data.slice(split + 1));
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
