// One run by hand: choose the radius, then for each band a witness and whom it prunes, and close the cycle.

import { hiddenCycle } from "./puzzles.js";
import { byNumber, cycleMark, distance, mark, path, right, tag, wrong } from "./turn.js";

/** @import { Move, Reply, Turn } from "./turn.js" */

const [SMALLER, LARGER, ACCEPT, KEEP] = ["Smaller", "Larger", "This is the radius", "Keep the rest"];

export class BeTheAlgorithm {
  /** @type {"radius" | "witness" | "prune" | "close" | "solved"} */
  phase = "radius";
  scale = 2;
  band = 0;
  witness = -1;
  /** @type {number[]} */
  kept = [];
  /** @type {number[]} */
  pruned = [];
  /** @type {number[]} those of this band that are neither kept nor pruned yet */
  reached = [];

  /** @param {import("./puzzles.js").Random} random */
  constructor(random) {
    this.puzzle = hiddenCycle(random);
  }

  /** @returns {Turn} */
  get turn() {
    const { puzzle, phase, scale, band, reached, witness } = this;
    const { experiment, source, radius, q, pool, cycle } = puzzle;
    if (phase === "radius") {
      const sides = experiment.sides(q, scale);
      const hit = experiment.hitSet([q], scale);
      return {
        task: `First choose the radius. This is scale ${scale}.`,
        marks: [mark("from_q", sides.reached), mark("to_q", sides.reaching), mark("hit", hit), mark("q", [q])],
        moves: [SMALLER, LARGER, ACCEPT],
      };
    }
    const marks = [mark("kept", this.kept), mark("band", reached), mark("pruned", this.pruned)];
    marks.push(mark("source", [source]), tag(source, "u"));
    if (phase === "witness") {
      const task = `The search from {u} has reached band ${band}. Pick a legal witness for it from the pool.`;
      return { task, marks: [...marks, mark("pool", pool)], moves: byNumber(pool) };
    }
    if (phase === "prune") {
      return {
        task: `The limit is ${radius}. Follow the arrows: whom in band ${band} does {r} prune?`,
        marks: [...marks, mark("witness", [witness]), tag(witness, "r")],
        moves: [...byNumber(reached), KEEP],
      };
    }
    if (phase === "close") {
      return { task: "Which kept vertex closes a cycle?", marks, moves: byNumber(this.kept.slice(1)) };
    }
    return { task: "", marks: [...marks, cycleMark(puzzle, cycle)], moves: [] };
  }

  /** @type {(move: Move) => Reply | null} */
  play(move) {
    if (this.phase === "radius") return this.chooseRadius(move);
    if (this.phase === "prune" && move === KEEP) return this.keepTheRest();
    if (typeof move !== "number" || this.phase === "solved") return null;
    if (this.phase === "witness") return this.pickWitness(move);
    return this.phase === "prune" ? this.prune(move) : this.close(move);
  }

  /** @type {(move: Move) => Reply | null} */
  chooseRadius(move) {
    const { puzzle, scale } = this;
    const { experiment, q, radius, source } = puzzle;
    if (move === SMALLER) this.scale = Math.max(1, scale - 1);
    if (move === LARGER) this.scale = Math.min(radius + 2, scale + 1);
    if (move !== ACCEPT) return null;
    if (scale > radius) {
      const [v] = experiment.hitSet([q], scale);
      const text = `⟦${v}⟧ is within ${scale} of {q} both ways. The hit set is not empty, so crowds may be large.`;
      return wrong(text, path(puzzle, "there", q, v), path(puzzle, "back", v, q));
    }
    if (scale < radius) {
      this.scale++;
      const next = this.scale;
      return wrong(
        `At ${next} the hit set is still empty. So {Q}'s cycle is over twice ${next}: we must search farther.`,
      );
    }
    this.reached = [source];
    this.nextBand();
    this.nextBand(); // band 1 holds no vertex of the pool, so all of it is kept
    return right(`${radius} is the last scale with an empty hit set.`);
  }

  nextBand() {
    const { tails, heads } = this.puzzle.scene;
    const onward = heads.filter((_, arc) => this.reached.includes(tails[arc]));
    this.kept.push(...this.reached);
    this.band++;
    const closes = onward.includes(this.puzzle.source);
    const seen = [...this.kept, ...this.pruned];
    this.reached = closes ? [] : [...new Set(onward)].filter((v) => !seen.includes(v));
    this.phase = closes ? "close" : "witness";
  }

  /** @param {number} r */
  pickWitness(r) {
    const { puzzle, band } = this;
    if (!puzzle.pool.includes(r)) {
      return wrong(`⟦${r}⟧ is not in the pool, so the distances to it are not stored.`, mark("forbidden_witness", [r]));
    }
    const depth = distance(puzzle, puzzle.source, r);
    if (depth > band) {
      const text = `⟦${r}⟧ is ${depth} from {u}, beyond band ${band}. A vertex of a short cycle might not reach it in time.`;
      return wrong(text, path(puzzle, "onward", puzzle.source, r), mark("forbidden_witness", [r]));
    }
    this.witness = r;
    this.phase = "prune";
    return right(`⟦${r}⟧ is in band ${depth}.`);
  }

  /** @param {number} x */
  prune(x) {
    const { puzzle, witness } = this;
    if (!this.reached.includes(x)) return wrong(`⟦${x}⟧ is not waiting in this band.`, mark("focus", [x]));
    const far = distance(puzzle, x, witness);
    if (far <= puzzle.radius) {
      const text = `⟦${x}⟧ ${far ? `reaches {r} in ${far}` : "is {r} itself"}, so it may be on a short cycle.`;
      return wrong(text, path(puzzle, "to_witness", x, witness), mark("focus", [x]));
    }
    this.reached = this.reached.filter((v) => v !== x);
    this.pruned.push(x);
    return right(`⟦${x}⟧ needs ${far} arcs to reach {r}.`);
  }

  keepTheRest() {
    const { puzzle, witness } = this;
    const missed = this.reached.find((x) => distance(puzzle, x, witness) > puzzle.radius);
    if (missed !== undefined) {
      const text = `⟦${missed}⟧ needs ${distance(puzzle, missed, witness)} arcs to reach {r}. Keeping it wastes work.`;
      return wrong(text, path(puzzle, "too_long", missed, witness), mark("focus", [missed]));
    }
    this.nextBand();
    return right("The rest reach {r} in time.");
  }

  /** @param {number} x */
  close(x) {
    const { puzzle } = this;
    if (x === puzzle.cycle.at(-1)) {
      this.phase = "solved";
      return right(`You found the girth, ${puzzle.cycle.length}. No legal witness could have pruned this cycle.`);
    }
    if (!this.kept.includes(x)) return wrong(`The search has not kept ⟦${x}⟧.`, mark("focus", [x]));
    const arcs = [...puzzle.scene.tails.keys()].filter((arc) => puzzle.scene.tails[arc] === x);
    return wrong(`No arc of ⟦${x}⟧ leads to {u}.`, mark("scanned", arcs), mark("focus", [x]));
  }
}
