// The shapes of what Python sends (explorer/player/payload.py). Strings called markup are read by markup.js.

/**
 * @typedef {object} Role
 * @property {"region" | "body" | "halo" | "arc" | "tag" | "number" | "note"} kind
 * @property {string} colour a key of the palette
 * @property {string} legend markup; empty to stay out of the legend
 * @property {string} [label] plain text, written into a region where it has room
 * @property {"context" | "part" | "now" | "route"} [attention] see looks.py, as for the other fields
 * @property {number} [alpha]
 * @property {number} [banded]
 * @property {boolean} [spreads]
 * @property {boolean} [background]
 * @property {boolean} [opaque]
 * @property {boolean} [detail]
 * @property {boolean} [selfEvident]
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

/**
 * @typedef {object} Scene
 * @property {number} n
 * @property {number[]} tails
 * @property {number[]} heads
 * @property {string[] | null} weights as they are printed
 * @property {number[] | null} [lengths] what the live view measures by; never negative
 * @property {boolean} [reweighted] whether the lengths differ from the weights, some of which are negative
 * @property {{vertices: number[], arcs: number[]}} [offCycles]
 */

/**
 * @typedef {object} Drawing
 * @property {number[][]} at x and y of each vertex
 * @property {number} own how many of the vertices are the user's own
 * @property {string[]} labels
 * @property {string[]} short the labels, cut short so that they still differ
 * @property {Scene[]} scenes
 * @property {Record<string, Role>} roles
 * @property {Record<string, string>} glossary
 * @property {Record<string, [light: string, dark: string]>} colours
 * @property {Record<string, string>} wordColours for each colour, a pattern of the words that take it
 * @property {Record<string, string>} symbolColours
 */

/** @typedef {{role: string, items: number[], texts: string[] | null, bandEnds: number[] | null}} Layer */
/** @typedef {[number, number][]} Picture each entry is a layer's number and how many of its items to show */
/** @typedef {{role: Role, items: number[], texts: string[] | null, bandEnds?: number[] | null}} Mark a layer ready to draw */
/** @typedef {{value: number | null, text: string}} Quantity null is infinity */
/** @typedef {{prompt: string, options: string[], answer: number, reason: string, picture: Picture}} Question */
/** @typedef {{text: string, reply: string, right: boolean}} Option */
/** @typedef {{lesson: string, next: string | null}} InCourse */
/** @typedef {{ring: number[], parent: number[], captions: string[]}} Rings */
/** @typedef {{delta: number, radius: number | null, pins: string}} Live how a live view starts; see live/pins.js */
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
 * @property {[label: string, sample: string] | null} sampleButton
 * @property {number | null} otherGraph which of the story's other graphs the step is shown on
 * @property {Live | null} live
 * @property {string} equation
 * @property {Option[]} options
 * @property {"" | "algorithm" | "break" | "cut"} exercise
 */

/** @typedef {{frames: Frame[], layers: Layer[], rings: Rings[]}} Track */

/**
 * @typedef {object} Story
 * @property {Drawing} drawing
 * @property {Drawing[]} otherGraphs
 * @property {Track} track
 * @property {Record<string, {title: string, lines: Record<string, string>}>} procedures
 * @property {string[]} code the procedures that are on show by default
 * @property {Quantity | null} girth
 * @property {boolean} searchable
 * @property {Live | null} live
 * @property {import("./controls/short-cycles.js").CycleOverview} [shortCycles] on a page with no Python behind it
 * @property {InCourse | null} course
 * @property {boolean} takesQ whether the method can be run with a chosen Q
 * @property {boolean} pending whether this is only the graph, and the run is still to come
 * @property {{text: string, vertices: number[], arcs: number[]} | null} answer
 */

/** @typedef {{step: number, vertex: number | null, live: string | null}} Place a step, from 1, of the tour or of one vertex's search; and the pins, if the live view is open */
/** @typedef {{x: number, y: number, scale: number}} Camera */

/**
 * The graph projected onto a screen or a file: all that painting needs, with every place and size in pixels.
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
 * @property {boolean} overview whether this is a map seen from far off, with vertices as dots
 * @property {{left: number, top: number, scale: number}} onto how the layout's places fall on the sheet
 * @property {() => import("./drawing/mesh.js").Mesh | null} mesh
 */

/** @typedef {{speed: number, predict: boolean, rings: boolean, table: boolean}} Preferences */

/**
 * What the player needs from the page that holds it.
 * @typedef {object} Host
 * @property {boolean} fillsPage whether nothing below it needs the keys that scroll
 * @property {Preferences} preferences
 * @property {(vertex: number) => void} fetchSearch answer by calling `showSearch` or `tell`
 * @property {(name: string) => void} [openSample] without it, a frame's sample button is not shown
 * @property {(q: number[]) => void} [runWithQ] without it, the live view cannot start a run
 * @property {(lesson: string) => void} [openLesson] without it, a lesson has no Next button
 * @property {import("./figures/types.js").AddressOf} [addressOf] of a step of a lesson or of a sample's run
 * @property {(lesson: string) => void} [finished] the reader is at its end, and has answered all its questions
 * @property {() => void} [moved] the player's `place` may have changed
 * @property {(positions: number[][]) => void} [dragged]
 */

export {};
