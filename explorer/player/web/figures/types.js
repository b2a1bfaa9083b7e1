// The figures that Python sends (explorer/story/figures/kinds.py, which says what the fields mean).

/** @typedef {{title: string, note: string, place: "side" | "beside" | "instead"}} Common */
/** @typedef {{label: string, x: number, y: number, role: string, vertex: number | null}} Point */
/** @typedef {{start: number, end: number, label: string, role: string, bend: number, arcs: number[]}} Way */
/** @typedef {Common & {kind: "sketch", points: Point[], ways: Way[]}} Sketch */
/** @typedef {Common & {kind: "table", vertices: number[], rows: string[], picked: number[]}} Table */
/** @typedef {{value: number, label: string, colour: string, vertices: number[]}} Pin */
/** @typedef {Common & {kind: "ruler", top: number, rungs: number[], pins: Pin[], dots: number[][], span: number[] | null, span_label: string, span_colour: string}} Ruler */
/** @typedef {{name: string, colour: string, vertices: number[]}} Part */
/** @typedef {Common & {kind: "ledger", keyed: boolean, parts: Part[], stacks: {name: string, amounts: number[], total: string}[]}} Ledger */
/** @typedef {{name: string, colour: string, values: number[]}} Curve */
/** @typedef {Common & {kind: "chart", axis: string, stops: string[], curves: Curve[], now: number, top: number}} Chart */
/** @typedef {{label: string, to: "lesson" | "sample", name: string, step: number}} Link */
/** @typedef {(link: Link) => string} AddressOf */
/** @typedef {{cells: string[], links: Link[], indent: number, strong: boolean}} Row */
/** @typedef {Common & {kind: "listing", headings: string[], rows: Row[], program: string}} Listing */
/** @typedef {Sketch | Table | Ruler | Ledger | Chart | Listing} Figure */

/** @typedef {{left: number, top: number, width: number, height: number}} Box */

/**
 * What a place in a figure stands for.
 * @typedef {object} Spot
 * @property {string} key the same for all the places of one part
 * @property {number[]} [vertices]
 * @property {number[]} [arcs]
 * @property {string} [hint] markup
 * @property {() => void} [click]
 */

export {};
