// The keyboard. It works without a click into the player first, but never takes a key from another control.
// Of several players on a page, the one with the focus gets the keys, or else the first that is in view.

/** @import { Player } from "../player.js" */

/** @typedef {[keys: string[], shown: string, purpose: string, action: (player: Player, key: string) => void]} Key */

/** @type {Key[]} these move through the tour, so they leave the live view for it */
const TOUR_KEYS = [
  [[" "], "Space", "play or pause", ({ playback }) => playback.toggle()],
  [["ArrowRight", "PageDown"], "→, PageDown", "step", ({ playback }) => playback.next()],
  [["ArrowLeft", "PageUp"], "←, PageUp", "step back", ({ playback }) => playback.back()],
  [["Shift+ArrowRight", "]"], "Shift+→", "next chapter", ({ playback }) => playback.nextChapter()],
  [["Shift+ArrowLeft", "["], "Shift+←", "previous chapter", ({ playback }) => playback.previousChapter()],
  [
    ["Home", "End"],
    "Home, End",
    "first or last step",
    ({ playback }, key) => playback.go(key === "End" ? Infinity : 0),
  ],
  [["p", "c"], "P, C", "next pruning or cycle", ({ playback }, key) => playback.jump(key === "p" ? "pruned" : "cycle")],
];

/** @type {Key[]} */
const KEYS = [
  ...TOUR_KEYS,
  [
    ["1", "2", "3", "4"],
    "1 to 4",
    "answer a question",
    ({ lesson, playback }, key) => (lesson ?? playback).answer(Number(key) - 1),
  ],
  [
    ["e"],
    "E",
    "try it yourself, or back",
    (player) => (player.experimenting ? player.backToTour() : player.experiment()),
  ],
  [["q"], "Q", "predict mode", (player) => player.flip("predict")],
  [["l"], "L", "rings layout", (player) => player.flip("rings")],
  [["t"], "T", "sets as a table", (player) => player.flip("table")],
  [["/"], "/", "find a vertex", ({ toolbar }) => toolbar.find()],
  [["o"], "O", "only what is on cycles", ({ toolbar }) => toolbar.flipCycles()],
  [["f"], "F", "present", (player) => player.present(!player.presenting)],
  [["+", "=", "-"], "+, −", "zoom", ({ view }, key) => view.zoom(key === "-" ? 1 / 1.4 : 1.4)],
  [
    ["z", "0"],
    "Z, 0",
    "follow the action, or fit",
    ({ view }, key) => (key === "z" ? view.zoomToMarks() : view.fitWhole()),
  ],
  [
    ["w", "a", "s", "d"],
    "W A S D",
    "pan",
    ({ view }, key) => view.pan({ a: -60, d: 60 }[key] ?? 0, { w: -60, s: 60 }[key] ?? 0),
  ],
  [["Escape"], "Esc", "close, or back to the tour", (player) => player.escape()],
];

export const KEY_HELP = KEYS.map(([, shown, purpose]) => [shown, purpose]);

const TYPING = "input:not([type=range], [type=checkbox]), textarea, select, [contenteditable=true]";
const OPEN = "[role=dialog], [role=dialog] *, [role=listbox] *, [role=menu] *, [role=combobox][aria-expanded=true]";
const STEERED = "input, textarea, select, canvas, [role=slider], [role=tab], [role=radio], [role=grid] *";
const OTHERS = ".explorer:is(.player, .editor)";
const SLIDING = /^(Shift\+)?Arrow|^Home$|^End$/;
const SCROLLING = ["PageDown", "PageUp", "Home", "End", " "];

/**
 * Whether a control outside the player needs this key. A clicker must work whatever was last clicked.
 * @type {(target: Element, key: string) => boolean}
 */
function usesKey(target, key) {
  if (!(target instanceof Element)) return false;
  if (target.matches(OPEN)) return true;
  if (key.startsWith("Page")) return target.matches("textarea, canvas");
  return target.matches(STEERED) || (key === " " && target.matches("button, summary"));
}

/**
 * @param {Player} player
 * @param {KeyboardEvent} event
 */
export function pressKey(player, event) {
  const path = event.composedPath();
  const target = /** @type {Element} */ (path[0]);
  const inside = path.includes(player.element);
  const letter = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  const key = event.shiftKey && letter.startsWith("Arrow") ? `Shift+${letter}` : letter;
  if (event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented) return;
  if (!inside && path.some((part) => part instanceof Element && part.matches(OTHERS))) return;
  if (inside) {
    if (target === player.toolbar.finder.input) player.toolbar.finder.pressKey(event);
    if (target.matches(TYPING) && key !== "Escape" && !(player.presenting && key.startsWith("Page")))
      return event.stopPropagation();
    if (key === " " && target.matches("button, summary, [type=checkbox]")) return;
    // The timeline steps as the keys do. Any other slider keeps them, and so does the live view's picture.
    const steered = target.matches(
      "[type=range]:not([data-testid=timeline]), [role=application], [role=application] *",
    );
    if (steered && SLIDING.test(key)) return;
  } else if (!player.presenting) {
    const { top, bottom, height } = player.element.getBoundingClientRect();
    if (usesKey(target, key) || !height || top < -height / 3 || bottom > innerHeight + height / 3) return;
    if (SCROLLING.includes(key) && !player.host.fillsPage) return;
  }
  const found = KEYS.find(([keys]) => keys.includes(key));
  if (!found) return;
  event.preventDefault();
  event.stopPropagation(); // Streamlit would take C to clear its caches
  const action = () => found[3](player, key);
  if (player.experimenting && TOUR_KEYS.includes(found)) player.backToTour(action);
  else action();
}
