// The entry point of the offline page and of the site's pages.

import { button, el } from "../dom.js";
import { defaultPreferences, Player } from "../player.js";
import { PanelRow } from "./panels.js";
import { markDone, showProgress } from "./progress.js";

/** @import { Story, Track } from "../types.js" */

/** @param {string} id */
const embedded = (id) => JSON.parse(document.getElementById(id)?.textContent ?? "null");

/** @type {(parent: HTMLElement, story: Story) => Player} */
function startPlayer(parent, story) {
  /** @type {Track[]} */
  const detours = embedded("detours");
  /** @type {{lesson: string | null, samples: Record<string, string>} | null} */
  const site = embedded("site");
  let started = false;
  /** @type {Player} */
  const player = new Player(parent, story, {
    fillsPage: !document.getElementById("result"),
    preferences: { ...defaultPreferences(), predict: Boolean(story.track.frames[0].lesson) },
    openSample: site ? (name) => location.assign(site.samples[name]) : undefined,
    fetchDetour(vertex) {
      if (detours[vertex]) return player.showDetour(vertex, detours[vertex]);
      const held = `its first ${detours.length} vertices`;
      player.tell(`To stay small, this page holds the searches of ${held} only. The app has them all.`);
    },
    moved() {
      if (!started) return;
      writeAddress(player);
      if (site?.lesson && player.playback.place === player.playback.last) markDone(site.lesson);
    },
  });
  started = true;
  followAddress(player, detours);
  addEventListener("hashchange", () => followAddress(player, detours));
  return player;
}

/** @type {(player: Player, detours: Track[]) => void} */
function followAddress(player, detours) {
  const asked = new URLSearchParams(location.hash.slice(1));
  const [step, vertex] = ["step", "vertex"].map((name) => parseInt(asked.get(name) ?? ""));
  if (!(step > 0)) return;
  if (detours[vertex]) return player.showDetour(vertex, detours[vertex], step);
  if (player.detour !== null) player.leaveDetour();
  player.playback.go(step - 1);
}

let addressTimer = 0;

/** @param {Player} player */
function writeAddress({ detour, playback }) {
  if (location.protocol === "about:") return; // in a notebook's frame
  const hash = `#${detour === null ? "" : `vertex=${detour}&`}step=${playback.place + 1}`;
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
document.querySelector('a[href="#result"]')?.addEventListener("click", (event) => {
  event.preventDefault(); // in a notebook's frame, the link would load the notebook's own address
  result?.scrollIntoView();
});
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => parts.forEach((part) => part?.refresh()));
addEventListener("pageshow", showProgress);
