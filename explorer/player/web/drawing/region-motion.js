// How the regions of one step turn into those of the next: new members come in as a front, and lost ones fade away.

/** @import { Region } from "./regions.js" */
/** @import { Mark } from "../types.js" */

/**
 * A region lists its members from the source outwards, so that is the order in which they come in.
 * @param {Mark[]} before
 * @param {Mark[]} after
 * @returns {((done: number) => Region[]) | null} the regions at a share of the way; null if nothing changes
 */
export function regionMotion(before, after) {
  const changes = after.map((mark) => {
    // A region that starts from another vertex is another thing, and spreads afresh.
    const old = before.find(({ role, items }) => role === mark.role && (!role.spreads || items[0] === mark.items[0]));
    const had = new Set(old?.items);
    const has = new Set(mark.items);
    return { mark, had, gained: mark.items.length - [...had].filter((v) => has.has(v)).length, old, has };
  });
  const lost = [
    ...changes.flatMap(({ old, has }) => (old ? [{ ...old, items: old.items.filter((v) => !has.has(v)) }] : [])),
    ...before.filter(({ role }) => role.colour === "red" && !after.some((mark) => mark.role === role)),
  ].filter(({ items }) => items.length);
  if (!lost.length && !changes.some(({ gained }) => gained)) return null;

  // Where two fronts meet, what they share must not show before they get there.
  const afterFronts = changes.some(({ mark, gained }) => mark.role.spreads && gained > 0);
  const appearsFrom = afterFronts ? 0.85 : 0;
  return (done) => [
    ...changes.map(({ mark, had, gained }) => {
      if (!mark.role.spreads)
        return had.size ? mark : { ...mark, fade: Math.max(0, (done - appearsFrom) / (1 - appearsFrom)) };
      let coming = Math.ceil(done * gained);
      return { ...mark, items: mark.items.filter((v) => had.has(v) || coming-- > 0) };
    }),
    ...lost.map((mark) => ({ ...mark, bandEnds: null, fade: 1 - done })),
  ];
}
