// One mounted vis-network holds the vertices and the camera. Its canvas shows the plain graph and is redrawn only
// when something moves; each step repaints just the overlay above it.

import { el, iconButton, prefersStillness } from "../dom.js";
import { Highlight } from "./highlight.js";
import { Inset } from "./inset.js";
import { Markup } from "../markup.js";
import { DIMMED, paintMarks, paintPlainArcs, plainVertexPaint } from "./painter.js";
import { hover, vertexAt } from "./pointer.js";
import { paintRingGuides } from "./ring-guides.js";
import { along, bendsOf, curveOf } from "./shapes.js";
import { CanvasSurface, wiped } from "./surface.js";

/** @import { Surface } from "./surface.js" */
/** @import { Camera, Drawing, Mark, Rings, Sheet } from "../types.js" */

const LARGEST_RADIUS = 15;
const TOOLS_WIDTH = 30;
const GLIDE_MS = 450;
const GLIDING_UP_TO = 400;

/**
 * @typedef {object} Shown
 * @property {Mark[]} marks
 * @property {number} [scene]
 * @property {boolean} [spotlight]
 * @property {Rings | null} [rings] the second layout, when the viewer has asked for it
 * @property {number | null} [ring]
 */

/**
 * @typedef {object} Listeners
 * @property {(vertex: number | null, at: {x: number, y: number}, pixel: {x: number, y: number}) => void} [click]
 * @property {(positions: number[][]) => void} [dragged]
 * @property {(camera: Camera) => void} [looked]
 * @property {(vertex: number | null) => void} [pointed] the pointer has entered a vertex, or left it
 */

export class GraphView {
  /** @type {Shown} */
  shown = { marks: [] };
  /** @type {Sheet | null} */
  sheet = null;
  /** @type {Camera | null} where the viewer has put the camera; null while it follows the graph */
  chosenCamera = null;
  inset = new Inset();
  lit = new Highlight();
  /** @type {number | null} */
  pointedAt = null;
  magnify = 1;
  /** how strongly the unmarked arcs are drawn: 0 leaves them out, and above 1 they fade less when crowded */
  plainArcs = 1;
  glide = 0;
  x = new Float64Array();
  y = new Float64Array();
  bends = new Float64Array();
  spacing = 1;
  /** @type {number[][]} */
  home = [];

  /**
   * @param {Drawing} drawing
   * @param {Record<string, string>} palette
   * @param {Listeners} listeners
   */
  constructor(drawing, palette, listeners = {}) {
    this.drawing = drawing;
    this.markup = new Markup(drawing);
    this.palette = palette;
    this.listeners = listeners;
    this.base = el("div", { class: "base", "aria-hidden": "true" });
    this.overlay = el("canvas", { class: "overlay", role: "img", "aria-label": "The graph" });
    this.token = el("div", { class: "token" });
    this.hint = el("div", { class: "hint", hidden: "" });
    this.tools = el(
      "div",
      { class: "zoom" },
      iconButton("plus", "Zoom in (+)", () => this.zoom(1.4)),
      iconButton("minus", "Zoom out (−)", () => this.zoom(1 / 1.4)),
      iconButton("target", "Zoom to what is marked (Z)", () => this.zoomToMarks()),
      iconButton("fit", "Fit the whole graph (0)", () => this.look(null)),
    );
    this.element = el(
      "div",
      { class: "view" },
      this.base,
      this.overlay,
      this.lit.element,
      this.token,
      this.inset.element,
      this.hint,
      this.tools,
    );

    const { vis } = /** @type {any} */ (globalThis);
    this.nodes = new vis.DataSet();
    this.network = new vis.Network(this.base, { nodes: this.nodes }, {
      ...drawing.options,
      autoResize: false,
      layout: { improvedLayout: false },
      interaction: { dragNodes: Boolean(listeners.dragged), zoomSpeed: 0.6 },
      nodes: { ctxRenderer: this.renderVertex.bind(this) },
    }); // prettier-ignore
    this.base.querySelector("[tabindex]")?.setAttribute("tabindex", "-1");
    this.listen();
    this.load(drawing);
    this.resizer = new ResizeObserver(() => this.resize());
    this.resizer.observe(this.element);
  }

  destroy() {
    cancelAnimationFrame(this.glide);
    this.resizer.disconnect();
    this.network.destroy();
  }

  /** @param {Drawing} drawing */
  load(drawing) {
    this.drawing = drawing;
    this.home = drawing.nodes.map(({ x, y }) => [x, y]);
    this.sheet = null;
    this.shown = { marks: [] };
    this.settle(this.home);
    this.nodes.clear();
    this.nodes.add(drawing.nodes);
  }

  listen() {
    const { network, element, listeners } = this;
    network.on("beforeDrawing", (/** @type {CanvasRenderingContext2D} */ context) => {
      this.sheet = this.project();
      context.save();
      context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
      paintPlainArcs(new CanvasSurface(context), this.sheet, this.plainArcs);
      context.restore();
    });
    network.on("afterDrawing", () => this.repaint());
    network.on("click", (/** @type {any} */ { pointer }) =>
      listeners.click?.(vertexAt(this.sheet, pointer.DOM), pointer.canvas, pointer.DOM),
    );
    network.on("zoom", () => this.noteCamera());
    network.on("dragging", (/** @type {any} */ { nodes }) =>
      nodes.length ? this.follow(nodes[0]) : this.noteCamera(),
    );
    network.on("dragEnd", (/** @type {any} */ { nodes }) => {
      if (!nodes.length || !listeners.dragged) return this.noteCamera();
      this.follow(nodes[0]);
      network.unselectAll();
      if (this.shown.rings) return;
      this.settle(this.home);
      listeners.dragged(this.home.slice(0, this.drawing.own));
    });
    // The wheel scrolls the page until the viewer has clicked into the picture.
    const engaged = () => element.matches(":focus-within") || Boolean(document.fullscreenElement);
    element.addEventListener("wheel", (event) => event.ctrlKey || engaged() || event.stopPropagation(), true);
    element.addEventListener("pointerdown", () => this.base.querySelector("div")?.focus({ preventScroll: true }));
    element.addEventListener("pointermove", (event) => this.point(hover(this, event)));
    element.addEventListener("pointerleave", () => this.point(null));
  }

  /** @param {number | null} vertex */
  point(vertex) {
    this.hint.hidden = vertex === null;
    if (vertex === this.pointedAt) return;
    this.pointedAt = vertex;
    this.listeners.pointed?.(vertex);
  }

  /**
   * Light these up above everything else, until the next call.
   * @param {number[]} vertices
   * @param {number[]} arcs
   */
  highlight(vertices, arcs) {
    Object.assign(this.lit, { vertices, arcs });
    this.lit.paint(this.sheet);
  }

  /** @param {number} v */
  follow(v) {
    if (!this.listeners.dragged) return this.noteCamera();
    const { x, y } = this.network.getPosition(v);
    [this.x[v], this.y[v]] = [x, y];
    if (!this.shown.rings) this.home[v] = [x, y];
  }

  /** @param {Shown} shown */
  show(shown) {
    const before = this.shown;
    this.shown = shown;
    this.base.style.opacity = String(shown.spotlight ? DIMMED : 1);
    if ((shown.rings ?? null) !== (before.rings ?? null)) this.rearrange();
    else if ((shown.scene ?? 0) !== (before.scene ?? 0) || !this.sheet)
      this.settle(
        [...this.x].map((x, v) => [x, this.y[v]]),
        true,
      );
    else this.repaint();
  }

  get scene() {
    return this.drawing.scenes[this.shown.scene ?? 0];
  }

  /** Move to the layout that is now asked for. */
  rearrange() {
    const target = this.home.map((place, v) => this.shown.rings?.at[v] ?? place);
    const [fromX, fromY, from] = [this.x, this.y, this.camera];
    this.nodes.update(target.map(([x, y], id) => ({ id, x, y })));
    this.settle(target);
    this.chosenCamera = null;
    const to = this.fitted();
    const began = prefersStillness() || target.length > GLIDING_UP_TO || !this.sheet ? -Infinity : performance.now();
    const advance = () => {
      const done = Math.min(1, (performance.now() - began) / GLIDE_MS);
      /** @type {(a: number, b: number) => number} */
      const mix = (a, b) => a + (b - a) * done * (2 - done);
      this.x = fromX.map((x, v) => mix(x, target[v][0]));
      this.y = fromY.map((y, v) => mix(y, target[v][1]));
      this.moveCamera({ x: mix(from.x, to.x), y: mix(from.y, to.y), scale: mix(from.scale, to.scale) });
      if (done < 1) this.glide = requestAnimationFrame(advance);
    };
    cancelAnimationFrame(this.glide);
    advance();
  }

  /**
   * Take these positions, and work out how large vertices can be and how arcs must bow.
   * @param {number[][]} positions
   */
  settle(positions, redraw = false) {
    const x = (this.x = Float64Array.from(positions, (place) => place[0]));
    const y = (this.y = Float64Array.from(positions, (place) => place[1]));
    const outside = new Set(this.shown.rings?.outside);
    const counted = [...x.keys()].filter((v) => v < Math.min(this.scene.n, this.drawing.own) && !outside.has(v));
    const gaps = counted
      .filter((_, place) => place % Math.ceil(counted.length / 150) === 0)
      .map((v) =>
        counted.reduce((least, w) => Math.min(least, (x[v] - x[w]) ** 2 + (y[v] - y[w]) ** 2 || Infinity), Infinity),
      )
      .sort((a, b) => a - b);
    const gap = Math.sqrt(gaps[Math.floor(gaps.length / 4)] ?? Infinity);
    this.spacing = Math.min(gap, 160);
    this.bends = bendsOf(this.scene, x, y, this.spacing * 0.42);
    if (redraw) this.network.redraw();
  }

  /** @returns {Sheet} */
  project(
    { x: centreX, y: centreY, scale } = this.camera,
    width = this.element.clientWidth,
    height = this.element.clientHeight,
  ) {
    const { scene, magnify, palette } = this;
    const radius = Math.max(1.6, Math.min(LARGEST_RADIUS * magnify, this.spacing * scale * 0.31));
    const radii = new Float64Array(this.x.length).fill(radius).fill(radius * 0.42, this.drawing.own);
    const { rings } = this.shown;
    const outside = new Set(rings?.outside);
    const room = rings ? (rings.step[1] * rings.captions.length * scale * 2.6) / outside.size : 0;
    for (const v of outside) radii[v] = Math.max(1, Math.min(radii[v] * 0.8, room));
    return {
      ...{ scene, width, height, radius, radii, magnify, palette },
      labels: this.drawing.labels,
      bends: this.bends,
      x: this.x.map((x) => (x - centreX) * scale + width / 2),
      y: this.y.map((y) => (y - centreY) * scale + height / 2),
      showsArc: (arc) => this.plainArcs > 0 && !outside.has(scene.tails[arc]) && !outside.has(scene.heads[arc]),
    };
  }

  /** @param {{ctx: CanvasRenderingContext2D, id: number}} node vis-network calls this for each vertex in view */
  renderVertex({ ctx, id }) {
    const { sheet } = this;
    const scale = this.network?.getScale() ?? 1;
    const radius = (sheet?.radii[id] ?? 1) / scale;
    const grip = id < this.scene.n ? 2 * Math.max(radius, 4 / scale) : 0;
    const drawNode = () => {
      if (!sheet || !grip) return;
      const paint = { ...plainVertexPaint(sheet), width: 1.2 / scale };
      new CanvasSurface(ctx).shapes([id], paint, (pen) =>
        pen.ellipse(this.x[id], this.y[id], radius, radius, 0, 0, 2 * Math.PI),
      );
    };
    return { drawNode, nodeDimensions: { width: grip, height: grip } };
  }

  repaint() {
    const { sheet } = this;
    if (!sheet?.width) return;
    for (const animation of this.token.getAnimations()) animation.cancel();
    this.paintAbove(new CanvasSurface(wiped(this.overlay, sheet.width, sheet.height)), sheet);
    this.lit.paint(sheet);
    this.inset.show(this, this.namedMarks);
  }

  /** The marks, with the vertices' names put into their tags. */
  get namedMarks() {
    return this.shown.marks.map((mark) =>
      mark.role.kind === "tag" ? { ...mark, texts: mark.texts?.map((text) => this.markup.plain(text)) ?? null } : mark,
    );
  }

  /**
   * @param {Surface} surface
   * @param {Sheet} sheet
   */
  paintAbove(surface, sheet) {
    const { rings, ring, spotlight = false } = this.shown;
    if (rings) paintRingGuides(surface, sheet, this.camera, rings, ring);
    paintMarks(surface, sheet, this.namedMarks, spotlight);
  }

  /** Send a dot once along the marked route, to show its direction. */
  trace() {
    const { sheet } = this;
    const route = this.shown.marks.findLast(({ role }) => role.trace)?.items;
    if (!sheet || !route || route.length > 200 || prefersStillness()) return;
    const points = route.flatMap((arc) => [0, 0.5, 1].map((t) => along(curveOf(sheet, arc, sheet.radii), t)));
    const stops = points.map(([x, y]) => ({ transform: `translate(${x}px, ${y}px)`, opacity: 1 }));
    this.token.animate(stops, Math.min(2400, 500 + 220 * route.length));
  }

  /** @returns {Camera} */
  get camera() {
    return { ...this.network.getViewPosition(), scale: this.network.getScale() };
  }

  /** @param {number[]} [vertices] */
  fitted(vertices = [...this.x.keys()].slice(0, this.scene.n)) {
    const { clientWidth: width, clientHeight: height } = this.element;
    const { rings } = this.shown;
    const whole = rings && vertices.length === this.scene.n;
    const [[left, right], [top, bottom]] = [this.x, this.y].map((values, axis) => {
      const reach = whole ? rings.step[axis] * rings.captions.length : 0;
      const some = whole || !vertices.length ? [-reach, reach] : vertices.map((v) => values[v]);
      return [Math.min(...some), Math.max(...some)];
    });
    const margin = 54 * this.magnify;
    const scale = Math.min(
      (width - margin - TOOLS_WIDTH) / (right - left),
      (height - margin) / (bottom - top),
      1.5 * this.magnify,
    );
    const safe = Math.max(scale, 1e-9);
    return { x: (left + right + TOOLS_WIDTH / safe) / 2, y: (top + bottom) / 2, scale: safe };
  }

  /** @param {Camera} camera */
  moveCamera({ x, y, scale }) {
    this.network.moveTo({ position: { x, y }, scale });
  }

  /** @param {Camera | null} camera null fits the graph, now and after each resize */
  look(camera, tell = true) {
    this.chosenCamera = camera;
    this.moveCamera(camera ?? this.fitted());
    if (tell) this.listeners.looked?.(this.camera);
  }

  noteCamera() {
    this.chosenCamera = this.camera;
    this.listeners.looked?.(this.chosenCamera);
  }

  /** @param {number} factor */
  zoom(factor) {
    this.look({ ...this.camera, scale: this.camera.scale * factor });
  }

  /** @type {(dx: number, dy: number) => void} in pixels */
  pan(dx, dy) {
    const { x, y, scale } = this.camera;
    this.look({ x: x + dx / scale, y: y + dy / scale, scale });
  }

  zoomToMarks() {
    const { tails, heads } = this.scene;
    const strong = this.shown.marks.filter(({ role }) => !role.faint && !role.unlabelled);
    const vertices = strong.flatMap(({ role, items }) =>
      role.kind === "arc" ? items.flatMap((arc) => [tails[arc], heads[arc]]) : items,
    );
    this.look(vertices.length ? this.fitted([...new Set(vertices)]) : null);
  }

  resize() {
    const { clientWidth: width, clientHeight: height } = this.element;
    if (!width || !height) return;
    this.network.setSize(`${width}px`, `${height}px`);
    this.look(this.chosenCamera, false);
  }
}
