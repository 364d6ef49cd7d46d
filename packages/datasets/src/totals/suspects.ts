// Finds rows that look like summaries, although no hypothesis accounts for them.
import type { FloatList } from "../columns/float-list.ts";
import { MAX_FOOTER_ROWS } from "./hypotheses.ts";
import { ONLY_REWARD, TOTAL_LABEL } from "./row-features.ts";
import { hasMixedRates, isNear, type NumericRows, sumOver, sumsUp } from "./sums.ts";

/** Finds the longest run of last rows that all differ from the rows above, up to half the table. */
export function findUnusualEnd({ rows, features }: NumericRows): number[] {
  let at = Math.max(2, rows.length - MAX_FOOTER_ROWS, Math.ceil(rows.length / 2));
  for (let usual = features.union(rows.subarray(0, at)); at < rows.length; at++) {
    const end = [...rows.subarray(at)];
    if (end.every((k) => features.unusual(k, usual & ~TOTAL_LABEL))) return end;
    usual |= features.bits.get(rows[at]);
  }
  return [];
}

/** Tells whether the last `count` rows are totals by category, with or without a grand total. */
export function isBreakdown({ rows, columns: [rewards] }: NumericRows, count: number): boolean {
  const sum = sumOver(rewards, rows.subarray(0, -count));
  const own = sumOver(rewards, rows.subarray(-count));
  return count > 1 && (isNear(own, sum) || isNear(own, 2 * sum));
}

/** Finds the suspects that earn more than any other row, either by far or with further evidence. */
export function findOutliers(table: NumericRows, suspects: ReadonlySet<number>): number[] {
  const { rows, columns, features } = table;
  if (suspects.size === 0 || suspects.size === rows.length) return [];
  const others = rows.filter((k) => !suspects.has(k));
  const [reward, ...uses] = columns.map((column) =>
    others.reduce((most, k) => Math.max(most, column.get(k) || 0), 0),
  );
  const hasEvidence = (k: number): boolean =>
    features.has(k, ONLY_REWARD) ||
    (features.has(k, TOTAL_LABEL) && k === rows.at(-1)) ||
    uses.some((most, c) => columns[c + 1].get(k) > most);
  return [...suspects].filter((k) => columns[0].get(k) > (hasEvidence(k) ? 1 : 2) * reward);
}

/**
 * Finds the first or the last row, if it has the largest reward and the sums of a grand total.
 * Each level of subtotals makes the other rows add up to it once more.
 */
export function findGrandTotals({ rows, columns: [rewards, ...others] }: NumericRows): number[] {
  if (rows.length < 4) return [];
  const sum = sumOver(rewards, rows);
  return [rows[rows.length - 1], rows[0]].filter((k) => {
    const reward = rewards.get(k);
    if (!(5 * reward >= sum - reward)) return false;
    if (rows.some((one) => one !== k && rewards.get(one) >= reward)) return false;
    const isSum = (column: FloatList, levels: number): boolean =>
      isNear((levels + 1) * column.get(k), sumOver(column, rows));
    const sumsUse = (levels: number): boolean => others.some((column) => isSum(column, levels));
    if (isSum(rewards, 1) && rows.length > 8) return true;
    if (2 * reward > sum && sumsUse(1) && rows.length > 4) return true;
    const fits = (levels: number): boolean =>
      rows.length > 4 * levels - 2 && isSum(rewards, levels) && sumsUse(levels);
    return reward > 0 && [2, 3, 4].some(fits);
  });
}

/** The last subtotal may add up even where an earlier one does not. */
export function endsInSubtotal({ rows, columns, features }: NumericRows): boolean {
  if (rows.length < 5) return false;
  const [before, last] = rows.subarray(-2);
  const own = features.unusual(last, features.bits.get(before));
  const isAlike = (k: number): boolean =>
    features.has(k, own) ||
    features.words.some((hashes) => hashes.get(k) && hashes.get(k) === hashes.get(last));
  const at = rows.subarray(0, -1).findLastIndex(isAlike);
  const orders = rows.subarray(at + 1, -1);
  return at > 0 && hasMixedRates(columns, orders) && sumsUp(columns, last, orders);
}
