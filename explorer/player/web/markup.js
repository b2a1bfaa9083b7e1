// Markup is text in which {V'_i} is a symbol, with _ and ^ for scripts, and ⟦7⟧ is the name of vertex 7.

import { el } from "./dom.js";

const MARKS = /(\{[^{}]+\}|⟦\d+⟧)/;
const SCRIPT = /([_^])(\([^)]*\)|[^\s(),]+)/g;
const SUM = /(?<=\d) ([−+=≈<>≤×]) (?=\d)/g; // kept on one line
const LONGEST_NAME = 28;

/**
 * The middle is cut, because long names often differ only at one end.
 * @param {string} text
 * @param {number} most
 */
export function shortened(text, most) {
  const letters = text.length > most ? [...text] : [];
  return letters.length > most
    ? `${letters.slice(0, most / 2).join("")}…${letters.slice(1 - most / 2).join("")}`
    : text;
}

export class Markup {
  /** @param {import("./types.js").Drawing} drawing */
  constructor({ labels, glossary }) {
    this.labels = labels;
    this.meanings = new Map(Object.entries(glossary).map(([symbol, text]) => [symbol.replace(SCRIPT, "$1"), text]));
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
      return el("bdi", { class: "name", title: label }, shortened(label, LONGEST_NAME));
    });
  }

  /** @param {string} markup */
  plain(markup) {
    return markup
      .replace(/\{([^{}]+)\}/g, "$1")
      .replace(/⟦(\d+)⟧/g, (_, vertex) => shortened(this.labels[vertex], LONGEST_NAME));
  }

  /** @param {string} symbol */
  symbol(symbol) {
    const meaning = this.meanings.get(symbol.replace(SCRIPT, "$1")) ?? "";
    const made = el("abbr", { title: meaning, class: /^[a-z]{4}/.test(symbol) ? "term" : "symbol" });
    const parts = symbol.replaceAll("'", "′").split(SCRIPT);
    for (let place = 0; place < parts.length; place += 3) {
      made.append(parts[place]);
      if (parts[place + 1])
        made.append(el(parts[place + 1] === "_" ? "sub" : "sup", {}, parts[place + 2].replace(/[()]/g, "")));
    }
    return made;
  }
}
