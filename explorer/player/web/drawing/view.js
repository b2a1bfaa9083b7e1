// A picture of one graph: what it shows, and what can be asked of its camera. One mounted vis-network holds the
// camera and takes the gestures.

import { button, el, iconButton } from "../dom.js";
import { animate } from "./animate.js";
import { framing } from "./camera.js";
import { Canvases } from "./canvases.js";
import { CloseUp } from "./close-up.js";
import { Gestures } from "./gestures.js";
import { Highlight } from "./highlight.js";
import { Markup } from "../markup.js";
import { DIMMED, paintMarks } from "./painter.js";
import { Pilot } from "./pilot.js";
import { Placement } from "./placement.js";
import { paintRingGuides } from "./ring-guides.js";
import { subjectOf, verticesOf } from "./subject.js";

/** @import { FullScene } from "./placement.js" */
/** @import { Surface } from "./surface.js" */
/** @import { Camera, Drawing, Mark, Rings, Sheet } from "../types.js" */

const LIVE_UP_TO = 500; // vertices and arcs that can be painted afresh for every frame
const CLOSEST_FIT = 1.5;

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
 * @property {(camera: Camera | null) => void} [looked] null when the camera is given back
 * @property {(vertex: number | null) => void} [pointed] the pointer has entered a vertex, or left it
 */

export class GraphView {
  /** @type {Shown} */
  shown = { marks: [] };
  /** @type {Mark[]} the marks as they are drawn: without what is hidden, and with names in their tags */
  marks = [];
  /** @type {Sheet | null} */
  sheet = null;
  /** @type {number[][]} the first layout, with the viewer's changes */
  home = [];
  /** whether this is a picture to work on, in which the camera follows nothing and a first tap acts */
  still = false;
  onlyCycles = false;
  magnify = 1;
  /** how strongly the unmarked arcs are drawn: 0 leaves them out, and above 1 they fade less when crowded */
  plainArcs = 1;
  /** the size of the picture, kept so that a step does not make the browser lay out the page */
  size = { width: 0, height: 0 };
  stopGlide = () => {};
  /** @type {Canvases} */
  canvases = new Canvases(this);
  closeUp = new CloseUp();
  lit = new Highlight();
  /** @type {Pilot} */
  pilot = new Pilot(this);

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
    this.hint = el("div", { class: "hint", hidden: "" });
    this.resume = button("Follow the action", () => this.zoomToMarks(), { class: "resume", title: "Z", hidden: "" });
    const tools = el(
      "div",
      { class: "zoom" },
      iconButton("plus", "Zoom in (+)", () => this.zoom(1.4)),
      iconButton("minus", "Zoom out (−)", () => this.zoom(1 / 1.4)),
      iconButton("target", "Zoom to what is marked (Z)", () => this.zoomToMarks()),
      iconButton("fit", "Fit the whole graph (0)", () => this.fitWhole()),
    );
    const layers = [this.base, this.canvases.overlay, this.lit.element, this.canvases.token];
    this.element = el("div", { class: "view" }, ...layers, tools, this.closeUp.element, this.resume, this.hint);

    const { vis } = /** @type {any} */ (globalThis);
    this.nodes = new vis.DataSet();
    this.network = new vis.Network(this.base, { nodes: this.nodes }, {
      ...drawing.options,
      autoResize: false,
      layout: { improvedLayout: false },
      interaction: { zoomSpeed: 0.6 },
      nodes: { ctxRenderer: () => this.gestures.grip() },
    }); // prettier-ignore
    this.base.querySelector("[tabindex]")?.setAttribute("tabindex", "-1");
    this.network.on("beforeDrawing", (/** @type {CanvasRenderingContext2D} */ context) =>
      this.canvases.paintFrame(context),
    );
    /** @type {Gestures} */
    this.gestures = new Gestures(this);
    /** @type {Placement} */
    this.placement = this.load(drawing);
    this.resizer = new ResizeObserver(() => this.resize());
    this.resizer.observe(this.element);
  }

  destroy() {
    this.pilot.stop();
    this.stopGlide();
    clearTimeout(this.canvases.restTimer);
    this.resizer.disconnect();
    this.network.destroy();
  }

  /** @param {Drawing} drawing */
  load(drawing) {
    this.drawing = drawing;
    this.home = drawing.nodes.map(({ x, y }) => [x, y]);
    this.sheet = null;
    this.shown = { marks: [] };
    this.marks = [];
    return this.place();
  }

  /** @returns {FullScene} */
  get scene() {
    return this.drawing.scenes[this.shown.scene ?? 0];
  }

  get large() {
    return this.scene.n + this.scene.tails.length > LIVE_UP_TO;
  }

  /** Whether some of the graph lies on cycles, but not all. */
  get partlyOnCycles() {
    const { n, offCycles } = this.scene;
    return (
      offCycles !== undefined && offCycles.vertices.length < n && offCycles.vertices.length + offCycles.arcs.length > 0
    );
  }

  /** Take up the layout that is now asked for. */
  place() {
    const { rings = null } = this.shown;
    const positions = this.home.map((place, v) => rings?.at[v] ?? place);
    this.placement = new Placement(positions, this.scene, this.drawing.own, rings, this.onlyCycles);
    return this.placement;
  }

  /** @param {Shown} shown */
  show(shown) {
    const { pilot, placement: before } = this;
    this.shown = shown;
    this.base.style.opacity = String(shown.spotlight ? DIMMED : 1);
    const rearranged = (shown.rings ?? null) !== before.rings;
    const changed = rearranged || this.scene !== before.scene;
    if (changed) this.place();
    if (rearranged) pilot.choose(null);
    pilot.visited = [];
    this.marks = this.drawable(shown.marks);
    this.canvases.overlaid = null;
    if (this.gestures.touching) this.gestures.point(null);
    if (!this.size.width) return;
    if (rearranged && this.large) pilot.jump(pilot.aim());
    else if (!pilot.chosen) pilot.fly(pilot.aim(true));
    if (rearranged && !this.large) this.glideFrom(before);
    if (changed || !this.sheet) this.redraw();
    else if (!this.canvases.overlaid) this.canvases.paintOverlay();
  }

  /** @type {(marks: Mark[]) => Mark[]} */
  drawable(marks) {
    const { hiddenArcs, hiddenVertices } = this.placement;
    return marks.map((mark) => {
      const { role, items } = mark;
      const texts = role.kind === "tag" ? (mark.texts?.map((text) => this.markup.plain(text)) ?? null) : mark.texts;
      const hidden = role.kind === "arc" ? hiddenArcs : hiddenVertices;
      if (!hidden.size) return { ...mark, texts };
      /** @type {(_: unknown, place: number) => boolean} */
      const stays = (_, place) => place < items.length && !hidden.has(items[place]);
      return { role, items: items.filter(stays), texts: texts && texts.filter(stays) };
    });
  }

  /** @param {Placement} before */
  glideFrom(before) {
    const { placement } = this;
    this.stopGlide();
    this.stopGlide = animate((done) => {
      placement.glide = done < 1 ? { from: before, done } : null;
      this.canvases.backdrop.forget();
      if (done === 1 || !this.pilot.bound) this.network.redraw();
    });
  }

  /** @param {boolean} on whether to leave out the vertices and arcs that lie on no cycle */
  showOnlyCycles(on) {
    this.onlyCycles = on;
    this.place();
    this.marks = this.drawable(this.shown.marks);
    this.pilot.choose(null);
    this.pilot.fly(this.pilot.aim());
    this.redraw();
  }

  /** @type {(v: number, x: number, y: number) => void} */
  moveVertex(v, x, y) {
    [this.placement.x[v], this.placement.y[v]] = [x, y];
    if (!this.placement.rings) this.home[v] = [x, y];
    this.canvases.overlaid = null;
    if (!this.large) return this.canvases.backdrop.forget();
    const { tails, heads } = this.scene;
    this.highlight([v], [...tails.keys()].filter((arc) => tails[arc] === v || heads[arc] === v)); // prettier-ignore
  }

  finishMove() {
    if (this.large) this.highlight([], []);
    if (!this.placement.rings) this.place();
    this.redraw();
    if (!this.placement.rings) this.listeners.dragged?.(this.home.slice(0, this.drawing.own));
  }

  /**
   * Light these up above everything else, until the next call.
   * @param {number[]} vertices
   * @param {number[]} arcs
   */
  highlight(vertices, arcs) {
    const { hiddenArcs } = this.placement;
    Object.assign(this.lit, { vertices, arcs: arcs.filter((arc) => !hiddenArcs.has(arc)) });
    this.lit.paint(this.sheet);
  }

  /** @returns {Sheet} */
  project(camera = this.camera, width = this.screen.width, height = this.screen.height) {
    const { placement, palette, drawing } = this;
    return {
      ...placement.project(camera, width, height, this.magnify),
      palette,
      labels: drawing.short,
      showsArc: (arc) => this.plainArcs > 0 && placement.plainArcs[arc] === 1,
    };
  }

  /** Paint everything afresh. */
  redraw() {
    this.canvases.redraw();
  }

  /**
   * @param {Surface} surface
   * @param {Sheet} sheet
   */
  paintAbove(surface, sheet, camera = this.camera) {
    const { rings, ring, spotlight = false } = this.shown;
    if (rings) paintRingGuides(surface, sheet, camera, rings, ring);
    paintMarks(surface, sheet, this.marks, spotlight);
  }

  /** Send a dot once along the marked route, to show its direction. */
  trace() {
    this.canvases.trace();
  }

  get screen() {
    const { element, size, magnify } = this;
    return { width: size.width || element.clientWidth, height: size.height || element.clientHeight, magnify };
  }

  /** @returns {Camera} */
  get camera() {
    return { ...this.network.getViewPosition(), scale: this.network.getScale() };
  }

  /** Where the viewer has put the camera; null while it looks after itself. */
  get chosenCamera() {
    return this.pilot.chosen;
  }

  /** @param {number[]} [vertices] all, unless given */
  fitted(vertices) {
    const box = vertices ? this.placement.boxOf(vertices) : this.placement.whole;
    return framing(box, this.screen, CLOSEST_FIT * this.magnify);
  }

  /** @param {Camera | null} camera null gives the camera back */
  look(camera, tell = true) {
    this.pilot.choose(camera);
    this.pilot.jump(this.pilot.aim());
    if (tell) this.listeners.looked?.(camera);
  }

  noteCamera() {
    this.pilot.choose(this.camera);
    this.listeners.looked?.(this.chosenCamera);
  }

  /**
   * Fly to these vertices, and name them and stay with them until the next step.
   * @param {number[]} vertices
   */
  flyTo(vertices) {
    this.visit(vertices, [{ role: this.drawing.roles.note, items: vertices, texts: null }]);
  }

  /** @param {number} vertex to ring and name until the next step, and to fly to if it cannot be seen well */
  pointOut(vertex) {
    this.visit(this.pilot.legible ? [] : [vertex], [{ role: this.drawing.roles.focus, items: [vertex], texts: null }]);
  }

  /** @type {(vertices: number[], marks: Mark[]) => void} */
  visit(vertices, marks) {
    const { pilot, placement } = this;
    if (verticesOf(marks, this.scene).some((v) => placement.hiddenVertices.has(v))) this.showOnlyCycles(false);
    this.marks = this.drawable([...this.shown.marks, ...marks]);
    pilot.choose(null);
    pilot.visited = vertices;
    this.steer();
  }

  fitWhole() {
    if (this.still) return this.look(null);
    this.pilot.choose(null);
    this.pilot.holdsWhole = this.pilot.follows;
    this.steer();
  }

  /** Follow the action again, or else come as close to the marks as they allow. */
  zoomToMarks() {
    if (this.pilot.taken && this.pilot.follows) return this.visit([], []);
    const strong = this.marks.filter(({ role }) => !role.faint && !role.unlabelled);
    const subject = subjectOf(this.marks, this.scene);
    const vertices = subject.length ? subject : verticesOf(strong, this.scene);
    if (this.still) this.look(vertices.length ? this.fitted(vertices) : null);
    else if (this.pilot.follows || !vertices.length) this.visit(vertices, []);
    else this.look(this.fitted(vertices));
  }

  /** Fly to where the camera is now wanted. */
  steer() {
    this.canvases.overlaid = null;
    if (!this.size.width) return;
    this.pilot.fly(this.pilot.aim());
    if (!this.canvases.overlaid) this.canvases.paintOverlay();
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

  resize() {
    const { clientWidth: width, clientHeight: height } = this.element;
    if (!width || !height) return;
    this.size = { width, height };
    this.network.setSize(`${width}px`, `${height}px`);
    if (this.pilot.bound) this.pilot.fly(this.pilot.aim());
    else this.pilot.jump(this.pilot.aim());
    this.network.redraw();
  }
}
