// What the app keeps in the browser. All tabs share the graphs, in localStorage, each with its last place. Each tab
// also has its own place and drawing, in sessionStorage, so that a reload never brings another tab's.
//
// Since version 2, an entry's name holds the app's base path, so that two apps on one host do not mix. Version 1 did
// not say which app wrote an entry. So every app reads those where it has none of its own, and they stay in place.

const VERSION_1_PREFIX = "girth-explorer:kept:";
const COOKIE = "girth-explorer-keeps";
const COOKIE_SECONDS = 400 * 24 * 3600;

/**
 * @typedef {object} StoredGraph
 * @property {string} key its fingerprint
 * @property {string} title
 * @property {string} packed
 * @property {boolean} [fromLink] whether it has only ever come in a link. Version 1 did not say, so its graphs all stay.
 */

/** @typedef {"localStorage" | "sessionStorage"} Where */

/**
 * @typedef {object} Bookmark where the visitor is
 * @property {Record<string, string> | null} address the parameters of a link to it; null leaves the address alone
 * @property {string} session
 * @property {number} revision changes when another graph is opened
 * @property {string | null} key of the graph, unless that is a sample
 * @property {{views: Record<string, object>}} place
 */

/**
 * @typedef {object} Stored
 * @property {object[]} graphs the latest first, each with its place
 * @property {Bookmark | null} tab where this tab was, unless another address has been opened in it since
 * @property {string | null} last the key of the graph that was last on show in any tab
 * @property {object | null} drawing
 * @property {Record<string, string>} address
 */

/** Each component has its own copy of this module, so what they share is global. */
const tab = Reflect.get(globalThis, "girthExplorerTab") ?? { revision: null };
Reflect.set(globalThis, "girthExplorerTab", tab);

/** @type {(session: string) => Stored} what sessions before this one have left */
export function readStored(session) {
  const graphs = graphKeys().map((key) => ({
    ...read("localStorage", `graph:${key}`),
    place: read("localStorage", `place:${key}`),
  }));
  const bookmark = read("sessionStorage", "mark");
  const resumes = tab.revision !== null || bookmark?.href === location.href;
  return {
    graphs,
    tab: resumes && bookmark?.session !== session ? bookmark : null,
    last: read("localStorage", "last") || null,
    drawing: (read("sessionStorage", "drawing") ?? read("localStorage", "drawing")) || null,
    address: Object.fromEntries(new URLSearchParams(location.search)),
  };
}

/**
 * Store a graph. Only graphs from links are ever removed for it: an upload or a drawing may be the only copy.
 * @param {StoredGraph} graph
 * @param {number} mostFromLinks
 * @returns {boolean} whether it is stored
 */
export function keepGraph(graph, mostFromLinks) {
  /** @type {StoredGraph | null} */
  const earlier = read("localStorage", `graph:${graph.key}`);
  const fromLink = Boolean(graph.fromLink && (earlier === null || earlier.fromLink));
  const isUnchanged = earlier?.packed === graph.packed && Boolean(earlier.fromLink) === fromLink;
  if (!isUnchanged && !write("localStorage", `graph:${graph.key}`, { ...graph, fromLink })) return false;
  write("localStorage", `used:${graph.key}`, Date.now());
  if (fromLink && !isUnchanged) {
    const others = graphKeys().filter((key) => key !== graph.key && read("localStorage", `graph:${key}`)?.fromLink);
    others.slice(mostFromLinks - 1).forEach(forgetGraph);
  }
  return true;
}

/** @param {string} key */
export function forgetGraph(key) {
  for (const part of ["graph", "place", "used"]) write("localStorage", `${part}:${key}`, null);
}

/**
 * Write the address, and keep the place that it stands for.
 * @param {Bookmark} bookmark
 */
export function keepBookmark({ address, ...bookmark }) {
  if (address) {
    const query = new URLSearchParams(address).toString();
    const wanted = location.pathname + (query ? `?${query}` : "");
    if (wanted !== location.pathname + location.search) history.replaceState(history.state, "", wanted);
  }
  tab.revision = bookmark.revision;
  if (write("sessionStorage", "mark", { ...bookmark, href: location.href })) setCookie(COOKIE_SECONDS);
  write("localStorage", "last", bookmark.key ?? false);
  if (bookmark.key && graphKeys().includes(bookmark.key))
    write("localStorage", `place:${bookmark.key}`, bookmark.place);
}

/** @type {(bookmark: Bookmark) => boolean} whether the place of this graph has been kept since it was opened */
export const isBookmarked = (bookmark) => tab.revision === bookmark.revision;

/** @type {(drawing: object) => boolean} whether it is kept */
export function keepDrawing(drawing) {
  if (!write("sessionStorage", "drawing", drawing)) write("sessionStorage", "drawing", null);
  return write("localStorage", "drawing", drawing);
}

/** Remove this tab's drawing. Another tab's stays. */
export function dropDrawing() {
  const [ours, latest] = [read("sessionStorage", "drawing"), read("localStorage", "drawing")];
  if (JSON.stringify(ours) === JSON.stringify(latest)) write("localStorage", "drawing", false);
  write("sessionStorage", "drawing", false);
}

export function forgetAll() {
  for (const where of /** @type {Where[]} */ (["localStorage", "sessionStorage"]))
    for (const name of names(where)) write(where, name, null);
  setCookie(0);
}

/** @type {(seconds: number) => void} The cookie holds nothing: it tells the server that it is worth asking. */
function setCookie(seconds) {
  document.cookie = `${COOKIE}=1; Max-Age=${seconds}; Path=${basePath()}; SameSite=Lax`;
}

/** @returns {string[]} of the kept graphs, the one last used first */
function graphKeys() {
  const found = names("localStorage").filter((name) => name.startsWith("graph:"));
  /** @param {string} key */
  const used = (key) => Number(read("localStorage", `used:${key}`));
  return found.map((name) => name.slice("graph:".length)).sort((a, b) => used(b) - used(a));
}

/** @returns {string} such as "/" or "/cs101/girth". ui/parts/browser_task.py sets it. */
const basePath = () => Reflect.get(globalThis, "girthExplorerBasePath") ?? "/";

const prefix = () => `girth-explorer:2:${basePath()}:`;

// Storage that is turned off throws as soon as it is touched, and storage that is full when it is written to.

/** @type {(where: Where) => string[]} of this app's entries and those of version 1, without their prefixes */
function names(where) {
  try {
    const all = Object.keys(window[where]);
    const found = [prefix(), VERSION_1_PREFIX].flatMap((start) =>
      all.filter((name) => name.startsWith(start)).map((name) => name.slice(start.length)),
    );
    return [...new Set(found)];
  } catch {
    return [];
  }
}

/** @type {(where: Where, name: string) => any} null if it is missing or damaged */
function read(where, name) {
  try {
    const text = window[where].getItem(prefix() + name) ?? window[where].getItem(VERSION_1_PREFIX + name);
    return JSON.parse(text ?? "null");
  } catch {
    return null;
  }
}

/**
 * null removes the entry, in both versions. To say "none" for this app alone, write false.
 * @type {(where: Where, name: string, value: unknown) => boolean} whether it was written
 */
function write(where, name, value) {
  try {
    if (value === null) {
      window[where].removeItem(prefix() + name);
      window[where].removeItem(VERSION_1_PREFIX + name);
    } else {
      window[where].setItem(prefix() + name, JSON.stringify(value));
    }
    return true;
  } catch {
    return false;
  }
}
