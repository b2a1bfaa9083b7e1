// What the live view does by itself until the visitor takes over. It places pins, as a visitor would.

import { NO_PINS } from "./pins.js";

/** @import { Experiment } from "./experiment.js" */
/** @import { Pins } from "./pins.js" */

/** @typedef {{pins: Pins, pointed: number | null, wait: number}} Move `wait` is in milliseconds */

const STEP_MS = 55;
const MOST_DRIFT = 24; // arcs
const SETTLES_AT = [0.52, 0.27]; // shares of the way from u to the rim of its ball
const ROUTES_TRIED = 8;

/**
 * u drifts along the arcs, witnesses cut its ball, and it drifts on.
 * @type {(experiment: Experiment, radius: number, start: number) => Generator<Move>}
 */
export function* wandering(experiment, radius, start) {
  for (let source = start; ;) {
    const ahead = routeToTheRim(experiment, source, radius).slice(0, MOST_DRIFT);
    for (source of ahead) yield { pins: NO_PINS, pointed: source, wait: 1.5 * STEP_MS };
    yield { pins: NO_PINS, pointed: source, wait: 500 };
    yield* cutting(experiment, radius, source);
  }
}

/**
 * Witnesses slide in from the rim of the ball, one after another.
 * @type {(experiment: Experiment, radius: number, source: number) => Generator<Move>}
 */
export function* cutting(experiment, radius, source) {
  const route = routeToTheRim(experiment, source, radius);
  /** @type {Pins} */
  let pins = { ...NO_PINS, source };
  let place = route.length - 1;
  for (const share of route.length > 2 ? SETTLES_AT : []) {
    const end = Math.max(1, Math.floor(share * route.length));
    for (; place > end; place--) yield { pins, pointed: route[place], wait: STEP_MS };
    yield { pins, pointed: route[end], wait: 1300 };
    pins = { ...pins, witnesses: [...new Set([...pins.witnesses, route[end]])] };
    yield { pins, pointed: null, wait: 1200 };
  }
  yield { pins, pointed: null, wait: 900 };
}

/**
 * A shortest path from the source to the rim of its ball. Of a few, it takes the one whose middle most of the ball
 * can reach, which keeps it off the banks of a river.
 * @type {(experiment: Experiment, source: number, radius: number) => number[]}
 */
function routeToTheRim(experiment, source, radius) {
  const { distances } = experiment;
  const ball = experiment.ball(source, radius);
  const routes = ball.members
    .slice(-3 * ROUTES_TRIED)
    .filter((_, place, { length }) => (length - 1 - place) % 3 === 0)
    .map((end) => [source, ...distances.path(source, end).map((arc) => distances.scene.heads[arc])]);
  const spared = routes.map((route) => experiment.cut(ball, ball.members, route[route.length >> 1]).spared.length);
  return routes[spared.indexOf(Math.min(...spared))];
}
