// Finds the rows that hold the sums of the orders before them.
import type { FloatList } from "../columns/float-list.ts";
import type { RowFeatures } from "./row-features.ts";

export interface NumericRows {
  /** The rows' indices. They are reversed to look for totals that stand above their orders. */
  readonly rows: Uint32Array;
  /** The rewards, then the other numeric columns. */
  readonly columns: readonly FloatList[];
  readonly features: RowFeatures;
}

export interface Total {
  /** Its position in `rows`, and that of its first order. */
  readonly at: number;
  readonly from: number;
  /** The number of its orders. */
  readonly size: number;
  /** Its orders pay different rates per unit, so it is not just a larger order at one rate. */
  readonly hasMixedRates: boolean;
  /** No order would equal these sums by chance. */
  readonly isSignificant: boolean;
}

/** Sums of rounded figures are a little off. */
const TOLERANCE = 1e-3;
/** A sum is often met by chance if it is a small multiple of its terms' step, as 300 is of 100. */
const MIN_STEPS = 10;

export function isNear(value: number, sum: number, slack = 0): boolean {
  return sum !== 0 && Math.abs(value - sum) <= Math.max(TOLERANCE * Math.abs(sum), slack);
}

/** Tells whether a reward may be the sum of `size` others, each rounded to a whole number. */
function mayBeSum(reward: number, sum: number, size: number): boolean {
  return Number.isNaN(reward) || isNear(reward, sum, Math.min((size - 1) / 2, Math.abs(sum) / 50));
}

/**
 * Tells whether a row holds the sums of `orders`, or their means. Its reward must agree, and so must
 * one of its other numbers if it has any. The rest may be means or counts.
 */
export function sumsUp(
  [rewards, ...others]: readonly FloatList[],
  row: number,
  orders: Uint32Array,
  kind: "sum" | "mean" = "sum",
): boolean {
  const divisor = kind === "sum" ? 1 : orders.length;
  const expected = (column: FloatList): number => sumOver(column, orders) / divisor;
  const reward = rewards.get(row);
  if (!mayBeSum(reward, expected(rewards), orders.length / divisor)) return false;
  const filled = others.filter((column) => column.get(row) !== 0);
  if (filled.length === 0) return !Number.isNaN(reward);
  const agrees = (column: FloatList): boolean => {
    const [value, sum] = [column.get(row), expected(column)];
    // Whole amounts add up exactly.
    return Number.isInteger(sum) ? value === sum : isNear(value, sum, divisor > 1 ? 0.05 : 0);
  };
  // An amount that only one order has is no sum, and agrees too easily.
  const isShared = (column: FloatList): boolean =>
    orders.length === 1 || orders.filter((k) => column.get(k) !== 0).length > 1;
  return others.every(agrees) || filled.some((column) => agrees(column) && isShared(column));
}

export function sumOver(column: FloatList, rows: Uint32Array): number {
  return rows.reduce((sum, row) => sum + (column.get(row) || 0), 0);
}

/**
 * Finds the totals in one pass. A total sums the orders since the previous total. Directly after
 * another total, it may instead sum several such groups. The last row is exempt from `minOrders`.
 */
export function findTotals(
  { rows, columns }: NumericRows,
  mayBeTotal: (row: number) => boolean,
  acceptsMeans: boolean,
  minOrders = 1,
): Total[] {
  const totals: Total[] = [];
  const orders = new Uint32Array(rows.length);
  const starts = [{ at: 0, count: 0, sum: 0 }];
  let [count, sum] = [0, 0];
  const closes = (at: number, start: (typeof starts)[number]): boolean => {
    const [reward, size] = [columns[0].get(rows[at]), count - start.count];
    const isSum =
      size >= (at === rows.length - 1 ? 1 : minOrders) && mayBeSum(reward, sum - start.sum, size);
    const isMean = acceptsMeans && size > 1 && isNear(reward * size, sum - start.sum);
    if (!(isSum || isMean)) return false;
    const own = orders.subarray(start.count, count);
    if (!sumsUp(columns, rows[at], own, isSum ? "sum" : "mean")) return false;
    const isMixed = isSum && hasMixedRates(columns, own);
    const isSignificant = isMixed && isUnlikelyByChance(columns[0], rows[at], own);
    totals.push({ at, from: start.at, size, hasMixedRates: isMixed, isSignificant });
    return true;
  };
  for (let at = 0; at < rows.length; at++) {
    const reward = columns[0].get(rows[at]);
    let level = mayBeTotal(rows[at]) ? starts.length - 1 : -1;
    const followsTotal = starts[starts.length - 1].count === count;
    while (level >= 0 && !closes(at, starts[level]))
      level = followsTotal && Math.abs(sum - starts[level].sum) < Math.abs(reward) ? level - 1 : -1;
    if (level < 0) {
      orders[count++] = rows[at];
      sum += reward || 0;
    } else starts.splice(level + 1, Infinity, { at: at + 1, count, sum });
  }
  return totals;
}

/** Finds the positions of the rows whose reward is the sum of all rewards before them. */
export function findPrefixSums({ rows, columns }: NumericRows): number[] {
  const found: number[] = [];
  for (let at = 0, sum = 0; at < rows.length; at++) {
    const reward = columns[0].get(rows[at]);
    // A total with no reward is looked for only at the end, as each try costs a pass.
    const isTried = !Number.isNaN(reward) || at === rows.length - 1;
    if (at > 0 && isTried && mayBeSum(reward, sum, at)) found.push(at);
    sum += reward || 0;
  }
  return found;
}

export function hasMixedRates(
  [rewards, ...others]: readonly FloatList[],
  orders: Uint32Array,
): boolean {
  const rateOf = (k: number): number =>
    rewards.get(k) / others.reduce((sum, column) => sum + column.get(k), 0);
  const rate = rateOf(orders[0]);
  return orders.some((k) => k !== orders[0] && !isNear(rateOf(k), rate));
}

/** Tells whether a reward is the orders' sum without rounding, and is at least MIN_STEPS steps. */
function isUnlikelyByChance(rewards: FloatList, row: number, orders: Uint32Array): boolean {
  const cents = (k: number): number => Math.round(100 * Math.abs(rewards.get(k) || 0));
  const step = orders.reduce((common, k) => gcd(common, cents(k)), 0);
  return isNear(rewards.get(row), sumOver(rewards, orders)) && cents(row) >= MIN_STEPS * step;
}

function gcd(a: number, b: number): number {
  return b > 0 ? gcd(b, a % b) : a;
}
