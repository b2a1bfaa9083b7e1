// A picture's marks as they can be drawn on one placement.

/** @import { Markup } from "../markup.js" */
/** @import { Placement } from "./placement.js" */
/** @import { Mark } from "../types.js" */

/** @type {(marks: Mark[], placement: Placement, markup: Markup) => Mark[]} without what is hidden, and with plain tags */
export function drawableMarks(marks, { hiddenArcs, hiddenVertices, outside }, markup) {
  // The outermost ring is a crowd in no order, in which a region would be only noise.
  const beyond = new Set(outside);
  const fitting = marks.filter(({ role, items }) => role.kind !== "region" || !items.some((v) => beyond.has(v)));
  return fitting.map((mark) => {
    const { role, items } = mark;
    const texts = role.kind === "tag" ? (mark.texts?.map((text) => markup.plain(text)) ?? null) : mark.texts;
    const hidden = role.kind === "arc" ? hiddenArcs : hiddenVertices;
    // The mesh leaves hidden vertices out of a region, which so keeps its bands.
    if (!hidden.size || role.kind === "region") return { ...mark, texts };
    /** @type {(_: unknown, place: number) => boolean} */
    const stays = (_, place) => place < items.length && !hidden.has(items[place]);
    return { role, items: items.filter(stays), texts: texts && texts.filter(stays) };
  });
}
