// Markup is text in which {V'_i} is a symbol, with _ and ^ for scripts, and ⟦7⟧ is the name of vertex 7.
// A letter with two meanings says which after a bar, as in {k|cycle}; that part is not shown.

import { el } from "./dom.js";

const MARKS = /(\{[^{}]+\}|⟦\d+⟧)/;
const SCRIPT = /([_^])(\([^)]*\)|[^\s(),]+)/g;
const INDEX = /([_^])(\d+|[ijkl]|\([ijkl][−+]1\))(?!\p{L})/gu; // V'_5 is V'_i, but n^α is not n^¼
const SENSE = /\|[a-z]+$/;
const SUM = /(?<=\d) ([−+=≈<>≤×]) (?=\d)/g; // kept on one line

export class Markup {
  /** @param {import("./types.js").Drawing} drawing */
  constructor({ labels, short, glossary }) {
    this.labels = labels;
    this.short = short;
    this.meanings = new Map(Object.entries(glossary).map(([symbol, text]) => [symbol.replace(INDEX, "$1"), text]));
  }

  /**
   * @param {string} markup
   * @returns {(Node | string)[]}
   */
  nodes(markup) {
    return markup.split(MARKS).map((part, place) => {
      if (place % 2 === 0) return part.replace(SUM, "\u00a0$1\u00a0");
      const inner = part.slice(1, -1);
      if (part[0] === "{") return this.symbol(inner);
      const label = this.labels[Number(inner)];
      return el("bdi", { class: "name", title: label }, this.short[Number(inner)]);
    });
  }

  /** @param {string} markup */
  plain(markup) {
    return markup
      .replace(/\{([^{}]+)\}/g, (_, symbol) => symbol.replace(SENSE, ""))
      .replace(/⟦(\d+)⟧/g, (_, vertex) => this.short[vertex]);
  }

  /** @type {(markup: string) => Run[]} for painting */
  runs(markup) {
    return markup
      .split(MARKS)
      .flatMap((part) => (part[0] === "{" ? runsOf(part.slice(1, -1)) : [{ text: this.plain(part), shift: 0 }]))
      .reduce((/** @type {Run[]} */ runs, run) => {
        const last = runs.at(-1);
        if (last?.shift === run.shift) last.text += run.text;
        else runs.push(run);
        return runs;
      }, []);
  }

  /** @param {string} symbol */
  symbol(symbol) {
    const meaning = this.meanings.get(symbol.replace(INDEX, "$1")) ?? "";
    const parts = runsOf(symbol).map(({ text, shift }) => (shift ? el(shift > 0 ? "sub" : "sup", {}, text) : text));
    return el("abbr", { title: meaning, class: /^[a-z]{4}/.test(symbol) ? "term" : "symbol" }, ...parts);
  }
}

/** @typedef {{text: string, shift: number}} Run a shift of 1 is a subscript, and −1 a superscript */

/** @type {(symbol: string) => Run[]} */
function runsOf(symbol) {
  const parts = symbol.replace(SENSE, "").replaceAll("'", "′").split(SCRIPT);
  return parts.flatMap((text, place) => {
    if (place % 3 === 1 || !text) return [];
    if (place % 3 === 0) return [{ text, shift: 0 }];
    return [{ text: text.replace(/[()]/g, ""), shift: parts[place - 1] === "_" ? 1 : -1 }];
  });
}
