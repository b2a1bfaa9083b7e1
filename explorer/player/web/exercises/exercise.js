// An exercise in a lesson: its game, the graph to draw for it, and a button for each move.

import { button, el } from "../dom.js";
import { BeTheAlgorithm } from "./be-the-algorithm.js";
import { BreakIt } from "./break-it.js";
import { CutTheBall } from "./cut-the-ball.js";
import { mark } from "./turn.js";

/** @import { Markup } from "../markup.js" */
/** @import { Drawing, Mark } from "../types.js" */
/** @import { Game, Move, Reply } from "./turn.js" */

const GAMES = { algorithm: BeTheAlgorithm, break: BreakIt, cut: CutTheBall };
const LABELS = Array.from({ length: 100 }, (_, vertex) => String(vertex + 1)); // more than any puzzle has vertices

export class Exercise {
  /** @type {Reply | null} */
  reply = null;

  /**
   * @param {keyof typeof GAMES} name
   * @param {Drawing} model of the lesson's own graph, for its roles, colours and glossary
   * @param {() => void} changed
   */
  constructor(name, model, changed) {
    /** @type {Game} */
    this.game = new GAMES[name](Math.random);
    const { scene, at } = this.game.puzzle;
    /** @type {Drawing} */
    this.drawing = { ...model, at, own: scene.n, labels: LABELS, short: LABELS, scenes: [scene] };
    this.changed = changed;
  }

  /** @param {Move} move */
  play(move) {
    if (!this.game.turn.task) return;
    this.reply = this.game.play(move);
    this.changed();
  }

  /** @returns {Mark[]} */
  get marks() {
    const arcs = mark("to_follow", [...this.game.puzzle.scene.tails.keys()]);
    return [arcs, ...this.game.turn.marks, ...(this.reply?.marks ?? [])]
      .filter(({ items }) => items.length)
      .map(({ role, texts = null, ...rest }) => ({ role: this.drawing.roles[role], texts, ...rest }));
  }

  /** @param {Markup} markup */
  buttons(markup) {
    return this.game.turn.moves.map((move) => {
      const label = el("span", {}, ...markup.nodes(typeof move === "number" ? `⟦${move}⟧` : move));
      return button(label, () => this.play(move), { "data-testid": "move" });
    });
  }
}
