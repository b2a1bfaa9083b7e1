// The one way in which the camera flies, vertices glide and regions spread.

import { prefersStillness } from "../dom.js";

const DURATION_MS = 650;

/**
 * Call `advance` now and for each frame, with an eased share of the way. With reduced motion it is 1 at once.
 * @param {(done: number) => void} advance
 * @param {number} duration in milliseconds
 * @returns {() => void} stops it
 */
export function animate(advance, duration = DURATION_MS) {
  const began = prefersStillness() ? -Infinity : performance.now();
  let request = 0;
  const frame = () => {
    const time = Math.min(1, (performance.now() - began) / duration);
    if (time < 1) request = requestAnimationFrame(frame);
    advance(time * time * (3 - 2 * time));
  };
  frame();
  return () => cancelAnimationFrame(request);
}
