// Finding a vertex by its name. It is also the keyboard's way to click one.

import { button, el, enable } from "../dom.js";

/** @import { Player } from "../player.js" */

const LISTED = 5;

/** @param {string} text without case and accents */
const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().trim();

export class Finder {
  /** @type {number[]} */
  matches = [];
  current = 0;

  /**
   * @param {Player} player
   * @param {() => void} done called before a vertex is shown
   */
  constructor(player, done) {
    this.player = player;
    this.done = done;
    this.id = `found-${Math.random().toString(36).slice(2)}`; // a page can hold several players
    this.input = el("input", {
      ...{ type: "text", placeholder: "Find a vertex", autocomplete: "off", autocapitalize: "off" },
      ...{ role: "combobox", "aria-label": "Find a vertex", "aria-controls": this.id, "aria-expanded": "false" },
      ...{ spellcheck: "false", "data-testid": "find" },
    });
    this.list = el("ul", { id: this.id, role: "listbox", "aria-label": "Vertices" });
    this.count = el("p", { role: "status", "data-testid": "find-count" });
    this.play = button("Play its search", () =>
      this.choose((vertex) => player.whenComplete(() => player.openSearch(vertex))),
    );
    this.results = el("div", { hidden: "" }, this.list, this.count, this.play);
    this.element = el("div", { class: "finder" }, this.input, this.results);
    this.input.addEventListener("focus", () => this.results.hidden && this.search());
    this.input.addEventListener("input", () => this.search());
  }

  fold() {
    this.results.hidden = true;
    this.input.setAttribute("aria-expanded", "false");
    this.input.removeAttribute("aria-activedescendant");
  }

  /** The very name comes first, then names that start with the text, then those that hold it. */
  search() {
    const { labels, own } = this.player.view.drawing;
    const text = folded(this.input.value);
    const names = labels.slice(0, own).map(folded);
    /** @param {number} v */
    const rank = (v) =>
      Number(labels[v] !== this.input.value) + Number(names[v] !== text) + Number(!names[v].startsWith(text));
    this.matches = [...names.keys()].filter((v) => names[v].includes(text)).sort((a, b) => rank(a) - rank(b));
    this.current = 0;
    this.render();
  }

  render() {
    const { matches, current, player } = this;
    const { labels, short } = player.view.drawing;
    const first = current - (current % LISTED);
    const options = matches.slice(first, first + LISTED).map((v, place) => {
      const attributes = { id: `${this.id}-${v}`, role: "option", title: labels[v] };
      const option = el("li", { ...attributes, "aria-selected": String(v === matches[current]) }, short[v]);
      option.addEventListener("click", () => {
        this.current = first + place;
        this.show();
      });
      return option;
    });
    this.list.replaceChildren(...options);
    this.list.hidden = !matches.length;
    const more = matches.length - first - options.length;
    this.count.textContent = more > 0 ? `and ${more.toLocaleString("en")} more` : "";
    if (!matches.length) this.count.textContent = "No name has that in it.";
    this.play.hidden = !player.story.searchable || player.view !== player.viewOf(null);
    enable(this.play, matches.length > 0);
    this.results.hidden = false;
    this.input.setAttribute("aria-expanded", String(matches.length > 0));
    this.input.setAttribute("aria-activedescendant", matches.length ? `${this.id}-${matches[current]}` : "");
  }

  /** @param {KeyboardEvent} event a key in the box */
  pressKey(event) {
    const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.isComposing || (!move && event.key !== "Enter")) return;
    event.preventDefault();
    if (!move) return this.show();
    this.current = Math.max(0, Math.min(this.matches.length - 1, this.current + move));
    this.render();
  }

  show() {
    this.choose((vertex) => {
      const { playback, preferences } = this.player;
      if (playback.playing) playback.toggle();
      if (preferences.table) this.player.flip("table");
      if (this.player.live) return this.player.live.click(vertex);
      this.player.view.pointOut(vertex);
      this.player.toolbar.updateSwitches();
    });
  }

  /** @param {(vertex: number) => void} action */
  choose(action) {
    if (!this.matches.length) return;
    this.done();
    this.player.element.focus({ preventScroll: true });
    action(this.matches[this.current]);
  }
}
