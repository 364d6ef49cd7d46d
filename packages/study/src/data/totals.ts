import type { Cell } from "./sheet.ts";
import type { Values } from "./values.ts";

const LABEL =
  /^\s*((grand|sub)[ -]?)?(totals?|totaa?le?t?|sum|summe|suma|somme|gesamt(summe|ergebnis)?|average|avg|mean|итого|合計|合计)[\s:\d()]*$/i;
/** As in "Total July" and "July total". */
const PHRASE = /^\s*((grand|sub)[ -]?)?(totals?|sum of|summe|gesamt)[ :(]|\S (sub)?totals?:?$/i;

/** Sums of rounded figures are a little off. */
const TOLERANCE = 1e-3;

/** The place of a cell that calls its row a total, or -1. */
export function totalsLabelIn(cells: readonly Cell[]): number {
  for (let at = 0; at < cells.length; at++) {
    const cell = cells[at];
    if (typeof cell !== "string" || cell === "" || cell.length > 60) continue;
    // Most cells are numbers, and no letter comes as early in ASCII as the digits.
    if (cell.charCodeAt(0) <= 57 && cell.charCodeAt(cell.length - 1) <= 57 && cell[0] !== " ")
      continue;
    if (LABEL.test(cell) || PHRASE.test(cell)) return at;
  }
  return -1;
}

/**
 * The last or the first row, if it holds the sums of the others in every column that it fills.
 * With fewer than four rows that may well be chance, unless the last alone starts with a gap.
 */
export function unlabelledTotals(
  rewards: Values,
  resources: readonly Values[],
  { count, endsWithGap }: { count: number; endsWithGap: boolean },
): number | undefined {
  if (count < (endsWithGap ? 3 : 4)) return undefined;
  const isSum = (column: Values, at: number): boolean => {
    let sum = 0;
    for (let k = 0; k < count; k++) if (k !== at) sum += column.get(k) || 0;
    return sum !== 0 && Math.abs(column.get(at) - sum) <= TOLERANCE * Math.abs(sum);
  };
  return [count - 1, 0].find((at) => {
    const filled = resources.filter((column) => column.get(at) !== 0);
    const hasReward = !Number.isNaN(rewards.get(at));
    if (hasReward ? !isSum(rewards, at) : filled.length === 0) return false;
    return filled.every((column) => isSum(column, at));
  });
}
