// Numbers in sentences, as explorer/story/words.py writes them.

/** @type {(value: number, digits?: number) => string} */
export function formatNumber(value, digits = 4) {
  if (value === Infinity) return "∞";
  const whole = Number.isInteger(value) || Math.abs(value) >= 10 ** (digits - 1);
  if (whole && Math.abs(value) < 1e15) return Math.round(value).toLocaleString("en");
  return String(Number(value.toPrecision(digits)));
}

/** @type {(count: number, one: string, many?: string) => string} */
export function counted(count, one, many = `${one}s`) {
  return `${formatNumber(count)} ${count === 1 ? one : many}`;
}
