// Still pictures of one graph side by side, with the same positions and one camera. They may have an aside:
// a figure and a few sentences about them.

import { el } from "../dom.js";
import { legendItems, rolesInLegend } from "../drawing/legend.js";
import { marksOf } from "../drawing/painter.js";
import { adoptTheme } from "../drawing/palette.js";
import { GraphView } from "../drawing/view.js";
import { FigureView } from "../figures/figure-view.js";

/** @typedef {{title: string, picture: import("../types.js").Picture, arcs: boolean}} Panel */
/** @typedef {{notes: string[], figure: import("../figures/types.js").Figure | null}} Aside */
/** @typedef {{drawing: import("../types.js").Drawing, layers: import("../types.js").Layer[], panels: Panel[], aside?: Aside}} Panels */

const PLAIN_STRENGTH = 6; // beside its spanner, a dense graph must look dense

export class PanelRow {
  figure = new FigureView(() => {});
  notes = el("div", { class: "notes", "data-testid": "notes", role: "status" });

  /**
   * @param {ParentNode} parent
   * @param {Panels} payload
   * @param {((vertex: number) => void) | null} picked called for a click on a vertex
   */
  constructor(parent, payload, picked) {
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
    this.element.append(el("div", { class: "row" }, ...figures, ...aside), this.legend);
    this.show(payload);
  }

  /**
   * New marks on the same graph. The views stay, so that a click in progress is not lost.
   * @param {Panels} payload
   */
  show({ drawing, layers, panels, aside }) {
    panels.forEach(({ title, picture, arcs }, number) => {
      const view = this.views[number];
      const marks = marksOf(picture, layers, drawing.roles);
      const route = Boolean(aside) && marks.some(({ role }) => role.trace);
      this.captions[number].textContent = title;
      view.show({ marks, spotlight: route, arcStrength: arcs ? PLAIN_STRENGTH : 0 });
    });
    this.aside = aside;
    this.notes.replaceChildren(...(aside?.notes ?? []).map((note) => el("p", {}, ...this.view.markup.nodes(note))));
    this.refresh();
  }

  get view() {
    return this.views[0];
  }

  refresh() {
    const palette = adoptTheme(this.element, this.view.drawing.colours);
    for (const view of this.views) view.setPalette(palette);
    this.figure.show(this.aside?.figure ?? null, this.views[this.views.length - 1]);
    const roles = rolesInLegend(this.views.flatMap((view) => view.shown.marks));
    this.legend.replaceChildren(...legendItems(roles, this.view.markup, palette));
  }

  destroy() {
    for (const view of this.views) view.destroy();
    this.figure.destroy();
    this.element.remove();
  }
}
