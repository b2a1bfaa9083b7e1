// What the visitor has placed in the live view, and the same as text for an address.

/**
 * @typedef {object} Pins
 * @property {"witness" | "q"} placing what a click adds: u and then witnesses, or vertices of Q
 * @property {number | null} source
 * @property {number[]} witnesses
 * @property {number[]} q
 * @property {number | null} radius null until the visitor moves the slider
 */

/** @typedef {{kind: "source" | "witnesses" | "q", index: number}} Pin one of them */

/** @type {Pins} */
export const NO_PINS = { placing: "witness", source: null, witnesses: [], q: [], radius: null };

/** @type {(pins: Pins, vertex: number) => Pins} after a click on this vertex */
export function withClick(pins, vertex) {
  if (pins.placing === "q") return { ...pins, q: [...new Set([...pins.q, vertex])] };
  if (pins.source === null) return { ...pins, source: vertex };
  return { ...pins, witnesses: [...new Set([...pins.witnesses, vertex])] };
}

/** @type {(pins: Pins, pin: Pin, vertex: number | null) => Pins} with one pin moved, or taken away for null */
export function withMove(pins, { kind, index }, vertex) {
  if (kind === "source") return { ...pins, source: vertex, witnesses: vertex === null ? [] : pins.witnesses };
  if (vertex === null) return { ...pins, [kind]: pins[kind].toSpliced(index, 1) };
  return pins[kind].includes(vertex) ? pins : { ...pins, [kind]: pins[kind].with(index, vertex) };
}

/** @type {(pins: Pins) => (Pin & {vertex: number})[]} those that are on show */
export function pinsOnShow({ placing, source, witnesses, q }) {
  if (placing === "q") return q.map((vertex, index) => ({ kind: "q", index, vertex }));
  if (source === null) return [];
  /** @type {(Pin & {vertex: number})[]} */
  const others = witnesses.map((vertex, index) => ({ kind: "witnesses", index, vertex }));
  return [{ kind: "source", index: 0, vertex: source }, ...others];
}

/** @param {Pins} pins as in "u12_r40.7_q3.9_d250_Q": vertex numbers, the radius, and whether Q is being placed */
export function pinsToText({ placing, source, witnesses, q, radius }) {
  const parts = [
    source !== null && `u${source}`,
    witnesses.length > 0 && `r${witnesses.join(".")}`,
    q.length > 0 && `q${q.join(".")}`,
    radius !== null && `d${radius}`,
    placing === "q" && "Q",
  ];
  return parts.filter(Boolean).join("_");
}

/** @type {(text: string, n: number) => {pins: Pins, damaged: boolean}} what makes no sense on n vertices is left out */
export function pinsFromText(text, n) {
  const pins = { ...NO_PINS };
  let damaged = false;
  for (const part of text.split("_").filter(Boolean)) {
    const [letter, rest] = [part[0], part.slice(1)];
    const vertices = /^\d+(\.\d+)*$/.test(rest) ? [...new Set(rest.split(".").map(Number))] : [];
    const usable = vertices.length > 0 && vertices.every((v) => v < n);
    if (part === "Q") pins.placing = "q";
    else if (letter === "u" && usable && vertices.length === 1) pins.source = vertices[0];
    else if (letter === "r" && usable && pins.source !== null) pins.witnesses = vertices;
    else if (letter === "q" && usable) pins.q = vertices;
    else if (letter === "d" && /^\d/.test(rest) && Number.isFinite(Number(rest))) pins.radius = Number(rest);
    else damaged = true;
  }
  return { pins, damaged };
}
