// A picture of one graph: what it shows, and what can be asked of its camera. One mounted vis-network holds the
// camera and takes the gestures.

import { button, el, iconButton } from "../dom.js";
import { animate } from "./animate.js";
import { framing, usualMargin } from "./camera.js";
import { CameraControl } from "./camera-control.js";
import { Canvases } from "./canvases.js";
import { drawableMarks } from "./drawable.js";
import { Gestures } from "./gestures.js";
import { Highlight } from "./highlight.js";
import { Markup } from "../markup.js";
import { DIMMED, paintMarks } from "./painter.js";
import { Placement } from "./placement.js";
import { paintRingGuides } from "./ring-guides.js";
import { SPECK } from "./shapes.js";
import { subjectOf, verticesOf } from "./subject.js";

/** @import { Surface } from "./surface.js" */
/** @import { Camera, Drawing, Mark, Rings, Role, Scene, Sheet } from "../types.js" */

const LIVE_UP_TO = 500; // vertices and arcs that can be painted afresh for every frame
const UNDER_SPECKS = 0.3;
const MARGIN_IN_RADII = 4.4; // on both sides together
const CLOSEST_FIT = 2.5;

/**
 * @typedef {object} Shown
 * @property {Mark[]} marks
 * @property {number} [scene]
 * @property {boolean} [spotlight]
 * @property {Rings | null} [rings] the second layout, when the viewer has asked for it
 * @property {number | null} [ring]
 * @property {number} [arcStrength] of the unmarked arcs: 0 leaves them out, and above 1 they fade less when crowded
 * @property {boolean} [moving] whether the regions spread and fade from those shown before
 * @property {boolean} [whole] whether the camera stays on the whole graph
 */

/**
 * @typedef {object} Listeners
 * @property {(vertex: number | null, at: {x: number, y: number}, pixel: {x: number, y: number}) => void} [click]
 * @property {(positions: number[][]) => void} [dragged]
 * @property {(camera: Camera | null) => void} [looked] null when the camera is given back
 * @property {(vertex: number | null) => void} [pointed] the pointer has entered a vertex, or left it
 * @property {(labelled: Role[]) => void} [painted] new marks are on show; these regions carry their names
 * @property {() => void} [projected] the vertices may have moved on the screen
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
  onlyCycles = false;
  magnify = 1;
  /** the size of the picture, kept so that a step does not make the browser lay out the page */
  size = { width: 0, height: 0 };
  stopGlide = () => {};
  /** @type {Canvases} */
  canvases = new Canvases(this);
  highlights = new Highlight();
  /** @type {CameraControl} */
  cameraControl = new CameraControl(this);

  /**
   * @param {Drawing} drawing
   * @param {Record<string, string>} palette
   * @param {Listeners} listeners
   * @param {{still?: boolean}} options a still view is one to work on: its camera follows nothing, and a first tap acts
   */
  constructor(drawing, palette, listeners = {}, { still = false } = {}) {
    this.still = still;
    this.drawing = drawing;
    this.markup = new Markup(drawing);
    this.palette = palette;
    this.listeners = listeners;
    this.base = el("div", { class: "base", "aria-hidden": "true" });
    this.resume = button("Follow the action", () => this.zoomToMarks(), { class: "resume", title: "Z", hidden: "" });
    const tools = el(
      "div",
      { class: "zoom" },
      iconButton("plus", "Zoom in (+)", () => this.zoom(1.4)),
      iconButton("minus", "Zoom out (−)", () => this.zoom(1 / 1.4)),
      iconButton("fit", "Fit the whole graph (0)", () => this.fitWhole()),
    );
    const layers = [
      this.canvases.underlay,
      this.base,
      this.canvases.overlay,
      this.highlights.element,
      this.canvases.routeDot,
    ];
    this.element = el("div", { class: "view" }, ...layers, tools, this.resume);

    const { vis } = /** @type {any} */ (globalThis);
    this.nodes = new vis.DataSet();
    this.network = new vis.Network(
      this.base,
      { nodes: this.nodes },
      {
        physics: { enabled: false },
        autoResize: false,
        layout: { improvedLayout: false },
        interaction: { zoomSpeed: 0.6 },
        nodes: { ctxRenderer: () => this.gestures.dragTarget() },
      },
    );
    this.base.querySelector("[tabindex]")?.setAttribute("tabindex", "-1");
    this.network.on("beforeDrawing", (/** @type {CanvasRenderingContext2D} */ context) =>
      this.canvases.paintFrame(context),
    );
    /** @type {Gestures} */
    this.gestures = new Gestures(this);
    this.element.append(this.gestures.hint);
    /** @type {Placement} */
    this.placement = this.load(drawing);
    this.resizer = new ResizeObserver(() => this.resize());
    this.resizer.observe(this.element);
    // A canvas does not wait for the page's typeface.
    if (document.fonts.status === "loading") document.fonts.ready.then(() => this.element.isConnected && this.redraw());
  }

  destroy() {
    this.cameraControl.stop();
    this.stopGlide();
    this.canvases.destroy();
    this.resizer.disconnect();
    this.network.destroy();
  }

  /** @param {Drawing} drawing */
  load(drawing) {
    this.drawing = drawing;
    this.home = drawing.at.map(([x, y]) => [x, y]);
    this.sheet = null;
    this.shown = { marks: [] };
    this.marks = [];
    return this.place();
  }

  /** @param {Record<string, string>} palette */
  setPalette(palette) {
    if (palette.paper === this.palette.paper) return;
    this.palette = palette;
    this.redraw();
  }

  /** @param {number} magnify 1, or more in a presentation */
  setMagnify(magnify) {
    this.magnify = magnify;
  }

  get arcStrength() {
    return this.shown.arcStrength ?? 1;
  }

  /** @returns {Scene} */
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
    const options = { own: this.drawing.own, rings: this.shown.rings, onlyCycles: this.onlyCycles };
    this.placement = new Placement(this.home, this.scene, options);
    return this.placement;
  }

  /** @param {Shown} shown */
  show(shown) {
    const { cameraControl, canvases, placement: before, arcStrength, regions } = this;
    this.shown = shown;
    const rearranged = (shown.rings ?? null) !== before.rings;
    const replaced = rearranged || this.scene !== before.scene;
    if (replaced) this.place();
    if (rearranged) cameraControl.choose(null);
    cameraControl.visit([]);
    this.setMarks(shown.marks);
    canvases.showRegions(regions, this.regions, Boolean(shown.moving) && !replaced && this.sheet !== null);
    if (this.gestures.touching) this.gestures.point(null);
    if (!this.size.width) return;
    if (rearranged && this.large) cameraControl.jump(cameraControl.aim());
    else if (!cameraControl.chosen) cameraControl.fly(cameraControl.aim(true));
    if (rearranged && !this.large) this.glideFrom(before);
    if (replaced || !this.sheet || arcStrength !== this.arcStrength) this.redraw();
    else canvases.paintIfInvalid();
  }

  /** @param {Mark[]} marks */
  setMarks(marks) {
    this.marks = drawableMarks(marks, this.placement, this.markup);
    this.canvases.invalidate();
  }

  /** The plain graph gives way to a spotlight, and to regions that a crowd of specks would hide. */
  get plainAlpha() {
    const { overview, radius } = this.canvases.markedSheet ?? { overview: false, radius: Infinity };
    if (overview) return 1; // it is faint already
    if (radius < SPECK && this.regions.length) return UNDER_SPECKS;
    return this.shown.spotlight || (this.shown.rings && this.large) ? DIMMED : 1;
  }

  get regions() {
    return this.marks.filter(({ role }) => role.kind === "region");
  }

  /** @param {Role[]} labelled */
  marksPainted(labelled) {
    this.base.style.opacity = String(this.plainAlpha);
    this.resume.hidden = !this.cameraControl.taken || !this.cameraControl.follows;
    this.listeners.painted?.(labelled);
  }

  /** @param {Placement} before */
  glideFrom(before) {
    const { placement } = this;
    this.stopGlide();
    this.stopGlide = animate((done) => {
      placement.glideFrom(before, done);
      this.canvases.backdrop.forget();
      if (done === 1 || !this.cameraControl.flyingTo) this.network.redraw();
    });
  }

  /** @param {boolean} on whether to leave out the vertices and arcs that lie on no cycle */
  showOnlyCycles(on) {
    this.onlyCycles = on;
    this.place();
    this.setMarks(this.shown.marks);
    this.cameraControl.choose(null);
    this.cameraControl.fly(this.cameraControl.aim());
    this.redraw();
  }

  /** @type {(v: number, x: number, y: number) => void} */
  moveVertex(v, x, y) {
    this.placement.move(v, x, y);
    if (!this.placement.rings) this.home[v] = [x, y];
    this.canvases.invalidate();
    if (!this.large) return this.canvases.backdrop.forget();
    const { tails, heads } = this.scene;
    const ownArcs = [...tails.keys()].filter((arc) => tails[arc] === v || heads[arc] === v);
    this.highlight([v], ownArcs);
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
    const shown = arcs.filter((arc) => !hiddenArcs.has(arc));
    this.highlights.show(vertices, shown, this.sheet);
  }

  updateSheet() {
    this.sheet = this.project();
    return this.sheet;
  }

  /** @returns {Sheet} */
  project(camera = this.camera, width = this.screen.width, height = this.screen.height) {
    const { placement, palette, drawing } = this;
    return {
      ...placement.project(camera, { width, height, magnify: this.magnify }),
      palette,
      labels: drawing.short,
      showsArc: (arc) => this.arcStrength > 0 && placement.plainArcs[arc] === 1,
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
  paintAbove(surface, sheet) {
    const { rings, ring, spotlight = false } = this.shown;
    if (rings) paintRingGuides(surface, sheet, rings, ring);
    return paintMarks(surface, sheet, this.marks, spotlight);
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
    return this.cameraControl.chosen;
  }

  /** @param {number[]} [vertices] all, unless given */
  fitted(vertices) {
    const box = vertices ? this.placement.boxOf(vertices) : this.placement.whole;
    const closest = CLOSEST_FIT * this.magnify;
    // Large vertices, and the regions round them, need more room at the edge than dots do.
    const radius = this.placement.radiusAt(framing(box, this.screen, closest).scale, this.magnify) / this.magnify;
    return framing(box, this.screen, closest, Math.max(usualMargin(this.screen.width), MARGIN_IN_RADII * radius));
  }

  /** @param {Camera | null} camera null gives the camera back */
  look(camera, tell = true) {
    this.cameraControl.choose(camera);
    this.cameraControl.jump(this.cameraControl.aim());
    if (tell) this.listeners.looked?.(camera);
  }

  noteCamera() {
    this.cameraControl.choose(this.camera);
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
    this.visit(this.cameraControl.legible ? [] : [vertex], [
      { role: this.drawing.roles.focus, items: [vertex], texts: null },
    ]);
  }

  /** @type {(vertices: number[], marks: Mark[]) => void} */
  visit(vertices, marks) {
    const { cameraControl, placement } = this;
    if (verticesOf(marks, this.scene).some((v) => placement.hiddenVertices.has(v))) this.showOnlyCycles(false);
    this.setMarks([...this.shown.marks, ...marks]);
    cameraControl.choose(null);
    cameraControl.visit(vertices);
    this.flyToAim();
  }

  fitWhole() {
    if (this.still) return this.look(null);
    this.cameraControl.holdWhole();
    this.flyToAim();
  }

  /** Follow the action again, or else come as close to the marks as they allow. */
  zoomToMarks() {
    if (this.cameraControl.taken && this.cameraControl.follows) return this.visit([], []);
    const strong = this.marks.filter(({ role }) => !role.faint && !role.unlabelled);
    const subject = subjectOf(this.marks, this.scene);
    const vertices = subject.length ? subject : verticesOf(strong, this.scene);
    if (this.still) this.look(vertices.length ? this.fitted(vertices) : null);
    else if (this.cameraControl.follows || !vertices.length) this.visit(vertices, []);
    else this.look(this.fitted(vertices));
  }

  /** Fly to where the camera is now wanted. */
  flyToAim() {
    this.canvases.invalidate();
    if (!this.size.width) return;
    this.cameraControl.fly(this.cameraControl.aim());
    this.canvases.paintIfInvalid();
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
    if (this.cameraControl.flyingTo) this.cameraControl.fly(this.cameraControl.aim());
    else this.cameraControl.jump(this.cameraControl.aim());
    this.network.redraw();
  }
}
