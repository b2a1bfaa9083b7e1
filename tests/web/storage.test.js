// What the app keeps in the browser, against a stand-in for Storage that can be full.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { beforeEach, test } from "node:test";

import * as storage from "../../explorer/player/web/hosts/storage.js";

const VERSION_1 = JSON.parse(readFileSync(new URL("../released/records/storage-v1.json", import.meta.url), "utf-8"));
const MOST_FROM_LINKS = 5;

class FakeStorage {
  #room;

  constructor(entries = {}, room = Infinity) {
    Object.assign(this, entries);
    this.#room = room;
  }

  getItem(name) {
    return this[name] ?? null;
  }

  setItem(name, value) {
    if (JSON.stringify({ ...this, [name]: value }).length > this.#room) throw new Error("QuotaExceededError");
    this[name] = value;
  }

  removeItem(name) {
    delete this[name];
  }
}

let now = 2e12;
Date.now = () => now++;

beforeEach(() => {
  globalThis.window = { localStorage: new FakeStorage(), sessionStorage: new FakeStorage() };
  globalThis.location = new URL(VERSION_1.address);
  globalThis.document = {};
  enterApp("/");
});

const enterApp = (basePath) => (globalThis.girthExplorerBasePath = basePath);
const keep = (key, more = {}) => storage.keepGraph({ key, title: key, packed: key, ...more }, MOST_FROM_LINKS);
const stored = () => storage.readStored("a new session");
const titles = () => stored().graphs.map((graph) => graph.title);

function openSixLinks() {
  for (const key of "123456") keep(key, { fromLink: true });
}

function putBackVersion1() {
  window.localStorage = new FakeStorage(VERSION_1.local);
  window.sessionStorage = new FakeStorage(VERSION_1.session);
}

test("links push out only other links", () => {
  keep("upload");
  openSixLinks();
  assert.deepEqual(titles(), [..."65432", "upload"]);
});

test("a graph that was ever uploaded is not treated as a link's", () => {
  for (const fromLink of [false, true]) keep("upload, then link", { fromLink });
  for (const fromLink of [true, false]) keep("link, then upload", { fromLink });
  openSixLinks();
  assert.deepEqual(titles().slice(5), ["link, then upload", "upload, then link"]);
});

test("no upload is removed for another, even when storage is full", () => {
  window.localStorage = new FakeStorage({}, 3000);
  for (const key of "abcdefg") assert.ok(keep(key));
  assert.equal(keep("large", { packed: "x".repeat(2500) }), false);
  assert.deepEqual(titles(), [..."gfedcba"]);
});

test("apps under different base paths neither see nor forget each other's work", () => {
  enterApp("/course");
  keep("mine");
  storage.keepDrawing({ state: 1 });
  for (const other of ["/", "/course/two", "/course2"]) {
    enterApp(other);
    assert.deepEqual([titles(), stored().drawing], [[], null]);
    storage.forgetAll();
  }
  enterApp("/course");
  assert.deepEqual([titles(), stored().drawing], [["mine"], { state: 1 }]);
});

test("what version 1 stored opens whole in every app, whatever another app has done since", () => {
  putBackVersion1();
  const local = (name) => JSON.parse(VERSION_1.local[`girth-explorer:kept:${name}`]);
  const last = local("last");
  for (const basePath of ["/", "/course"]) {
    enterApp(basePath);
    const { graphs, ...rest } = stored();
    assert.deepEqual(titles(), ["roads.csv", "Łódź.txt"]);
    for (const graph of graphs)
      assert.deepEqual(graph, { ...local(`graph:${graph.key}`), place: local(`place:${graph.key}`) });
    assert.deepEqual([rest.last, rest.tab.key, rest.drawing], [last, last, local("drawing")]);

    storage.keepBookmark({ address: null, session: "later", revision: 1, key: last, place: { views: {} } });
    storage.keepBookmark({ address: null, session: "later", revision: 2, key: null, place: { views: {} } });
    storage.dropDrawing();
    openSixLinks();
    assert.deepEqual([titles().length, stored().last, stored().drawing], [7, null, null]);
  }
});

test("forgetting removes what version 1 stored too", () => {
  putBackVersion1();
  storage.forgetGraph(stored().last);
  assert.deepEqual(titles(), ["Łódź.txt"]);
  storage.forgetAll();
  assert.deepEqual([...Object.keys(window.localStorage), ...Object.keys(window.sessionStorage)], []);
});
