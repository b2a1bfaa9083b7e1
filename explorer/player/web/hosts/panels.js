// Still pictures of one graph side by side, with the same positions and one camera. They may have an aside:
// a figure and a few sentences about them. A large graph is seen either whole, or close to one pair of vertices.

import { button, el } from "../dom.js";
import { legendItems, rolesInLegend } from "../drawing/legend.js";
import { marksOf } from "../drawing/painter.js";
import { adoptTheme } from "../drawing/palette.js";
import { subjectOf, verticesOf } from "../drawing/subject.js";
import { framing } from "../drawing/camera.js";
import { GraphView } from "../drawing/view.js";
import { FigureView } from "../figures/figure-view.js";

/** @typedef {{title: string, picture: import("../types.js").Picture, arcs: boolean}} Panel */
/** @typedef {{notes: string[], figure: import("../figures/types.js").Figure | null}} Aside */

/**
 * @typedef {object} Panels
 * @property {import("../types.js").Drawing} drawing
 * @property {import("../types.js").Layer[]} layers
 * @property {Panel[]} panels
 * @property {Aside} [aside]
 * @property {Panel[]} [fromAfar] what a large graph shows in their place while it is seen whole
 * @property {boolean} [close] whether to go close to the pair now
 */

const CLOSE_UP_ROOM = 0.9; // of the scale that just fits, which would cut off the names
const PAIR_APART = { least: 45, wanted: 110 }; // pixels
const PLAIN_STRENGTH = 6; // beside its spanner, a dense graph must look dense

export class PanelRow {
  figure = new FigureView(() => {});
  notes = el("div", { class: "notes", "data-testid": "notes", role: "status" });
  wholeButton = button("All arcs", () => this.turnTo(false));
  closeButton = button("The pair, close up", () => this.turnTo(true));
  switch = el("div", { class: "switch", role: "group", "aria-label": "Picture" }, this.wholeButton, this.closeButton);

  /**
   * @param {ParentNode} parent
   * @param {Panels} payload
   * @param {((vertex: number) => void) | null} picked called for a click on a vertex
   */
  constructor(parent, payload, picked) {
    this.payload = payload;
    this.element = el("div", { class: "explorer panels", "data-testid": "panels" });
    parent.append(this.element);
    const palette = adoptTheme(this.element, payload.drawing.colours);
    /** @type {GraphView[]} */
    this.views = payload.panels.map((_, number) => {
      /** @type {import("../drawing/view.js").Listeners} */
      const listeners = {
        looked: (camera) => this.views.forEach((other) => other !== this.views[number] && other.look(camera, false)),
        click: picked ? (vertex) => vertex !== null && picked(vertex) : undefined,
        pointed: (vertex) => this.figure.pointAt(vertex),
      };
      return new GraphView(payload.drawing, palette, listeners, { still: true });
    });
    this.captions = this.views.map(() => el("figcaption"));
    this.legend = el("ul", { class: "legend", "aria-label": "Legend", "data-testid": "panels-legend" });
    const figures = this.views.map((view, number) => el("figure", {}, this.captions[number], view.element));
    const aside = payload.aside ? [el("div", { class: "aside" }, this.notes, this.figure.element)] : [];
    const key = el("div", { class: "key" }, this.legend, this.switch);
    this.element.append(el("div", { class: "row" }, ...figures), key, ...aside);
    this.roles = payload.aside ? withFaintBackground(payload.drawing.roles) : payload.drawing.roles;
    this.close = Boolean(payload.close);
    this.show(payload);
    this.resizer = new ResizeObserver(() => this.payload.fromAfar && this.aim());
    this.resizer.observe(this.view.element);
  }

  /**
   * New marks on the same graph. The views stay, so that a click in progress is not lost.
   * @param {Panels} payload
   */
  show(payload) {
    const notes = payload.aside?.notes ?? [];
    const isNew = notes[0] !== this.payload.aside?.notes[0];
    this.payload = payload;
    this.notes.replaceChildren(...notes.map((note) => el("p", {}, ...this.view.markup.nodes(note))));
    this.element.classList.toggle("silent", !notes.some(Boolean));
    // Between the two clicks that pick a pair there is only one picture, and the camera stays where it is.
    if (payload.fromAfar && isNew && (payload.close || this.close)) this.turnTo(true);
    else this.paint();
  }

  /** @param {boolean} close whether to show the pair from close by, or else all the arcs */
  turnTo(close) {
    this.close = close;
    this.paint();
    this.aim();
  }

  /** Put the camera on the pair's roundtrips, or on all that lies on cycles. */
  aim() {
    const { scene } = this.view;
    if (!this.close) {
      const offCycles = new Set(scene.offCycles?.vertices);
      const onCycles = [...Array(scene.n).keys()].filter((v) => !offCycles.has(v));
      return this.view.look(offCycles.size ? this.view.fitted(onCycles) : null);
    }
    const routes = this.views.map((view) => subjectOf(view.marks, scene));
    const pair = verticesOf(
      this.view.marks.filter(({ role }) => role.kind === "tag"),
      scene,
    );
    const { left, right, top, bottom } = this.view.placement.boxOf(pair);
    const gap = Math.hypot(right - left, bottom - top);
    /** @param {number[]} vertices */
    const around = (vertices) => {
      const closest = Math.max(this.view.fitted(vertices).scale, gap && PAIR_APART.wanted / gap / CLOSE_UP_ROOM);
      const camera = framing(this.view.placement.boxOf(vertices), this.view.screen, closest);
      return { ...camera, scale: camera.scale * CLOSE_UP_ROOM };
    };
    // One camera serves all the panels, unless a long way round in one of them would merge the pair in the others.
    const shared = around(routes.flat());
    const isLegible = gap * shared.scale >= PAIR_APART.least;
    this.views.forEach((view, number) => view.look(isLegible ? shared : around(routes[number]), false));
  }

  paint() {
    const { layers, panels, fromAfar } = this.payload;
    const spotlight = Boolean(fromAfar) && this.close;
    (fromAfar && !this.close ? fromAfar : panels).forEach(({ title, picture, arcs }, number) => {
      const marks = marksOf(picture, layers, this.roles);
      const plainStrength = spotlight ? 1 : PLAIN_STRENGTH;
      this.captions[number].textContent = title;
      this.views[number].show({ marks, spotlight, arcStrength: arcs ? plainStrength : 0 });
    });
    this.switch.hidden = !fromAfar;
    this.wholeButton.setAttribute("aria-pressed", String(!this.close));
    this.closeButton.setAttribute("aria-pressed", String(this.close));
    this.refresh();
  }

  get view() {
    return this.views[0];
  }

  refresh() {
    const palette = adoptTheme(this.element, this.view.drawing.colours);
    for (const view of this.views) view.setPalette(palette);
    this.figure.show(this.payload.aside?.figure ?? null, this.view);
    const roles = rolesInLegend(this.views.flatMap((view) => view.shown.marks));
    this.legend.replaceChildren(...legendItems(roles, this.view.markup, palette));
  }

  destroy() {
    this.resizer.disconnect();
    for (const view of this.views) view.destroy();
    this.figure.destroy();
    this.element.remove();
  }
}

/**
 * The roles, with the arcs that lie behind a route made faint. They then go without their weights, which would bury it.
 * @param {Record<string, import("../types.js").Role>} roles
 */
function withFaintBackground(roles) {
  return Object.fromEntries(
    Object.entries(roles).map(([name, role]) => [name, role.quiet ? { ...role, faint: true } : role]),
  );
}
