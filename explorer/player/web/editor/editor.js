// Drawing and editing a graph on the canvas.

import { button, el, enable, fillFirstScreen } from "../dom.js";
import { Draft } from "./draft.js";
import { adoptTheme } from "../drawing/palette.js";
import { arcAt } from "../drawing/pointer.js";
import { GraphView } from "../drawing/view.js";

/** @import { State } from "./draft.js" */
/** @import { Drawing } from "../types.js" */

const TOOLS = {
  select: ["Select", "Click a vertex or an arc to select it. Drag a vertex to move it."],
  vertex: ["Add vertex", "Click an empty place to add a vertex."],
  arc: ["Add arc", "Click the vertex where the arc starts, then the one where it ends."],
};

export class Editor {
  /** @type {keyof TOOLS} */
  tool = "select";
  /** @type {number | null} */
  vertex = null;
  /** @type {number | null} */
  arc = null;

  /**
   * @param {ParentNode} parent
   * @param {{drawing: Drawing, state: State}} payload
   * @param {(state: State) => void} changed
   */
  constructor(parent, { drawing, state }, changed) {
    this.drawing = drawing;
    this.draft = new Draft(
      state,
      () => {
        this.redraw();
        changed(this.draft.state);
      },
      (reason) => this.refuse(reason),
    );
    this.element = el("div", { class: "explorer editor", "data-testid": "editor", tabindex: -1 });
    parent.append(this.element);
    /** @type {import("../drawing/view.js").Listeners} */
    const listeners = {
      click: (vertex, at, pixel) => this.click(vertex, [Math.round(at.x), Math.round(at.y)], pixel),
      dragged: (at) => this.draft.edit({ at }),
    };
    this.view = new GraphView(drawing, adoptTheme(this.element, drawing.colours), listeners, { still: true });
    this.shortNames = new Map(drawing.labels.map((label, v) => [label, drawing.short[v]]));
    const names = /** @type {(keyof TOOLS)[]} */ (Object.keys(TOOLS));
    this.tools = names.map((name) => button(TOOLS[name][0], () => this.choose(name), { "data-tool": name }));
    this.weight = el("input", { type: "text", inputmode: "decimal", size: 7, "data-testid": "weight" });
    this.weight.addEventListener("change", () => this.setWeight());
    this.reverse = button("Reverse arc", () => this.arc !== null && this.draft.reverseArc(this.arc));
    this.remove = button("Delete", () => this.deleteSelected(), { title: "Delete what is selected (Delete)" });
    this.undo = button("Undo", () => this.travel("undo"), { title: "Ctrl+Z" });
    this.redo = button("Redo", () => this.travel("redo"), { title: "Ctrl+Y" });
    this.status = el("p", { role: "status", "data-testid": "editor-status" });
    const edits = [el("label", {}, "Weight ", this.weight), this.reverse, this.remove];
    const bar = el(
      "div",
      { class: "toolbar" },
      ...this.tools,
      el("div", { class: "where" }),
      ...edits,
      this.undo,
      this.redo,
    );
    this.element.append(bar, this.view.element, this.status);
    this.element.addEventListener("keydown", (event) => this.pressKey(event));
    this.choose(state.ids.length ? "select" : "vertex");
    this.refresh();
  }

  destroy() {
    this.view.destroy();
    this.element.remove();
  }

  refresh() {
    fillFirstScreen(this.element, 70);
    this.view.setPalette(adoptTheme(this.element, this.drawing.colours));
  }

  /** @param {keyof TOOLS} tool */
  choose(tool) {
    this.tool = tool;
    this.select(null, null);
  }

  /** @type {(vertex: number | null, at: number[], pixel: {x: number, y: number}) => void} */
  click(vertex, at, pixel) {
    const from = this.vertex;
    if (this.tool === "vertex" && vertex === null) {
      this.draft.addVertex(at);
    } else if (this.tool === "arc" && vertex !== null && from !== null && from !== vertex) {
      if (this.draft.findArc(from, vertex) < 0) this.draft.addArc(from, vertex);
      const arc = this.draft.findArc(from, vertex);
      if (arc >= 0) this.select(null, arc);
    } else {
      this.select(vertex === from ? null : vertex, vertex === null ? arcAt(this.view.sheet, pixel) : null);
    }
  }

  /** @type {(vertex: number | null, arc: number | null) => void} */
  select(vertex, arc) {
    [this.vertex, this.arc] = [vertex, arc];
    const { roles } = this.drawing;
    const { ids, arcs } = this.draft.state;
    const chosen = [
      { role: roles.selected, item: vertex },
      { role: roles.chosen, item: arc },
    ];
    this.view.show({
      marks: chosen.flatMap(({ role, item }) => (item === null ? [] : [{ role, items: [item], texts: null }])),
    });
    for (const tool of this.tools) tool.setAttribute("aria-pressed", String(tool.dataset.tool === this.tool));
    this.weight.disabled = arc === null;
    this.weight.value = arc === null ? "" : String(arcs[arc][2]);
    enable(this.reverse, arc !== null);
    enable(this.remove, arc !== null || vertex !== null);
    enable(this.undo, this.draft.past.length > 0);
    enable(this.redo, this.draft.future.length > 0);
    this.status.textContent = `Vertices: ${ids.length}. Arcs: ${arcs.length}. ${TOOLS[this.tool][1]}`;
  }

  redraw() {
    const { labels, at, arcs, weighted } = this.draft.state;
    const [tails, heads, weights] = [0, 1, 2].map((part) => arcs.map((arc) => arc[part]));
    const scene = { n: at.length, tails, heads, weights: weighted ? weights.map(String) : null };
    const short = labels.map((label) => this.shortNames.get(label) ?? label);
    this.view.noteCamera();
    this.view.load({ ...this.drawing, at, labels, short, own: at.length, scenes: [scene] });
    this.select(this.vertex, this.arc);
  }

  setWeight() {
    const text = this.weight.value.trim().replace("−", "-");
    if (this.arc === null) return;
    if (/^-?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text) && Math.abs(Number(text)) <= 1e290)
      return this.draft.setWeight(this.arc, Number(text));
    this.refuse(`“${text}” is not a weight. Use a number, such as 3 or 2.5.`);
  }

  /** @param {string} reason */
  refuse(reason) {
    this.select(null, this.arc);
    this.status.textContent = reason;
  }

  deleteSelected() {
    const { vertex, arc } = this;
    this.vertex = this.arc = null;
    if (vertex !== null) this.draft.deleteVertex(vertex);
    else if (arc !== null) this.draft.deleteArc(arc);
  }

  /** @param {"undo" | "redo"} way */
  travel(way) {
    this.select(null, null);
    this.draft[way]();
  }

  /** @param {KeyboardEvent} event */
  pressKey(event) {
    event.stopPropagation();
    if (event.composedPath()[0] === this.weight) return;
    const key = `${event.ctrlKey || event.metaKey ? "Ctrl+" : ""}${event.key.toLowerCase()}`;
    if (key === "delete" || key === "backspace") this.deleteSelected();
    else if (key === "Ctrl+z" || key === "Ctrl+y") this.travel(key === "Ctrl+y" || event.shiftKey ? "redo" : "undo");
    else if (key === "escape") this.select(null, null);
  }
}
