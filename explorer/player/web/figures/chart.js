// A few curves over a row of stops, read off at one of them.

import { grouped, LINE } from "./brush.js";

/** @import { Brush } from "./brush.js" */
/** @import { Box, Chart } from "./types.js" */

const DASHES = [[], [7, 4], [], [2, 4]];

/** @type {(brush: Brush, chart: Chart, box: Box) => void} */
export function paintChart(brush, { axis, stops, curves, now, top: most }, whole) {
  const { palette } = brush;
  const entries = curves.map(({ name, colour, values }) => ({
    name: `${name}: ${grouped(values[now])}`,
    fill: palette[colour],
  }));
  // Each entry has half a line to itself, so that the plot does not jump as the numbers change.
  const perLine = whole.width > 480 ? 2 : 1;
  entries.forEach((entry, number) => {
    const [left, top] = [
      whole.left + (number % perLine) * (whole.width / 2),
      whole.top + Math.floor(number / perLine) * LINE,
    ];
    brush.key([entry], { ...whole, left, top });
  });
  const used = Math.ceil(entries.length / perLine) * LINE + 8;
  const box = brush.paragraph(axis, { ...whole, top: whole.top + used, height: whole.height - used }, "bottom", {
    align: 0.5,
  });
  const foot = box.top + box.height - LINE;
  /** @param {number} stop */
  const x = (stop) => box.left + 16 + (stop / (stops.length - 1)) * (box.width - 40);
  /** @param {number} value */
  const y = (value) => foot - (value / most) * (foot - box.top);

  brush.line([[x(0), box.top], [x(0), foot], [x(stops.length - 1), foot]], { stroke: palette.grey }); // prettier-ignore
  brush.text("0", x(0) - 4, foot - 4, { align: 1, size: 11, colour: "grey" });
  brush.line([[x(now), box.top], [x(now), foot]], { stroke: palette.line, width: 8, alpha: 0.35 }); // prettier-ignore
  const every = Math.ceil((32 * stops.length) / box.width);
  stops.forEach((label, stop) => {
    if ((stop - now) % every === 0) brush.text(label, x(stop), foot + 10, { align: 0.5, size: 12, bold: stop === now });
  });
  curves.forEach(({ colour, values }, number) => {
    const paint = { stroke: palette[colour], width: 2.5, dash: DASHES[number] };
    brush.line(clipped(values, most).map(([stop, value]) => [x(stop), y(value)]), paint); // prettier-ignore
    if (values[now] <= most) brush.dot(x(now), y(values[now]), 5, { fill: palette[colour], stroke: palette.paper });
  });
}

/** @type {(values: number[], most: number) => number[][]} (stop, value) up to `most`, with the places where it is crossed */
function clipped(values, most) {
  return values.flatMap((value, stop) => {
    const before = values[stop - 1] ?? value;
    const crossing = before > most !== value > most ? [[stop - (value - most) / (value - before), most]] : [];
    return value > most ? crossing : [...crossing, [stop, value]];
  });
}
