// The one pace at which the camera flies and vertices glide.

import { prefersStillness } from "../dom.js";

const DURATION_MS = 650;

/**
 * Call `advance` now and for each frame, with an eased share of the way. With reduced motion it is 1 at once.
 * @param {(done: number) => void} advance
 * @returns {() => void} stops it
 */
export function animate(advance) {
  const began = prefersStillness() ? -Infinity : performance.now();
  let request = 0;
  const frame = () => {
    const time = Math.min(1, (performance.now() - began) / DURATION_MS);
    if (time < 1) request = requestAnimationFrame(frame);
    advance(time * time * (3 - 2 * time));
  };
  frame();
  return () => cancelAnimationFrame(request);
}
