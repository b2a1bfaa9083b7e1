// The entry point of the offline page.

import { defaultPreferences, Player } from "../player.js";

/** @param {string} id */
const embedded = (id) => JSON.parse(document.getElementById(id)?.textContent ?? "null");

/** @type {import("../types.js").Track[]} */
const detours = embedded("detours");

/** @type {Player} */
const player = new Player(/** @type {HTMLElement} */ (document.getElementById("player")), embedded("story"), {
  fillsPage: true,
  preferences: defaultPreferences(),
  fetchDetour(vertex) {
    if (detours[vertex]) player.showDetour(vertex, detours[vertex]);
    else
      player.tell(
        `To stay small, this page holds the searches of its first ${detours.length} vertices only. The app has them all.`,
      );
  },
});
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => player.refresh());
