import { allocateOrders, type Orders } from "@regretlab/lp";
import { compilePath } from "../../model/draw-path.ts";
import type { Model } from "../../model/model.ts";
import { createSobolStreams } from "../../model/quasi-monte-carlo.ts";
import { createStreams } from "../../random/stream.ts";
import { splitSeries } from "./probe.ts";

/** The count is a prime, so that the first intervals do not line up with a periodic model. */
const INTERVALS = 97;
/** A change that is still there within so short a time is a jump. */
const INSTANT = 1e-8;
/** A change counts if it is this share of a series' mean size, in this share of the orders. */
const [CHANGE, ORDERS] = [0.01, 0.04];
const [FEW, MANY] = [256, 16_384];
/** The most numbers that the search may draw. */
const BUDGET = 5e6;

export type Jump = { readonly name: string; readonly t: number };

/**
 * Finds a jump in the distribution of independent orders, by bisection. Orders are drawn at two
 * times from the same uniforms, and an interval over which they differ is halved down to an
 * instant.
 */
export function findJump(model: Model): Jump | undefined {
  const m = model.capacity.length;
  const [few, many] = [FEW, MANY].map((count) => createSamplerAtTime(model, count));
  let budget = BUDGET;
  const search = (from: number, to: number, x: Orders, y: Orders): Jump | undefined => {
    if (budget < 0 || !differ(x, y)) return undefined;
    budget -= (to - from < INSTANT ? 2 * MANY : FEW) * (m + 1);
    if (to - from < INSTANT) {
      // Other draws may have taken over, with the same distribution.
      const name = findMovedMoment(many(from), many(to));
      return name === undefined ? undefined : { name, t: to };
    }
    const middle = (from + to) / 2;
    const between = few(middle);
    return search(from, middle, x, between) ?? search(middle, to, between, y);
  };
  const timeOf = (k: number): number => (1 + ((model.n - 1) * k) / INTERVALS) / model.n;
  for (let k = 0; k < INTERVALS; k++) {
    const found = search(timeOf(k), timeOf(k + 1), few(timeOf(k)), few(timeOf(k + 1)));
    if (found) return found;
  }
  return undefined;
}

/** Draws at any time, always from the same uniforms. Between two orders, j is a fraction. */
function createSamplerAtTime(model: Model, count: number): (t: number) => Orders {
  const { purposes, fill } = compilePath(model, "orders", true);
  const lists = createSobolStreams(purposes, createStreams(1, model.n, 3, "probe")).map((stream) =>
    Float64Array.from({ length: count }, () => stream.uniform()),
  );
  return (t) => {
    const orders = allocateOrders(count, model.capacity.length);
    const [times, numbers] = [t, t * model.n].map((value) => new Float64Array(count).fill(value));
    const uniforms = lists.map((list) => {
      let k = 0;
      return { uniform: (): number => list[k++] };
    });
    fill(orders, uniforms, { times, numbers });
    return orders;
  };
}

function meanAbsolute(values: Float64Array): number {
  return values.reduce((sum, value) => sum + Math.abs(value), 0) / values.length;
}

function differ(x: Orders, y: Orders): boolean {
  const others = [...splitSeries(y)];
  return [...splitSeries(x)].some(([, values], at) => {
    const [, other] = others[at];
    const least = CHANGE * meanAbsolute(values);
    const changed = values.filter((value, k) => Math.abs(value - other[k]) > least);
    return changed.length > ORDERS * values.length;
  });
}

/** The first series whose mean, spread or product with the reward differs, with tails bounded. */
function findMovedMoment(x: Orders, y: Orders): string | undefined {
  const [before, after] = [x, y].map((orders) => [...splitSeries(orders)]);
  const squashed = (at: number): Float64Array[] => {
    const size = meanAbsolute(before[at][1]) + meanAbsolute(after[at][1]) || 1;
    return [before, after].map((series) =>
      series[at][1].map((one) => one / (size + Math.abs(one))),
    );
  };
  const rewards = squashed(0);
  const found = before.find((_, at) => {
    const [first, second] = squashed(at).map((values, side) => [
      meanAbsolute(values.map((value) => value + 1)),
      meanAbsolute(values.map((value) => value * value)),
      meanAbsolute(values.map((value, k) => value * rewards[side][k] + 1)),
    ]);
    return first.some((moment, h) => Math.abs(moment - second[h]) > CHANGE / 10);
  });
  return found?.[0];
}
