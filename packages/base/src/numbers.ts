/** 1234567 → "1,234,567", whatever the machine's locale. */
export function grouped(count: number): string {
  // Loading a locale takes milliseconds.
  if (!Number.isSafeInteger(count)) return count.toLocaleString("en-US");
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** At most `digits` significant digits. */
export function rounded(value: number, digits = 10): string {
  return String(Number(value.toPrecision(digits)));
}

export type Rounding = (se: number | null, value: number | null) => string | null;

/** Rounds to the second digit of the standard error, past which there is only noise. */
export function roundedTo(se: number | null, value: number | null): string | null {
  if (value === null) return null;
  if (!se) return rounded(value, 6);
  const decimals = Math.max(0, 1 - Math.floor(Math.log10(se)));
  if (decimals <= 8 && Math.abs(value) < 1e15) return value.toFixed(decimals);
  return rounded(
    value,
    Math.min(10, Math.max(2, decimals + Math.ceil(Math.log10(Math.abs(value))))),
  );
}

/** Likewise, and with zeros for the noise before the decimal point too. */
export function roundedForPaper(se: number | null, value: number | null): string | null {
  if (value === null || se === null || !(se >= 100 && se < Infinity)) return roundedTo(se, value);
  const exponent = Math.floor(Math.log10(se)) - 1;
  return String(Number(`${BigInt(Math.round(value / Number(`1e${exponent}`)))}e${exponent}`));
}

export function percent(confidence: number): string {
  return `${rounded(100 * confidence)}%`;
}

/** A plain decimal number, else NaN. `Number` alone would take "", "0x10" and "Infinity". */
export function parseNumber(text: string): number {
  const value = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : Number.NaN;
  return Number.isFinite(value) ? value : Number.NaN;
}

export function intervalText(
  { se, low, high }: Record<"se" | "low" | "high", number | null>,
  round: Rounding,
): string | null {
  return low === null ? null : `[${round(se, low)}, ${round(se, high)}]`;
}

/** The one rounding rule: a regret, or a difference of regrets, up to this size counts as 0. */
export function roundingFloor(offline: number, reward = 0): number {
  return 1e-12 * Math.max(Math.abs(offline), Math.abs(reward));
}

/** At most `most` of the items, evenly spaced, with the last and, given room, the first. */
export function spaceEvenly<T>(items: readonly T[], most: number): T[] {
  const count = Math.max(1, Math.floor(most));
  if (items.length <= count) return [...items];
  if (count === 1) return items.slice(-1);
  const step = (items.length - 1) / (count - 1);
  return Array.from({ length: count }, (_, at) => items[Math.round(at * step)]);
}
