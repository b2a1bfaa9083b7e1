// The current frame as a file, with its figure, its legend and its sentence.

import { download, el } from "../dom.js";
import { paintSwatch, rolesInLegend, SWATCH } from "../drawing/legend.js";
import { paintPlainGraph } from "../drawing/plain-graph.js";
import { paintRegions } from "../drawing/regions.js";
import { rectangle } from "../drawing/shapes.js";
import { CanvasSurface, SvgSurface, textWidth } from "../drawing/surface.js";

/** @import { Surface } from "../drawing/surface.js" */
/** @import { GraphView } from "../drawing/view.js" */

const LINE = 22;
const MARGIN = 14;
const TYPE_SIZE = 14;
const PNG_SCALE = 2;

/**
 * Flow items into lines.
 * @type {(widths: number[], width: number, top: number) => {x: number, y: number}[]}
 */
function flow(widths, width, top) {
  let [x, y] = [MARGIN, top + LINE / 2];
  return widths.map((size) => {
    if (x > MARGIN && x + size > width - MARGIN) [x, y] = [MARGIN, y + LINE];
    x += size;
    return { x: x - size, y };
  });
}

/**
 * @param {GraphView} view
 * @param {string} sentence markup
 * @param {"svg" | "png"} format
 * @param {string} name
 * @param {import("../figures/figure-view.js").FigureView} [figure]
 */
export function saveFrame(view, sentence, format, name, figure) {
  const { markup, palette, shown } = view;
  const sheet = view.element.hidden ? null : view.sheet;
  const inset = figure?.figure ? figure.size : { width: 0, height: 0, zoom: 1 };
  const left = sheet?.width ?? 0;
  const [width, top] = [Math.ceil(left + inset.width), Math.max(sheet?.height ?? 0, inset.height)];
  const type = { size: TYPE_SIZE, fill: palette.ink, left: true };
  const roles = rolesInLegend(shown.marks);
  const names = roles.map((role) => markup.plain(role.legend));
  const keyWidths = names.map((text) => SWATCH + textWidth(text, type) + 18);
  const keys = flow(keyWidths, width, top + 4);
  const words = markup.plain(sentence).split(" ");
  const wordWidths = words.map((word) => textWidth(`${word} `, type));
  const places = flow(wordWidths, width, (keys.at(-1)?.y ?? top) + LINE * 0.7);
  const height = Math.ceil(places[places.length - 1].y + LINE);

  /** @param {Surface} surface */
  const paint = (surface) => {
    surface.shapes([[0, 0, width, height]], { fill: palette.paper }, rectangle);
    if (sheet) paintGraph(surface, view, sheet);
    const margins = [
      [0, top, width, height],
      [left, 0, width, height],
    ];
    surface.shapes(margins, { fill: palette.paper }, rectangle);
    roles.forEach((role, place) => {
      paintSwatch(surface, role, palette, keys[place].x + SWATCH / 2, keys[place].y);
      surface.text(names[place], keys[place].x + SWATCH + 3, keys[place].y, type);
    });
    for (const y of new Set(places.map((place) => place.y))) {
      surface.text(words.filter((_, place) => places[place].y === y).join(" "), MARGIN, y, type);
    }
  };

  if (format === "svg") {
    const surface = new SvgSurface(width, height);
    paint(surface);
    const inner = new SvgSurface(inset.width / inset.zoom, inset.height / inset.zoom);
    for (const [name, value] of Object.entries({ x: left, width: inset.width, height: inset.height }))
      inner.element.setAttribute(name, String(value));
    if (figure?.paintOn(inner)) surface.element.append(inner.element);
    return download(
      new Blob([new XMLSerializer().serializeToString(surface.element)], { type: "image/svg+xml" }),
      `${name}.svg`,
    );
  }
  const canvas = el("canvas", { width: width * PNG_SCALE, height: height * PNG_SCALE });
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  context.scale(PNG_SCALE, PNG_SCALE);
  paint(new CanvasSurface(context));
  context.transform(inset.zoom, 0, 0, inset.zoom, left, 0);
  figure?.paintOn(new CanvasSurface(context));
  canvas.toBlob((blob) => blob && download(blob, `${name}.png`));
}

/** @type {(surface: Surface, view: GraphView, sheet: import("../types.js").Sheet) => void} */
function paintGraph(surface, view, sheet) {
  paintRegions(surface, sheet, view.regions);
  paintPlainGraph(surface, sheet, view.arcStrength, view.plainAlpha);
  view.paintAbove(surface, sheet);
}
