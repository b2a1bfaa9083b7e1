// Markup is text in which {V'_i} is a symbol, with _ and ^ for scripts, and ⟦7⟧ is the name of vertex 7.
// A word of the glossary needs no braces.
// A letter with two meanings says which after a bar, as in {k|cycle}; that part is not shown.

import { el } from "./dom.js";

const MARKS = /(\{[^{}]+\}|⟦\d+⟧)/;
const SCRIPT = /([_^])(\([^)]*\)|[^\s(),]+)/g;
const INDEX = /([_^])(\d+|[ijkl]|\([ijkl][−+]1\))(?!\p{L})/gu; // V'_5 is V'_i, but n^α is not n^¼
const SENSE = /\|[a-z]+$/;
const WORD = /^(?!near$)[a-z ]{4,}$/; // "near" is too common to be taken for the term
const SUM = /(?<=\d) ([−+=≈<>≤×]) (?=\d)/g; // kept on one line

export class Markup {
  /** @param {import("./types.js").Drawing} drawing */
  constructor({ labels, short, glossary, wordColours, symbolColours }) {
    this.symbolColours = symbolColours;
    this.labels = labels;
    this.short = short;
    this.meanings = new Map(Object.entries(glossary).map(([symbol, text]) => [symbol.replace(INDEX, "$1"), text]));
    this.wordColours = Object.entries(wordColours).map(([colour, words]) => ({
      colour,
      words: RegExp(`^(?:${words})$`, "i"),
    }));
    const defined = Object.keys(glossary).filter((key) => WORD.test(key));
    const forms = defined.map((word) => `${word.replace(/e$/, "")}(?:e|e?s|ed|ings?)?`);
    this.definitions = defined.map((word, place) => ({
      meaning: glossary[word],
      forms: RegExp(`^${forms[place]}$`, "i"),
    }));
    this.specialWord = RegExp(`\\b(${[...forms, ...Object.values(wordColours)].join("|")})\\b`, "i");
  }

  /**
   * @param {string} markup
   * @returns {(Node | string)[]}
   */
  nodes(markup) {
    return markup.split(MARKS).flatMap((part, place) => {
      if (place % 2 === 0) return this.words(part.replace(SUM, "\u00a0$1\u00a0"));
      const inner = part.slice(1, -1);
      if (part[0] === "{") return this.symbol(inner);
      const label = this.labels[Number(inner)];
      return el("bdi", { class: "name", title: label }, this.short[Number(inner)]);
    });
  }

  /** @type {(text: string) => (Node | string)[]} a word can be looked up, and takes the colour of its thing */
  words(text) {
    return text.split(this.specialWord).map((part, place) => {
      if (place % 2 === 0) return part;
      const title = this.definitions.find(({ forms }) => forms.test(part))?.meaning;
      if (!title) return el("span", this.colourOf(part), part);
      return el("abbr", { title, class: "word", ...this.colourOf(part) }, part);
    });
  }

  /** @type {(word: string) => Record<string, string>} the attribute that the style sheet colours */
  colourOf(word) {
    const found = this.wordColours.find(({ words }) => words.test(word));
    return found ? { "data-colour": found.colour } : {};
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
    const kind = /^[a-z]{4}/.test(symbol) ? "term" : "symbol";
    const colour = kind === "term" ? this.colourOf(symbol) : this.symbolColour(symbol);
    if (!meaning) return el("span", { class: kind }, ...parts); // a power in an equation
    return el("abbr", { title: meaning, class: kind, ...colour }, ...parts);
  }

  /** @type {(symbol: string) => Record<string, string>} */
  symbolColour(symbol) {
    const colour = this.symbolColours[symbol.replace(INDEX, "$1")];
    return colour ? { "data-colour": colour } : {};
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
