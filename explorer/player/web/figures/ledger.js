// Stacked bars on one scale: all the work of a run, part by part, beside the other ways to do the job.

import { grouped, LINE } from "./brush.js";

/** @import { Brush } from "./brush.js" */
/** @import { Box, Ledger } from "./types.js" */

const TALLEST_ROW = 76;

/** @type {(brush: Brush, ledger: Ledger, box: Box) => void} */
export function paintLedger(brush, { parts, stacks, keyed }, whole) {
  const { palette } = brush;
  const spots = parts.map(({ name, vertices }) => ({ key: name, vertices }));
  const entries = parts.map(({ name, colour }, part) => ({ name, fill: palette[colour], spot: spots[part] }));
  const used = entries.filter((_, part) => stacks.some(({ amounts }) => amounts[part]));
  const box = keyed && used.length > 1 ? brush.key(used, whole) : whole;
  const most = Math.max(1, ...stacks.map(({ amounts }) => amounts.reduce((a, b) => a + b, 0)));
  const row = Math.min(TALLEST_ROW, box.height / stacks.length);
  const height = Math.max(6, (row - LINE) * 0.72);
  stacks.forEach(({ name, amounts, total }, number) => {
    const top = box.top + number * row;
    brush.text(name, box.left, top + LINE / 2, { bold: number === 0 });
    brush.text(total, box.left + box.width, top + LINE / 2, { bold: true, align: 1 });
    let left = box.left;
    amounts.forEach((amount, part) => {
      if (!amount) return;
      const area = { left, top: top + LINE, width: Math.max(1, (box.width * amount) / most), height };
      const lit = brush.addSpot(area, { ...spots[part], hint: `${parts[part].name}: ${grouped(amount)}` });
      brush.box(area, {
        fill: palette[parts[part].colour],
        stroke: lit ? palette.ink : palette.paper,
        width: lit ? 2 : 0.5,
      });
      left += area.width;
    });
  });
}
