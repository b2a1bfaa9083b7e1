// The column beside the picture: a lesson's text or the pseudocode, the variables, the interval, work and cycles.

import { button, el } from "../dom.js";

/** @import { Markup } from "../markup.js" */
/** @import { Bars, Frame, Quantity, Story } from "../types.js" */

const CYCLES_LISTED = 20;

/** @type {(name: string, ...content: (Node | string)[]) => HTMLElement} */
const section = (name, ...content) => el("section", { class: name, "data-testid": name }, ...content);

/**
 * @param {Story} story
 * @param {Markup} markup
 * @param {import("./playback.js").Playback} playback
 */
export function dashboard(story, markup, playback) {
  const { track, place, asking } = playback;
  const { frames } = track;
  // A question is about the next step, so this step's line and variables would mislead.
  const frame = asking ? { ...playback.frame, line: "", variables: [] } : playback.frame;
  const variables = frame.variables.map(([name, value]) => el("span", {}, ...markup.nodes(`${name} = ${value}`)));
  const first = frame.lesson
    ? [lesson(playback, markup)]
    : [pseudocode(story, markup, frame.line), section("variables", ...variables)];
  return [
    ...first,
    ...(frame.bounds ? [interval(frame.bounds, story.girth, frames)] : []),
    ...(frame.bars ? [bars(frame.bars, markup)] : []),
    ...(frame.lesson ? [] : cycles(frames, place, markup, (to) => playback.go(to))),
  ];
}

/** @type {(playback: import("./playback.js").Playback, markup: Markup) => HTMLElement} */
function lesson(playback, markup) {
  const paragraphs = playback.frame.lesson.split("\n").map((paragraph) => el("p", {}, ...markup.nodes(paragraph)));
  const onward = button(playback.asking ? "Skip the question below" : "Continue", () => playback.next());
  return section(
    "lesson",
    ...paragraphs,
    playback.place < playback.last ? onward : el("b", { class: "end" }, "End of this lesson."),
  );
}

/** @type {(story: Story, markup: Markup, line: string) => HTMLElement} */
function pseudocode({ procedures, code }, markup, line) {
  const [running] = line.split(".");
  const shown = running && !code.includes(running) ? [running, code[0]] : code;
  const blocks = shown.flatMap((name) => {
    const lines = Object.entries(procedures[name].lines).map(([key, text]) => {
      const style = `padding-left: ${0.4 + (text.length - text.trimStart().length) * 0.35}em`;
      return el("li", { style, "aria-current": String(line === `${name}.${key}`) }, ...markup.nodes(text.trim()));
    });
    return [el("h2", {}, procedures[name].title), el("ol", {}, ...lines)];
  });
  return section("pseudocode", ...blocks);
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
