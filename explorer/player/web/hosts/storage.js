// What the app keeps in the browser. All tabs share the graphs, in localStorage, each with its last place. Each tab
// also has its own place and drawing, in sessionStorage, so that a reload never brings another tab's.

const PREFIX = "girth-explorer:kept:";
const COOKIE = "girth-explorer-keeps";
const COOKIE_SECONDS = 400 * 24 * 3600;

/** @typedef {{key: string, title: string, packed: string}} KeptGraph */
/** @typedef {"localStorage" | "sessionStorage"} Where */

/**
 * @typedef {object} Mark where the visitor is
 * @property {Record<string, string> | null} address the parameters of a link to it; null leaves the address alone
 * @property {string} session
 * @property {number} revision changes when another graph is opened
 * @property {string | null} key of the graph, unless that is a sample
 * @property {{views: Record<string, object>}} place
 */

/**
 * @typedef {object} Recalled
 * @property {object[]} graphs the latest first, each with its place
 * @property {Mark | null} tab where this tab was, unless another address has been opened in it since
 * @property {string | null} last the key of the graph that was last on show in any tab
 * @property {object | null} drawing
 * @property {Record<string, string>} address
 */

/** Each component has its own copy of this module, so what they share is global. */
const tab = Reflect.get(globalThis, "girthExplorerTab") ?? { revision: null };
Reflect.set(globalThis, "girthExplorerTab", tab);

/** @type {(session: string) => Recalled} what sessions before this one have left */
export function recall(session) {
  const graphs = keys().map((key) => ({ ...read("localStorage", `graph:${key}`), place: read("localStorage", `place:${key}`) })); // prettier-ignore
  const mark = read("sessionStorage", "mark");
  const resumes = tab.revision !== null || mark?.href === location.href;
  return {
    graphs,
    tab: resumes && mark?.session !== session ? mark : null,
    last: read("localStorage", "last"),
    drawing: (read("sessionStorage", "drawing") ?? read("localStorage", "drawing")) || null,
    address: Object.fromEntries(new URLSearchParams(location.search)),
  };
}

/**
 * The graphs that were used longest ago make room, but only if that is enough.
 * @param {KeptGraph} graph
 * @param {number} most how many graphs are kept
 * @returns {boolean} whether it is kept
 */
export function keepGraph(graph, most) {
  const name = `graph:${graph.key}`;
  const others = keys().filter((key) => key !== graph.key);
  /** @type {[string, unknown][]} */
  const removed = [];
  const removeOldest = () => {
    const key = others.pop();
    for (const part of ["graph", "place", "used"]) {
      removed.push([`${part}:${key}`, read("localStorage", `${part}:${key}`)]);
      write("localStorage", `${part}:${key}`, null);
    }
  };
  while (others.length >= most) removeOldest();
  let kept = read("localStorage", name)?.packed === graph.packed || write("localStorage", name, graph);
  while (!kept && others.length) {
    removeOldest();
    kept = write("localStorage", name, graph);
  }
  if (kept) write("localStorage", `used:${graph.key}`, Date.now());
  else for (const [each, value] of removed) write("localStorage", each, value);
  return kept;
}

/**
 * Write the address, and keep the place that it stands for.
 * @param {Mark} mark
 */
export function keepMark({ address, ...mark }) {
  if (address) {
    const query = new URLSearchParams(address).toString();
    const wanted = location.pathname + (query ? `?${query}` : "");
    if (wanted !== location.pathname + location.search) history.replaceState(history.state, "", wanted);
  }
  tab.revision = mark.revision;
  if (write("sessionStorage", "mark", { ...mark, href: location.href })) setCookie(COOKIE_SECONDS);
  write("localStorage", "last", mark.key);
  if (mark.key && keys().includes(mark.key)) write("localStorage", `place:${mark.key}`, mark.place);
}

/** @type {(mark: Mark) => boolean} whether the place of this graph has been kept since it was opened */
export const isMarked = (mark) => tab.revision === mark.revision;

/** @type {(drawing: object) => boolean} whether it is kept */
export function keepDrawing(drawing) {
  if (!write("sessionStorage", "drawing", drawing)) write("sessionStorage", "drawing", null);
  return write("localStorage", "drawing", drawing);
}

/** Another tab's drawing stays. */
export function dropDrawing() {
  const [ours, latest] = [read("sessionStorage", "drawing"), read("localStorage", "drawing")];
  if (JSON.stringify(ours) === JSON.stringify(latest)) write("localStorage", "drawing", null);
  write("sessionStorage", "drawing", false);
}

export function forget() {
  for (const where of /** @type {Where[]} */ (["localStorage", "sessionStorage"]))
    for (const name of names(where)) write(where, name, null);
  setCookie(0);
}

/** @type {(seconds: number) => void} The cookie holds nothing: it tells the server that it is worth asking. */
function setCookie(seconds) {
  document.cookie = `${COOKIE}=1; Max-Age=${seconds}; Path=/; SameSite=Lax`;
}

/** @returns {string[]} of the kept graphs, the one last used first */
function keys() {
  const found = names("localStorage").filter((name) => name.startsWith("graph:"));
  /** @param {string} key */
  const used = (key) => Number(read("localStorage", `used:${key}`));
  return found.map((name) => name.slice("graph:".length)).sort((a, b) => used(b) - used(a));
}

// Storage that is turned off throws as soon as it is touched, and storage that is full when it is written to.

/** @type {(where: Where) => string[]} */
function names(where) {
  try {
    const ours = Object.keys(window[where]).filter((name) => name.startsWith(PREFIX));
    return ours.map((name) => name.slice(PREFIX.length));
  } catch {
    return [];
  }
}

/** @type {(where: Where, name: string) => any} null if it is missing or damaged */
function read(where, name) {
  try {
    return JSON.parse(window[where].getItem(PREFIX + name) ?? "null");
  } catch {
    return null;
  }
}

/** @type {(where: Where, name: string, value: unknown) => boolean} null removes it */
function write(where, name, value) {
  try {
    if (value === null) window[where].removeItem(PREFIX + name);
    else window[where].setItem(PREFIX + name, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
