// Still pictures of one graph side by side, with the same positions and one camera.

import { el } from "./dom.js";
import { legendItems } from "./legend.js";
import { marksOf } from "./painter.js";
import { adoptTheme } from "./palette.js";
import { GraphView } from "./view.js";

export class PanelRow {
  /**
   * @param {ParentNode} parent
   * @param {import("./types.js").Panels} payload
   * @param {((vertex: number) => void) | null} picked called for a click on a vertex of the last panel
   */
  constructor(parent, { drawing, layers, panels }, picked) {
    this.element = el("div", { class: "explorer panels", "data-testid": "panels" });
    parent.append(this.element);
    const palette = adoptTheme(this.element);
    /** @type {GraphView[]} */
    this.views = panels.map(({ picture, arcs }, number) => {
      const view = new GraphView(drawing, palette, {
        looked: (camera) => this.views.forEach((other) => other !== view && other.look(camera, false)),
        click: picked && number === panels.length - 1 ? (vertex) => vertex !== null && picked(vertex) : undefined,
      });
      view.plainArcs = arcs;
      const marks = marksOf(picture, layers, drawing.roles);
      view.show({ marks, spotlight: !picked && marks.some(({ role }) => role.trace) });
      return view;
    });
    this.legend = el("ul", { class: "legend", "aria-label": "Legend", "data-testid": "panels-legend" });
    const figures = this.views.map((view, number) =>
      el("figure", {}, el("figcaption", {}, panels[number].title), view.element),
    );
    this.element.append(el("div", { class: "row" }, ...figures), this.legend);
    this.refresh();
  }

  get view() {
    return this.views[0];
  }

  refresh() {
    const palette = adoptTheme(this.element);
    for (const view of this.views.filter((each) => each.palette.paper !== palette.paper)) {
      view.palette = palette;
      view.network.redraw();
    }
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
    this.element.remove();
  }
}
