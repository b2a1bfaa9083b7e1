// Cut a ball to a tenth in three rounds. Each round's witness is a candidate from that round's pool.

import { ROUNDS, survivors, wideBall } from "./puzzles.js";
import { byNumber, distance, mark, path, right, tag, wrong } from "./turn.js";

/** @import { Move, Reply, Turn } from "./turn.js" */

const BACK = "Take one back";

export class CutTheBall {
  /** @type {number[]} */
  witnesses = [];

  /** @param {import("./puzzles.js").Random} random */
  constructor(random) {
    this.puzzle = wideBall(random);
  }

  /** The candidates at the start, and after each witness. */
  get history() {
    const sets = [this.puzzle.ball];
    for (const r of this.witnesses) sets.push(survivors(this.puzzle, sets[sets.length - 1], r));
    return sets;
  }

  get candidates() {
    return this.history[this.witnesses.length];
  }

  get offered() {
    const { candidates } = this;
    return this.puzzle.pools[this.witnesses.length]?.filter((v) => candidates.includes(v)) ?? [];
  }

  get solved() {
    return this.candidates.length <= this.puzzle.goal;
  }

  /** @returns {Turn} */
  get turn() {
    const { puzzle, witnesses, candidates, offered } = this;
    const marks = [mark("whole_ball", puzzle.ball), mark("candidate", candidates), mark("pool", offered)];
    marks.push(mark("witness", witnesses), mark("source", [puzzle.source]), tag(puzzle.source, "u"));
    if (this.solved) return { task: "", marks, moves: [] };
    const next = offered.length ? "Pick a witness." : "Try another choice.";
    return {
      task: `${candidates.length} candidates at the limit ${puzzle.radius}. Get down to ${puzzle.goal}. ${next}`,
      marks,
      moves: [...byNumber(offered), ...(witnesses.length ? [BACK] : [])],
    };
  }

  /** @type {(move: Move) => Reply | null} */
  play(r) {
    const { puzzle } = this;
    if (this.solved) return null;
    if (r === BACK) this.witnesses.pop();
    if (typeof r !== "number") return null;
    if (!this.offered.includes(r)) return this.refuse(r);
    this.witnesses.push(r);
    const sizes = this.history.map((each) => each.length).join(" → ");
    if (this.solved) return right(`${sizes}. Three witnesses were enough.`);
    if (this.offered.length) return right(`${sizes}.`);
    const why = this.witnesses.length < ROUNDS ? "The next pool holds none of them." : "That was the last round.";
    const farthest = this.candidates.filter((v) => v !== r).slice(-2);
    const ways = farthest.map((v) => path(puzzle, "to_witness", v, r));
    return wrong(`${sizes}. Everyone upstream of ⟦${r}⟧ still reaches it. ${why}`, ...ways);
  }

  /** @param {number} v */
  refuse(v) {
    const { puzzle } = this;
    const missed = this.witnesses.find((r) => distance(puzzle, v, r) > puzzle.radius);
    if (!puzzle.ball.includes(v)) return wrong(`⟦${v}⟧ is outside the ball.`, mark("forbidden_witness", [v]));
    if (missed === undefined) return wrong(`⟦${v}⟧ is not offered by this round's pool.`, mark("focus", [v]));
    const text = `⟦${v}⟧ is no candidate: it needs ${distance(puzzle, v, missed)} arcs to reach ⟦${missed}⟧.`;
    return wrong(text, path(puzzle, "too_long", v, missed), mark("focus", [v]));
  }
}
