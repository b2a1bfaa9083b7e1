// The shapes of what Python sends (explorer/player/payload.py). Strings called markup are read by markup.js.

/**
 * @typedef {object} Role
 * @property {"body" | "half" | "halo" | "arc" | "tag" | "number" | "note"} kind
 * @property {string} colour a key of the palette
 * @property {string} legend markup; empty to stay out of the legend
 * @property {string} [shape]
 * @property {number} [size]
 * @property {number} [width]
 * @property {number[]} [dash]
 * @property {boolean} [solid]
 * @property {boolean} [hollow]
 * @property {boolean} [faint]
 * @property {boolean} [quiet] fades in a spotlight, as the unmarked graph does
 * @property {boolean} [even] each arc gets the same ink however many there are, so that two pictures can be compared
 * @property {boolean} [unlabelled]
 * @property {boolean} [trace] the arcs form a route, in order
 */

/** @typedef {{n: number, tails: number[], heads: number[], weights: string[] | null}} Scene */

/**
 * @typedef {object} Drawing
 * @property {{id: number, shape: string, x: number, y: number}[]} nodes
 * @property {object} options for vis-network
 * @property {number} own how many of the nodes are the user's own
 * @property {string[]} labels
 * @property {string[]} short the labels, cut short so that they still differ
 * @property {Scene[]} scenes
 * @property {Record<string, Role>} roles
 * @property {Record<string, string>} glossary
 */

/** @typedef {{role: string, items: number[], texts: string[] | null}} Layer */
/** @typedef {[number, number][]} Picture each entry is a layer's number and how many of its items to show */
/** @typedef {{role: Role, items: number[], texts: string[] | null}} Mark a layer ready to draw */
/** @typedef {{value: number | null, text: string}} Quantity null is infinity */
/** @typedef {{prompt: string, options: string[], answer: number, reason: string, picture: Picture}} Question */
/** @typedef {{at: number[][], captions: string[], outside: number[], step: number[]}} Rings */
/** @typedef {{title: string, rows: [string, number][]}} Bars */
/** @typedef {{title: string, stops: [string, Frame][], start: number, slider: boolean}} Dial */

/**
 * @typedef {object} Frame
 * @property {string} chapter
 * @property {string} text
 * @property {string} topic
 * @property {string} line
 * @property {string} cycle
 * @property {string} trail
 * @property {string} lesson
 * @property {[string, string][]} variables
 * @property {Picture} picture
 * @property {number} scene
 * @property {boolean} spotlight
 * @property {boolean} alone
 * @property {Quantity[] | null} bounds
 * @property {Bars | null} bars
 * @property {number | null} rings
 * @property {number | null} ring
 * @property {Question | null} question
 * @property {import("./figures/types.js").Figure | null} figure
 * @property {Dial | null} dial
 * @property {[label: string, sample: string] | null} offer
 * @property {number | null} guest which of the story's guests the step is shown on
 * @property {string} remember
 */

/** @typedef {{frames: Frame[], layers: Layer[], rings: Rings[]}} Track */

/**
 * @typedef {object} Story
 * @property {Drawing} drawing
 * @property {Drawing[]} guests
 * @property {Track} track
 * @property {Record<string, {title: string, lines: Record<string, string>}>} procedures
 * @property {string[]} code the procedures that are on show by default
 * @property {Quantity | null} girth
 * @property {boolean} searchable
 * @property {{text: string, vertices: number[], arcs: number[]} | null} answer
 */

/** @typedef {{drawing: Drawing, layers: Layer[], panels: {title: string, picture: Picture, arcs: boolean}[], aside?: Aside}} Panels */
/** @typedef {{notes: string[], figure: import("./figures/types.js").Figure | null}} Aside */
/** @typedef {{step: number, vertex: number | null}} Place a step, from 1, of the tour or of one vertex's search */
/** @typedef {{x: number, y: number, scale: number}} Camera */

/**
 * The graph as it lies on the screen, in pixels.
 * @typedef {object} Sheet
 * @property {Scene} scene
 * @property {string[]} labels
 * @property {Float64Array} x
 * @property {Float64Array} y
 * @property {Float64Array} radii
 * @property {Float64Array} bends
 * @property {number} radius of an ordinary vertex
 * @property {number} width
 * @property {number} height
 * @property {number} magnify 1, or more in a presentation
 * @property {Record<string, string>} palette
 * @property {(arc: number) => boolean} showsArc
 */

export {};
