// A place in the player, as the parameters of an address.

export const PLACE_PARAMETERS = ["vertex", "step", "view", "pins"];

/** @type {(place: import("../types.js").Place) => Record<string, string>} */
export function placeParameters({ step, vertex, live }) {
  if (live !== null) return live ? { view: "live", pins: live } : { view: "live" };
  return vertex === null ? { step: String(step) } : { vertex: String(vertex), step: String(step) };
}
