// What the live view shows for some pins: marks, a line of numbers and a sentence.

import { counted, formatNumber } from "../numbers.js";

/** @import { Ball, Cut, Experiment } from "./experiment.js" */
/** @import { Pins } from "./pins.js" */

/** @typedef {{role: string, items: number[], texts?: string[], bandEnds?: number[]}} NamedMark its role by name */
/** @typedef {{marks: NamedMark[], count: string, text: string, ball: Ball | null}} Outcome `count` and `text` are markup */

/**
 * @param {Experiment} experiment
 * @param {Pins} pins
 * @param {number} radius
 * @param {number | null} pointed the vertex that a click would pin
 * @param {number | null} held a pinned vertex that is being moved, and so is the one to explain
 * @returns {Outcome}
 */
export function outcomeOf(experiment, pins, radius, pointed, held) {
  if (pins.placing === "q") return hitSetOutcome(experiment, pins.q, radius, pointed, held);
  const source = pins.source ?? pointed;
  if (source === null) {
    return {
      marks: [],
      count: "",
      text: "Point at a vertex {u} to see its {ball}. Click or tap to pin it.",
      ball: null,
    };
  }
  const ball = experiment.ball(source, radius);
  const trying = pins.source !== null && pointed !== null && pointed !== source && !pins.witnesses.includes(pointed);
  const cuts = experiment.cuts(ball, trying ? [...pins.witnesses, pointed] : pins.witnesses);
  if (!cuts.length) return ballOutcome(experiment, ball, pins.source !== null);
  const explained = cuts.find(({ witness }) => witness === held) ?? cuts[cuts.length - 1];
  if (trying && explained.forbidden) return beyondTheBall(outcomeOf(experiment, pins, radius, null, null), pointed);
  return {
    ball,
    marks: cutMarks(experiment, ball, cuts, explained, trying || explained.witness === held),
    count: [ball.members.length, ...cuts.filter((cut) => !cut.forbidden).map(({ left }) => left.length)]
      .map((size) => formatNumber(size))
      .join(" → "),
    text: cutSentence(experiment, ball, explained, trying),
  };
}

/**
 * Most of a graph lies beyond the ball, so merely passing over it changes little. A click there shows the harm.
 * @type {(pinned: Outcome, pointed: number) => Outcome}
 */
function beyondTheBall(pinned, pointed) {
  return {
    ...pinned,
    marks: [...pinned.marks, { role: "tag", items: [pointed], texts: ["too far for a witness"] }],
    text: "A witness must lie in the {ball}. Point into it, or click here to see what breaking that rule would lose.",
  };
}

/** @type {(experiment: Experiment, ball: Ball, pinned: boolean) => Outcome} */
function ballOutcome(experiment, ball, pinned) {
  const { source, members, radius } = ball;
  let next = "Click to pin {u}, and then cut its ball down with witnesses.";
  if (pinned) next = "Now point into the ball, at a witness {r}. Click or tap to pin it.";
  if (members.length === 1) next = "There is nothing to cut: try a larger {radius}, or another {u}.";
  return {
    ball,
    marks: [
      { role: "ball", items: members, bandEnds: experiment.bandEnds(source, members) },
      { role: "source", items: [source] },
      { role: "tag", items: [source], texts: ["u"] },
    ],
    count: formatNumber(members.length),
    text:
      `A search from {u} for a cycle of length up to ${formatNumber(radius)} would visit this whole {ball}: ` +
      `${counted(members.length, "vertex", "vertices")}. ${next}`,
  };
}

/** @type {(experiment: Experiment, ball: Ball, cuts: Cut[], explained: Cut, inHand: boolean) => NamedMark[]} */
function cutMarks(experiment, { source }, cuts, explained, inHand) {
  const { left } = cuts[cuts.length - 1];
  const { witness, forbidden, wronglyLost } = explained;
  const { distances } = experiment;
  const cycle = wronglyLost.slice(0, 1).flatMap((x) => [...distances.path(source, x), ...distances.path(x, source)]);
  const stillLeft = new Set(left);
  const spared = explained.spared.filter((v) => stillLeft.has(v));
  const unproved = new Set(forbidden ? spared : []);
  const safe = left.filter((v) => !unproved.has(v));
  return [
    { role: "cut_earlier", items: cuts.flatMap((cut) => (inHand && cut === explained ? [] : cut.pruned)) },
    { role: "reaches_witness", items: explained.reaching },
    { role: "left", items: safe, bandEnds: experiment.bandEnds(source, safe) },
    { role: "cut", items: inHand ? explained.pruned : [] },
    { role: forbidden ? "unproved" : "spared", items: spared },
    { role: "roundtrip", items: cycle },
    { role: "wrongly_lost", items: wronglyLost },
    { role: "witness", items: cuts.filter((cut) => !cut.forbidden).map((cut) => cut.witness) },
    { role: "forbidden_witness", items: cuts.filter((cut) => cut.forbidden).map((cut) => cut.witness) },
    { role: "source", items: [source] },
    witness === source
      ? { role: "tag", items: [source], texts: ["u = r"] }
      : { role: "tag", items: [source, witness], texts: ["u", forbidden ? "r: not allowed" : "r"] },
  ];
}

/** @type {(experiment: Experiment, ball: Ball, cut: Cut, trying: boolean) => string} */
function cutSentence(experiment, { source, radius }, { forbidden, pruned, spared, wronglyLost }, trying) {
  const losses = wronglyLost.length
    ? `wrongly lose ${counted(wronglyLost.length, "vertex", "vertices")} with a short way back to {u}`
    : "";
  if (forbidden) {
    const lead = "The rule forbids a witness beyond the {ball}: failing to reach it proves nothing.";
    if (!spared.length) return `${lead} This one happens to cut nobody.`;
    const harm = losses || (spared.includes(source) ? "wrongly lose {u} itself, with any cycle through it" : "");
    const cut = `This one would cut ${counted(spared.length, "vertex", "vertices")}`;
    return `${lead} ${cut}${harm ? `, and ${harm}` : ", and do no harm only by luck"}.`;
  }
  const limit = formatNumber(experiment.limit(radius));
  const lead = `A vertex past the witness {r} that lies on a short cycle can get to {r} by way of {u}, within the {limit} ${limit}.`;
  const verdict = pruned.length
    ? `So {r} ${trying ? "would prune" : "prunes"} the ${formatNumber(pruned.length)} that cannot.`
    : "All who are left that far out can, so {r} prunes nobody.";
  if (!losses) return `${lead} ${verdict}`;
  return `${lead} ${verdict} It must spare ${formatNumber(spared.length)} nearer to {u}, or it would ${losses}.`;
}

/** @type {(experiment: Experiment, pinned: number[], radius: number, pointed: number | null, held: number | null) => Outcome} */
function hitSetOutcome(experiment, pinned, radius, pointed, held) {
  const sample = pointed === null ? pinned : [...new Set([...pinned, pointed])];
  const q = held ?? pointed ?? pinned.at(-1);
  if (q === undefined) {
    const text = "Point at a vertex {q} to see whom it reaches, and who reaches it. Click or tap to put it in {Q}.";
    return { marks: [], count: "", text, ball: null };
  }
  const { reached, reaching } = experiment.sides(q, radius);
  const hit = experiment.hitSet(sample, radius);
  const near = formatNumber(radius);
  const twice = formatNumber(2 * radius);
  const { n, offCycles } = experiment.distances.scene;
  const remedy =
    offCycles?.vertices.length === n
      ? "In this graph no two vertices reach each other, so it always is."
      : "Slide the {radius} up, or add to {Q}.";
  return {
    ball: null,
    marks: [
      { role: "from_q", items: reached },
      { role: "to_q", items: reaching },
      { role: "hit", items: hit },
      { role: "q", items: sample },
      { role: "tag", items: [q], texts: ["q"] },
    ],
    count: `{Q}: ${formatNumber(sample.length)}, hit set: ${formatNumber(hit.length)}`,
    text: hit.length
      ? `The hit set {V'_i} holds each vertex that is within ${near} of some other {q} both ways. Each proves a cycle of ` +
        `length at most ${twice}.`
      : `No vertex is within ${near} of some other {q} both ways, so the hit set {V'_i} is empty. ${remedy}`,
  };
}
