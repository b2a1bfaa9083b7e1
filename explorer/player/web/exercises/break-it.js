// Find a witness that would prune a vertex of the short cycle. Only an illegal one can.

import { hiddenCycle } from "./puzzles.js";
import { byNumber, cycleMark, distance, mark, path, right, tag, wrong } from "./turn.js";

/** @import { Move, Reply, Turn } from "./turn.js" */

export class BreakIt {
  solved = false;

  /** @param {import("./puzzles.js").Random} random */
  constructor(random) {
    this.puzzle = hiddenCycle(random);
    this.ball = this.puzzle.experiment.ball(this.puzzle.source, this.puzzle.radius);
    this.x = this.puzzle.cycle[2];
  }

  /** @returns {Turn} */
  get turn() {
    const { puzzle, ball, x, solved } = this;
    const { source, radius, experiment, cycle } = puzzle;
    return {
      task: solved ? "" : `Pick a witness in the ball that {x} cannot reach within the limit, ${radius}.`,
      marks: [
        { role: "ball", items: ball.members, bandEnds: experiment.bandEnds(source, ball.members) },
        cycleMark(puzzle, cycle),
        mark(solved ? "wrongly_lost" : "on_cycle", [x]),
        mark("source", [source]),
        tag(source, "u"),
        tag(x, "x"),
      ],
      moves: solved ? [] : byNumber(ball.members),
    };
  }

  /** @type {(move: Move) => Reply | null} */
  play(r) {
    const { puzzle, ball, x } = this;
    if (typeof r !== "number" || this.solved) return null;
    if (!ball.members.includes(r)) return wrong(`⟦${r}⟧ is outside the ball. That is too easy.`, mark("focus", [r]));
    const [home, onward] = [distance(puzzle, x, puzzle.source), distance(puzzle, puzzle.source, r)];
    const far = distance(puzzle, x, r);
    const illegal = mark("forbidden_witness", [r]);
    if (puzzle.experiment.cut(ball, ball.members, r).wronglyLost.includes(x)) {
      this.solved = true;
      const text = `Broken: {x} needs ${far}, so the cycle is lost. ⟦${r}⟧ is in band ${onward}, farther out than {x}.`;
      return right(text, path(puzzle, "too_long", x, r), illegal);
    }
    if (onward > distance(puzzle, puzzle.source, x)) {
      return wrong(`⟦${r}⟧ is illegal, but {x} still reaches it in ${far}.`, path(puzzle, "to_witness", x, r), illegal);
    }
    const text = `⟦${r}⟧ is legal, so it cannot work: {x} gets there by way of {u} in ${home} + ${onward}.`;
    const legs = [path(puzzle, "to_witness", x, puzzle.source), path(puzzle, "to_witness", puzzle.source, r)];
    return wrong(text, ...legs, mark("witness", [r]));
  }
}
