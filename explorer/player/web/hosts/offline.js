// The entry point of the offline page and of the site's pages.

import { button, el } from "../dom.js";
import { defaultPreferences, Player } from "../player.js";
import { PanelRow } from "./panels.js";
import { placeParameters } from "./place.js";
import { markDone, showProgress } from "./progress.js";

/** @import { Story, Track } from "../types.js" */

/** @param {string} id */
const embedded = (id) => JSON.parse(document.getElementById(id)?.textContent ?? "null");

/** @param {string} lesson */
const lessonPage = (lesson) => `lesson-${lesson}.html`;

/** @type {(parent: HTMLElement, story: Story) => Player} */
function startPlayer(parent, story) {
  /** @type {Track[]} */
  const searches = embedded("searches");
  /** @type {{samples: Record<string, string>} | null} */
  const site = embedded("site");
  let started = false;
  /** @type {Player} */
  const player = new Player(parent, story, {
    fillsPage: !document.querySelector("#result, #contents"),
    preferences: defaultPreferences(),
    openLesson: site ? (lesson) => location.assign(lessonPage(lesson)) : undefined,
    addressOf: site
      ? ({ to, name, step }) => `${to === "lesson" ? lessonPage(name) : site.samples[name]}#step=${step}`
      : undefined,
    finished: site ? markDone : undefined,
    openSample: site ? (name) => location.assign(site.samples[name]) : undefined,
    fetchSearch(vertex) {
      if (searches[vertex]) return player.showSearch(vertex, searches[vertex]);
      const nearest = nearestOf(story.drawing.at, vertex, searches.length);
      player.showSearch(nearest, searches[nearest], 1);
      player.tell(
        `To stay small, this page holds the searches of ${searches.length} vertices only; the app has them all. ` +
          `The nearest of them to ⟦${vertex}⟧ is ⟦${nearest}⟧. Press Play for its search.`,
      );
    },
    moved: () => started && writeAddress(player),
  });
  started = true;
  followAddress(player, searches, location.hash || (parent.dataset.start ?? ""));
  addEventListener("hashchange", () => followAddress(player, searches, location.hash));
  return player;
}

/** @type {(at: number[][], vertex: number, count: number) => number} among the first `count` vertices */
function nearestOf(at, vertex, count) {
  const gaps = at.slice(0, count).map(([x, y]) => Math.hypot(x - at[vertex][0], y - at[vertex][1]));
  return gaps.indexOf(Math.min(...gaps));
}

/** @type {(player: Player, searches: Track[], hash: string) => void} */
function followAddress(player, searches, hash) {
  const asked = new URLSearchParams(hash.slice(1));
  if (asked.get("view") === "live") return player.experiment(asked.get("pins") ?? "");
  const [step, vertex] = ["step", "vertex"].map((name) => parseInt(asked.get(name) ?? ""));
  if (!(step > 0)) return;
  if (searches[vertex]) return player.showSearch(vertex, searches[vertex], step);
  if (player.searchedFrom !== null) player.leaveSearch();
  player.backToTour(() => player.playback.go(step - 1));
}

let addressTimer = 0;

/** @param {Player} player */
function writeAddress({ place }) {
  if (location.protocol === "about:") return; // in a notebook's frame
  const hash = `#${new URLSearchParams(placeParameters(place))}`;
  clearTimeout(addressTimer); // Safari refuses over a hundred changes in quick succession
  addressTimer = setTimeout(() => history.replaceState(null, "", hash), 100);
}

/** @type {(parent: HTMLElement, drawing: Story["drawing"], data: {labels: string[], shown: any[]}) => PanelRow} */
function startComparison(parent, drawing, { labels, shown }) {
  const row = new PanelRow(parent, { drawing, ...shown[0] }, null);
  /** @param {number} chosen */
  const choose = (chosen) => {
    row.show({ drawing, ...shown[chosen] });
    buttons.forEach((each, place) => each.setAttribute("aria-pressed", String(place === chosen)));
  };
  const buttons = labels.map((label, place) =>
    button(el("span", {}, ...row.view.markup.nodes(label)), () => choose(place)),
  );
  if (labels.length)
    row.element.append(el("div", { class: "pairs" }, "The worst pairs, with their stretch:", ...buttons));
  choose(0);
  return row;
}

const [stage, result] = ["player", "result"].map((id) => document.getElementById(id));
const story = embedded("story");
const parts = [
  stage && startPlayer(stage, story),
  result && startComparison(result, story.drawing, embedded("comparison")),
];
for (const link of document.querySelectorAll('nav a[href^="#"]')) {
  link.addEventListener("click", (event) => {
    event.preventDefault(); // in a notebook's frame, the link would load the notebook's own address
    document.querySelector(link.getAttribute("href") ?? "")?.scrollIntoView();
  });
}
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => parts.forEach((part) => part?.refresh()));
addEventListener("pageshow", showProgress);
