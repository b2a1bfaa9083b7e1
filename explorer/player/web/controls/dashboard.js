// The column beside the picture: the pseudocode, a dial, a figure, the interval, work and cycles.

import { button, el, patch } from "../dom.js";
import { CloseUp } from "../drawing/close-up.js";
import { DialControl } from "./dial.js";

/** @import { Markup } from "../markup.js" */
/** @import { Bars, Frame, Quantity, Story } from "../types.js" */

const CYCLES_LISTED = 20;

/** @type {(name: string, ...content: (Node | string)[]) => HTMLElement} */
const section = (name, ...content) => el("section", { class: name, "data-testid": name }, ...content);

export class Dashboard {
  above = el("div", { class: "sections" });
  dial = new DialControl();
  /** the player puts the figure here, unless that stands with the graph */
  slot = el("div", { class: "sections" });
  closeUp = new CloseUp();
  below = el("div", { class: "sections" });
  element = el(
    "div",
    { class: "side", tabindex: 0, role: "region", "aria-label": "State of the run" },
    ...[this.above, this.dial.element, this.slot, this.closeUp.element, this.below],
  );

  /** @param {import("../player.js").Player} player */
  update({ story, markup, playback, host, figure, secret, shownCycles }) {
    const { track, place, asking } = playback;
    // A question is about the next step, so this step's line and variables would mislead.
    const frame = asking ? { ...playback.frame, line: "", variables: [] } : playback.frame;
    const known = frame.bounds ? [interval(frame.bounds, secret ? null : story.girth, track.frames)] : [];
    const work = frame.bars ? [bars(frame.bars, markup)] : [];
    const sample = sampleButton(frame, host);
    this.dial.update(playback, markup);
    if (!shownCycles) this.element.querySelector(".short-cycles")?.remove();
    else if (!shownCycles.element.isConnected) this.element.prepend(shownCycles.element);
    const variables = frame.variables.map(([name, value]) => el("span", {}, ...markup.nodes(`${name} = ${value}`)));
    const searching = frame.rings !== null;
    const found = figure.figure || searching ? [] : cycles(track.frames, place, markup, (to) => playback.go(to));
    // A figure carries the step's argument, so it gets the column.
    const code = figure.figure?.place === "side" ? [] : [pseudocode(story, markup, frame.line)];
    patch(this.above, [...code, section("variables", ...variables)]);
    patch(this.below, [...sample, ...known, ...work, ...found]);
  }
}

/** @type {(frame: Frame, host: import("../types.js").Host) => HTMLElement[]} */
function sampleButton({ sampleButton: wanted }, { openSample }) {
  if (!wanted || !openSample) return [];
  const [label, sample] = wanted;
  return [button(label, () => openSample(sample), { "data-testid": "open-sample" })];
}

/** @type {(story: Story, markup: Markup, line: string) => HTMLElement} */
function pseudocode({ procedures, code }, markup, line) {
  const name = line.split(".")[0] || code[0];
  if (!name) return section("pseudocode");
  const lines = Object.entries(procedures[name].lines).map(([key, text]) => {
    const style = `padding-left: ${0.4 + (text.length - text.trimStart().length) * 0.35}em`;
    return el("li", { style, "aria-current": String(line === `${name}.${key}`) }, ...markup.nodes(text.trim()));
  });
  return section("pseudocode", el("h2", {}, procedures[name].title), el("ol", {}, ...lines));
}

/** @type {(bounds: Quantity[], girth: Quantity | null, frames: Frame[]) => HTMLElement} */
function interval([lower, upper], girth, frames) {
  const first = Math.max(girth?.value ?? 0, ...frames.map(({ bounds }) => bounds?.[1].value ?? 0));
  const longest = Math.min(first, 6 * (upper.value ?? Infinity)) * 1.06 || 1; // zooms in once the interval is far below its start
  /** @param {Quantity} quantity */
  const percent = ({ value }) => (100 * (value ?? longest)) / longest;
  const range = el("div", {
    class: "range",
    style: `left: ${percent(lower)}%; width: ${percent(upper) - percent(lower)}%`,
  });
  const exact = girth ? [el("div", { class: "exact", style: `left: ${percent(girth)}%` })] : [];
  const aside = girth
    ? [el("span", { title: "Computed separately. The algorithm never sees it." }, `▲ exact: ${girth.text}`)]
    : [];
  return section(
    "interval",
    el(
      "h2",
      { title: "From the proven lower bound to the best cycle so far" },
      el("b", {}, `${lower.text} ≤ girth ≤ ${upper.text}`),
      ...aside,
    ),
    el("div", { class: "scale" }, range, ...exact),
  );
}

/** @type {(bars: Bars, markup: Markup) => HTMLElement} */
function bars({ title, rows }, markup) {
  const most = Math.max(1, ...rows.map(([, value]) => value));
  const cells = rows.flatMap(([name, value], place) => [
    el("span", {}, ...markup.nodes(name)),
    el("div", { class: place ? "bar" : "bar first", style: `width: ${(100 * value) / most}%` }),
    el("b", {}, value.toLocaleString("en")),
  ]);
  return section("work", el("h2", {}, title), el("div", {}, ...cells));
}

/** @type {(frames: Frame[], place: number, markup: Markup, go: (place: number) => void) => HTMLElement[]} */
function cycles(frames, place, markup, go) {
  const found = [...frames.keys()].filter((earlier) => earlier <= place && frames[earlier].cycle).reverse();
  const items = found.slice(0, CYCLES_LISTED).map((earlier) => {
    const text = el("span", {}, ...markup.nodes(frames[earlier].cycle));
    return el(
      "li",
      {},
      button(text, () => go(earlier), { title: `Go to step ${earlier + 1}` }),
    );
  });
  return found.length ? [section("cycles", el("h2", {}, "Cycles found, by length"), el("ul", {}, ...items))] : [];
}
