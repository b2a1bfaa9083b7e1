// The first step on a visitor's own graph: its short cycles as a list, and each vertex shaded by its shortest.

import { button, download, el } from "../dom.js";
import { counted } from "../numbers.js";

/** @import { GraphView } from "../drawing/view.js" */
/** @import { Mark } from "../types.js" */

/** @typedef {{length: string, route: string, vertices: number[] | null, arcs: number[] | null}} Cycle null if not drawn */
/** @typedef {{lengths: string, vertices: number[]}} Shade */
/** @typedef {{minVertices: number, cycles: Cycle[], isCutShort: boolean, shades: Shade[], csv: string}} CycleList */
/** @typedef {{components: number, lists: CycleList[]}} CycleOverview from explorer/player/cycle_payload.py */

export class ShortCycles {
  /** @type {Cycle | null} */
  chosen = null;
  note = el("p");
  rows = el("ol");

  /**
   * @param {CycleOverview} overview
   * @param {GraphView} view
   * @param {() => void} changed the marks have changed
   */
  constructor({ components, lists }, view, changed) {
    this.view = view;
    this.changed = changed;
    this.list = lists[0];
    const longer = el("input", { type: "checkbox", "data-testid": "skip-two-way" });
    longer.addEventListener("change", () => {
      this.showList(lists[Number(longer.checked)]);
      changed();
    });
    const save = () => download(new Blob([this.list.csv], { type: "text/csv" }), "cycles.csv");
    const tangles = counted(components, "tangle", "separate tangles");
    this.element = el(
      "section",
      { class: "short-cycles", "data-testid": "short-cycles" },
      el(
        "h2",
        {},
        "Short cycles",
        button("Download", save, { "data-testid": "save-cycles", title: "This list, as CSV" }),
      ),
      el("p", {}, `The cycles lie in ${tangles} (strong ${components === 1 ? "component" : "components"}).`),
      ...(lists.length > 1 ? [el("label", {}, longer, " Leave out two-way links")] : []),
      this.rows,
      this.note,
    );
    this.showList(this.list);
  }

  /** @param {CycleList} list */
  showList(list) {
    this.list = list;
    this.chosen = null;
    const rows = list.cycles.map((cycle) => {
      const text = [el("b", {}, cycle.length), el("span", {}, cycle.route)];
      const row = cycle.vertices ? button("", () => this.choose(cycle), { "aria-pressed": "false" }) : el("div");
      row.replaceChildren(...text);
      row.title = cycle.route;
      return el("li", {}, row);
    });
    this.rows.replaceChildren(...rows);
    const which = list.isCutShort ? `The first ${rows.length}: a` : "A";
    this.note.textContent = rows.length
      ? `${which} shortest cycle through each vertex, each listed once. Exact, and not from the paper.`
      : "Every cycle is a two-way link.";
  }

  /** @param {Cycle} cycle a second click lets go of it */
  choose(cycle) {
    this.chosen = cycle === this.chosen ? null : cycle;
    this.rows.querySelectorAll("button").forEach((row, place) => {
      row.setAttribute("aria-pressed", String(this.list.cycles[place] === this.chosen));
    });
    this.changed();
    this.view.flyTo(this.chosen?.vertices ?? []);
  }

  /** @returns {Mark[]} */
  get marks() {
    const { roles } = this.view.drawing;
    const { chosen, list } = this;
    if (chosen?.vertices && chosen.arcs) {
      return [
        { role: roles.on_cycle, items: chosen.vertices, texts: null },
        { role: roles.cycle, items: chosen.arcs, texts: null },
      ];
    }
    const shaded = list.shades.map(({ lengths, vertices }, place) => {
      const legend = place === list.shades.length - 1 ? `shortest cycle through it: ${lengths}` : lengths;
      return { role: { ...roles[`shade_${place}`], legend }, items: vertices, texts: null };
    });
    return shaded.reverse(); // the shortest go on top
  }
}
