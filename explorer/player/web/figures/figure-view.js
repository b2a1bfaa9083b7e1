// One figure on a canvas. Pointing at a part of it lights that part of the graph, and `pointAt` does the reverse.

import { button, el } from "../dom.js";
import { CanvasSurface, clearedContext } from "../drawing/surface.js";
import { Brush } from "./brush.js";
import { paintChart } from "./chart.js";
import { paintLedger } from "./ledger.js";
import { listingElements } from "./listing.js";
import { Nearness } from "./nearness.js";
import { paintRuler } from "./ruler.js";
import { paintSketch } from "./sketch.js";
import { paintTable } from "./table.js";

/** @import { Surface } from "../drawing/surface.js" */
/** @import { GraphView } from "../drawing/view.js" */
/** @import { Box, Figure, Spot } from "./types.js" */

const PADDING = 7;
const USUAL_FONT = 14;
const ROOMY = { width: 560, zoom: 1.2 }; // a figure with the picture to itself gets larger type

export class FigureView {
  /** @type {Figure | null} */
  figure = null;
  /** @type {GraphView | null} */
  view = null;
  /** @type {Nearness | null} */
  table = null;
  /** @type {Brush | null} the one that painted what is on show */
  brush = null;
  /** @type {{spot: Spot | null, vertex: number | null}} */
  pointed = { spot: null, vertex: null };
  size = { width: 0, height: 0, zoom: 1 };

  /**
   * @param {() => void} picked called when the reader has changed a table
   * @param {import("./types.js").AddressOf} [addressOf] without it, a listing has no links
   */
  constructor(picked, addressOf) {
    this.picked = picked;
    this.addressOf = addressOf;
    this.listing = el("div", { class: "listing", tabindex: 0, role: "region", "aria-label": "Listing" });
    this.canvas = el("canvas", { role: "img" });
    this.hint = el("div", { class: "hint", hidden: "" });
    this.actions = el(
      "div",
      { class: "actions" },
      button("Pick a random column", () => this.pickAtRandom(), { "data-testid": "pick-column" }),
      button("Start again", () => this.change(() => this.table?.startAgain()), { "data-testid": "reset-table" }),
    );
    this.paper = el("div", { class: "paper" }, this.canvas, this.hint);
    this.element = el(
      "div",
      { class: "figure", "data-testid": "figure", hidden: "" },
      this.paper,
      this.listing,
      this.actions,
    );
    this.canvas.addEventListener("pointermove", (event) => this.hover(event));
    this.canvas.addEventListener("pointerleave", (event) => event.pointerType === "mouse" && this.light(null));
    this.canvas.addEventListener("click", (event) => {
      this.hover(event);
      if (this.pointed.spot?.click) this.change(this.pointed.spot.click);
    });
    this.resizer = new ResizeObserver(([{ contentRect }]) => this.resize(contentRect));
    this.resizer.observe(this.paper);
  }

  destroy() {
    this.resizer.disconnect();
  }

  /** @type {(figure: Figure | null, view: GraphView) => void} */
  show(figure, view) {
    if (figure !== this.figure) {
      if (this.pointed.spot) this.view?.highlight([], []);
      this.table = figure?.kind === "table" ? new Nearness(figure) : null;
      this.pointed = { spot: null, vertex: null };
      this.hint.hidden = true;
      const listed = figure?.kind === "listing" ? listingElements(figure, view.markup, this.addressOf) : [];
      this.listing.replaceChildren(...listed);
    }
    this.paper.hidden = figure?.kind === "listing";
    this.listing.hidden = !this.paper.hidden;
    [this.figure, this.view] = [figure, view];
    this.element.hidden = !figure;
    this.element.dataset.kind = figure?.kind ?? "";
    this.actions.hidden = !this.table;
    this.repaint();
  }

  /** @param {DOMRectReadOnly} box */
  resize({ width, height }) {
    const zoom = parseFloat(getComputedStyle(this.paper).fontSize) / USUAL_FONT;
    this.size = { width, height, zoom: width / zoom > ROOMY.width ? zoom * ROOMY.zoom : zoom };
    this.repaint();
  }

  repaint() {
    const { figure, view } = this;
    const { width, height, zoom } = this.size;
    if (!figure || !view || !width || !height) return;
    const context = clearedContext(this.canvas, width, height);
    context.scale(zoom, zoom);
    this.brush = this.paintOn(new CanvasSurface(context));
    const left = this.table ? `Left: ${this.table.sizes.join(", then ")}.` : "";
    this.canvas.setAttribute("aria-label", view.markup.plain(`${figure.title}. ${figure.note} ${left}`.trim()));
  }

  /** @param {Surface} surface as large as `size` divided by its zoom */
  paintOn(surface) {
    const { figure, view, size } = this;
    if (!figure || !view) return null;
    const brush = new Brush(surface, view, this.pointed);
    const [width, height] = [size.width, size.height].map((length) => length / size.zoom - 2 * PADDING);
    /** @type {Box} */
    let box = { left: PADDING, top: PADDING, width, height };
    box = brush.paragraph(figure.title, box, "top", { bold: true, colour: "grey" });
    box = brush.paragraph(figure.note, box, "bottom");
    if (figure.kind === "sketch") paintSketch(brush, figure, box);
    else if (figure.kind === "ruler") paintRuler(brush, figure, box);
    else if (figure.kind === "ledger") paintLedger(brush, figure, box);
    else if (figure.kind === "chart") paintChart(brush, figure, box);
    else if (this.table) paintTable(brush, this.table, box);
    return brush;
  }

  /** @param {MouseEvent} event */
  hover({ offsetX, offsetY }) {
    const { width, height, zoom } = this.size;
    const spot = this.brush?.find(offsetX / zoom, offsetY / zoom) ?? null;
    this.light(spot);
    if (!spot?.hint || !this.view) return;
    this.hint.replaceChildren(...this.view.markup.nodes(spot.hint));
    this.hint.hidden = false;
    const left = Math.max(0, Math.min(offsetX + 14, width - this.hint.offsetWidth));
    this.hint.style.transform = `translate(${left}px, ${Math.min(offsetY + 16, height - this.hint.offsetHeight)}px)`;
  }

  /** @param {Spot | null} spot */
  light(spot) {
    this.hint.hidden = true;
    if (spot?.key === this.pointed.spot?.key) return;
    this.pointed = { spot, vertex: null };
    this.canvas.style.cursor = spot?.click ? "pointer" : "";
    this.view?.highlight(spot?.vertices ?? [], spot?.arcs ?? []);
    this.repaint();
  }

  /** @param {number | null} vertex the one that the pointer is on in the graph */
  pointAt(vertex) {
    this.pointed = { spot: null, vertex };
    this.repaint();
  }

  pickAtRandom() {
    const columns = this.table?.unpicked ?? [];
    if (columns.length) this.change(() => this.table?.pick(columns[Math.floor(Math.random() * columns.length)]));
  }

  /** @param {() => void} edit */
  change(edit) {
    edit();
    this.light(null);
    this.picked();
  }

  /**
   * What a table has left and picked, as marks for the graph.
   * @returns {import("../types.js").Mark[]}
   */
  get marks() {
    const { table, view } = this;
    if (!table || !view || this.figure?.place === "instead") return [];
    const places = { left: table.left(), witness: table.picked };
    return Object.entries(places)
      .map(([role, some]) => ({
        role: view.drawing.roles[role],
        items: some.map((p) => table.vertices[p]),
        texts: null,
      }))
      .filter(({ items }) => items.length);
  }
}
