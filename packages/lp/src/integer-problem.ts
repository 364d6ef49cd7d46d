import { UnconfirmedError } from "./lp.ts";
import { absoluteDot, allocateOrders, dot, type Orders } from "./orders.ts";
import { RunningSums } from "./running-sums.ts";
import { Solver } from "./solver.ts";
import { AMOUNT_TOLERANCE, CLEARANCE } from "./tolerance.ts";

/** A margin under this share of Σ|aᵢ|pᵢ is a tie. It guides the search and proves nothing. */
const TIE = 1e-9;

/** Identical orders, which make one integer variable. */
export interface Column {
  /** Its place in `Problem.columns`. */
  readonly index: number;
  /** Where its consumption starts in `Problem.consumption`. */
  readonly offset: number;
  readonly reward: number;
  /** u − a·p. An order on the wrong side of it costs a solution that much of the ceiling. */
  readonly margin: number;
  /** Whether the margin is too near 0 to say what the LP does with the order. */
  readonly tied: boolean;
  readonly count: number;
}

export interface Problem {
  /** By rising |margin|. Orders that fit in no solution are left out. */
  readonly columns: readonly Column[];
  readonly consumption: Float64Array;
  readonly capacity: Float64Array;
  /** No solution that fits within tolerance uses more. */
  readonly limit: Float64Array;
  /** limit·p + Σ margin⁺, which no solution exceeds whatever p ≥ 0 is. */
  readonly ceiling: number;
  /** Every solution's reward is a multiple of this. */
  readonly step: number;
  /** Σ|u| over the columns' orders. */
  readonly size: number;
}

export function prepare(all: Orders, capacity: Float64Array, given: ArrayLike<number>): Problem {
  const orders = withoutMisfits(all, capacity);
  const { rewards, consumption, resources: m } = orders;
  // A misfit may have set the price, which would then say little about the other orders.
  const optimal = orders === all ? given : reprice(orders, capacity);
  const price = Float64Array.from(optimal, (p) => Math.max(0, p));
  const limit = capacity.map((amount, i) => {
    let [scale, step] = [amount, 0];
    for (let at = i; at < consumption.length; at += m) {
      scale = Math.max(scale, Math.abs(consumption[at]));
      step = commonStep(consumption[at], step);
    }
    return roundDown(amount + AMOUNT_TOLERANCE * scale, step);
  });

  const margins = rewards.map((reward, k) => reward - dot(consumption, k * m, price));
  const sum = new RunningSums(1);
  sum.add(0, dot(limit, 0, price));
  margins.forEach((margin, k) => {
    const rounding = m * Number.EPSILON * absoluteDot(consumption, k * m, price);
    sum.add(0, Math.max(0, margin + rounding));
  });
  const ceiling = sum.get(0);
  const size = totalSize(orders);
  if (!Number.isFinite(ceiling + size)) {
    throw new UnconfirmedError("the integer optimum overflows: state rewards in larger units");
  }
  const step = rewards.reduce((common, reward) => commonStep(reward, common), 0);
  const columns = merge(orders, margins, price);
  return { columns, consumption, capacity, limit, ceiling, step, size };
}

export function totalSize({ rewards }: Orders): number {
  return rewards.reduce((total, reward) => total + Math.abs(reward), 0);
}

/** The largest multiple of `step` up to x ≥ 0, or x where there is none. */
export function roundDown(x: number, step: number): number {
  return step > 0 && Number.isFinite(x) ? x - (x % step) : x;
}

/** Euclid's algorithm, which is exact on doubles because their remainder is. */
function commonStep(x: number, step: number): number {
  return step > 0 ? commonStep(step, Math.abs(x) % step) : Math.abs(x);
}

/** Drops each order that would not fit even if all stock that can be returned were. */
function withoutMisfits(orders: Orders, capacity: Float64Array): Orders {
  const { count, resources: m, rewards, consumption } = orders;
  const most = capacity.slice();
  consumption.forEach((use, at) => {
    if (use < 0) most[at % m] -= use;
  });
  const kept: number[] = [];
  for (let k = 0; k < count; k++) {
    if (most.every((amount, i) => consumption[k * m + i] <= amount * (1 + CLEARANCE))) kept.push(k);
  }
  if (kept.length === count) return orders;
  const rest = allocateOrders(kept.length, m);
  kept.forEach((k, h) => {
    rest.rewards[h] = rewards[k];
    rest.consumption.set(consumption.subarray(k * m, (k + 1) * m), h * m);
  });
  return withoutMisfits(rest, capacity);
}

function reprice(orders: Orders, capacity: Float64Array): Float64Array {
  const solver = new Solver("auto");
  try {
    return solver.lp(orders, capacity).price(0, orders.count, capacity).slice();
  } finally {
    solver.dispose();
  }
}

function merge(orders: Orders, margins: Float64Array, price: Float64Array): Column[] {
  const { resources: m, rewards, consumption } = orders;
  const compare = (k: number, h: number): number => {
    let difference = Math.abs(margins[k]) - Math.abs(margins[h]) || rewards[h] - rewards[k];
    for (let i = 0; difference === 0 && i < m; i++) {
      difference = consumption[k * m + i] - consumption[h * m + i];
    }
    return difference;
  };
  const sorted = Array.from(rewards, (_, k) => k).sort(compare);
  const columns: Column[] = [];
  for (let first = 0, end = 0; first < sorted.length; first = end) {
    const k = sorted[first];
    while (end < sorted.length && compare(k, sorted[end]) === 0) end++;
    const [offset, reward, margin] = [k * m, rewards[k], margins[k]];
    const tied = Math.abs(margin) <= TIE * absoluteDot(consumption, offset, price);
    columns.push({ index: columns.length, offset, reward, margin, tied, count: end - first });
  }
  return columns;
}
