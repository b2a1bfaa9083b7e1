// A few curves over a row of stops, with a scale. Each curve carries its name, and a dot at the chosen stop.

import { LINE } from "./brush.js";

/** @import { Brush } from "./brush.js" */
/** @import { Box, Chart } from "./types.js" */

const TICKS = 5; // at most
const compact = new Intl.NumberFormat("en", { notation: "compact", maximumFractionDigits: 2 });

/** @type {(brush: Brush, chart: Chart, box: Box) => void} */
export function paintChart(brush, { axis, stops, curves, now, top: most }, whole) {
  const { palette } = brush;
  const box = brush.paragraph(axis, whole, "bottom", { align: 0.5 });
  const nameRoom = Math.max(...curves.map(({ name }) => brush.width(name, { bold: true }))) + 12;
  const [left, right] = [box.left + 36, box.left + box.width - nameRoom];
  const [top, foot] = [box.top + LINE, box.top + box.height - LINE];
  /** @param {number} stop */
  const x = (stop) => left + (stop / (stops.length - 1)) * (right - left);
  /** @param {number} value */
  const y = (value) => foot - (value / most) * (foot - top);

  for (const value of ticksUpTo(most)) {
    brush.line([[left, y(value)], [right, y(value)]], { stroke: palette.line, alpha: value ? 0.35 : 1 }); // prettier-ignore
    brush.text(compact.format(value), left - 8, y(value), { align: 1, size: 12, colour: "grey" });
  }
  brush.line([[x(now), top], [x(now), foot]], { stroke: palette.line, width: 8, alpha: 0.35 }); // prettier-ignore
  const every = Math.ceil((44 * stops.length) / (right - left));
  stops.forEach((label, stop) => {
    if ((stop - now) % every === 0) brush.text(label, x(stop), foot + 11, { align: 0.5, size: 12, bold: stop === now });
  });
  let above = -Infinity; // the name before, which the next must keep clear of
  const last = stops.length - 1;
  for (const { name, colour, values } of curves.toSorted((a, b) => b.values[last] - a.values[last])) {
    const points = values.map((value, stop) => [x(stop), y(value)]);
    brush.line(points, { stroke: palette[colour], width: 2.5 });
    brush.dot(x(now), y(values[now]), 5, { fill: palette[colour], stroke: palette.paper });
    above = Math.max(y(values[last]), above + LINE);
    brush.text(name, right + 9, above, { colour, bold: true });
  }
}

/** @param {number} most */
function ticksUpTo(most) {
  const power = 10 ** Math.floor(Math.log10(most / TICKS));
  const step = power * ([1, 2, 5].find((digit) => most / (digit * power) <= TICKS + 1) ?? 10);
  return Array.from({ length: Math.floor(most / step + 1e-9) + 1 }, (_, tick) => tick * step);
}
