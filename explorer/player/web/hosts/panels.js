// Still pictures of one graph side by side, with the same positions and one camera. They may have an aside:
// a figure and a few sentences about them.

import { el } from "../dom.js";
import { legendItems } from "../drawing/legend.js";
import { marksOf } from "../drawing/painter.js";
import { adoptTheme } from "../drawing/palette.js";
import { GraphView } from "../drawing/view.js";
import { FigureView } from "../figures/figure-view.js";

const PLAIN_STRENGTH = 6; // beside its spanner, a dense graph must look dense

export class PanelRow {
  figure = new FigureView(() => {});
  notes = el("div", { class: "notes", "data-testid": "notes", role: "status" });

  /**
   * @param {ParentNode} parent
   * @param {import("../types.js").Panels} payload
   * @param {((vertex: number) => void) | null} picked called for a click on a vertex of the last panel, or of any if there is an aside
   */
  constructor(parent, payload, picked) {
    this.element = el("div", { class: "explorer panels", "data-testid": "panels" });
    parent.append(this.element);
    const palette = adoptTheme(this.element);
    /** @type {GraphView[]} */
    this.views = payload.panels.map(
      (_, number, { length }) =>
        new GraphView(payload.drawing, palette, {
          looked: (camera) => this.views.forEach((other) => other !== this.views[number] && other.look(camera, false)),
          click:
            picked && (payload.aside || number === length - 1)
              ? (vertex) => vertex !== null && picked(vertex)
              : undefined,
          pointed: (vertex) => this.figure.pointAt(vertex),
        }),
    );
    for (const view of this.views) {
      view.still = true;
      view.closeUp.want(view === this.views.at(-1) && !payload.aside); // the aside's sketch is the close-up
    }
    this.captions = this.views.map(() => el("figcaption"));
    this.legend = el("ul", { class: "legend", "aria-label": "Legend", "data-testid": "panels-legend" });
    const figures = this.views.map((view, number) => el("figure", {}, this.captions[number], view.element));
    const aside = payload.aside ? [el("div", { class: "aside" }, this.notes, this.figure.element)] : [];
    this.element.append(el("div", { class: "row" }, ...figures, ...aside), this.legend);
    this.show(payload);
  }

  /**
   * New marks on the same graph. The views stay, so that a click in progress is not lost.
   * @param {import("../types.js").Panels} payload
   */
  show({ drawing, layers, panels, aside }) {
    panels.forEach(({ title, picture, arcs }, number) => {
      const view = this.views[number];
      const marks = marksOf(picture, layers, drawing.roles);
      const route = Boolean(aside) && marks.some(({ role }) => role.trace);
      this.captions[number].textContent = title;
      view.plainArcs = arcs ? PLAIN_STRENGTH : 0;
      view.show({ marks, spotlight: route });
    });
    this.aside = aside;
    this.notes.replaceChildren(...(aside?.notes ?? []).map((note) => el("p", {}, ...this.view.markup.nodes(note))));
    this.refresh();
  }

  get view() {
    return this.views[0];
  }

  refresh() {
    const palette = adoptTheme(this.element);
    for (const view of this.views.filter((each) => each.palette.paper !== palette.paper)) {
      view.palette = palette;
      view.redraw();
    }
    this.figure.show(this.aside?.figure ?? null, this.views[this.views.length - 1]);
    this.legend.replaceChildren(
      ...legendItems(
        this.views.flatMap((view) => view.shown.marks),
        this.view.markup,
        palette,
      ),
    );
  }

  destroy() {
    for (const view of this.views) view.destroy();
    this.figure.destroy();
    this.element.remove();
  }
}
