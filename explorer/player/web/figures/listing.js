// A table of text or a program, as elements: it can be read aloud, copied and followed by its links.

import { el } from "../dom.js";

/** @import { Markup } from "../markup.js" */
/** @import { AddressOf, Listing, Row } from "./types.js" */

/** @type {(listing: Listing, markup: Markup, addressOf?: AddressOf) => HTMLElement[]} */
export function listingElements({ title, headings, rows, program }, markup, addressOf) {
  const heading = el("h2", {}, ...markup.nodes(title));
  if (program) return [heading, el("pre", {}, program)];
  const head = el("tr", {}, ...headings.map((text) => el("th", { scope: "col" }, ...markup.nodes(text))));
  const body = rows.map((row) => rowElement(row, markup, addressOf));
  return [heading, el("table", { class: headings.length ? "" : "steps" }, ...(headings.length ? [head] : []), ...body)];
}

/** @type {(row: Row, markup: Markup, addressOf?: AddressOf) => HTMLElement} */
function rowElement({ cells, links, indent, strong }, markup, addressOf) {
  const made = cells.map((text) => el("td", {}, ...markup.nodes(text)));
  if (addressOf && links.length) {
    const anchors = links.map((link) => el("a", { href: addressOf(link), target: "_blank" }, link.label));
    made.push(el("td", { class: "links" }, ...anchors));
  }
  return el("tr", { class: strong ? "strong" : "", style: `--indent: ${indent}` }, ...made);
}
