import { allocateOrders, type Orders } from "@regretlab/lp";
import { fillerOf } from "../../model/draw-path.ts";
import type { Model } from "../../model/model.ts";
import { evenUniforms } from "../../model/quasi-monte-carlo.ts";
import { createStreams } from "../../random/stream.ts";
import { seriesOf } from "./probe.ts";

/** A prime, so that the first cuts keep no step with a pattern. */
const STRETCHES = 97;
/** A change that is still there within so short a time is a jump. */
const INSTANT = 1e-8;
/** A change counts from this share of a series' size, in this share of the orders. */
const [CHANGE, ORDERS] = [0.01, 0.04];
const [FEW, MANY] = [256, 16_384];
/** The most numbers that the search may draw. */
const BUDGET = 5e6;

/**
 * Finds a time at which the distribution of independent orders jumps. Orders are drawn at two times
 * from the same uniforms, and a stretch over which they differ is halved until it is an instant.
 */
export function findJump(model: Model): { name: string; t: number } | undefined {
  const m = model.capacity.length;
  const [few, many] = [FEW, MANY].map((count) => drawerOf(model, count));
  let budget = BUDGET;
  const search = (from: number, to: number, x: Orders, y: Orders): ReturnType<typeof findJump> => {
    if (budget < 0 || !differ(x, y)) return undefined;
    budget -= (to - from < INSTANT ? 2 * MANY : FEW) * (m + 1);
    if (to - from < INSTANT) {
      // Other draws may have taken over, with the same distribution.
      const name = movedMoment(many(from), many(to));
      return name === undefined ? undefined : { name, t: to };
    }
    const middle = (from + to) / 2;
    const between = few(middle);
    return search(from, middle, x, between) ?? search(middle, to, between, y);
  };
  const timeOf = (k: number): number => (1 + ((model.n - 1) * k) / STRETCHES) / model.n;
  for (let k = 0; k < STRETCHES; k++) {
    const found = search(timeOf(k), timeOf(k + 1), few(timeOf(k)), few(timeOf(k + 1)));
    if (found) return found;
  }
  return undefined;
}

/** Draws at any time, always from the same uniforms. Between two orders, j is a fraction. */
function drawerOf(model: Model, count: number): (t: number) => Orders {
  const { purposes, fill } = fillerOf(model, "orders", true);
  const lists = evenUniforms(purposes, createStreams(1, model.n, 3, "probe")).map((stream) =>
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

function sizeOf(values: Float64Array): number {
  return values.reduce((sum, value) => sum + Math.abs(value), 0) / values.length;
}

function differ(x: Orders, y: Orders): boolean {
  const others = [...seriesOf(y)];
  return [...seriesOf(x)].some(([, values], at) => {
    const [, other] = others[at];
    const least = CHANGE * sizeOf(values);
    const changed = values.filter((value, k) => Math.abs(value - other[k]) > least);
    return changed.length > ORDERS * values.length;
  });
}

/** The first series whose mean, spread or tie to the reward differs. Tails are squashed first. */
function movedMoment(x: Orders, y: Orders): string | undefined {
  const [before, after] = [x, y].map((orders) => [...seriesOf(orders)]);
  const squashed = (at: number): Float64Array[] => {
    const size = sizeOf(before[at][1]) + sizeOf(after[at][1]) || 1;
    return [before, after].map((series) =>
      series[at][1].map((one) => one / (size + Math.abs(one))),
    );
  };
  const rewards = squashed(0);
  const found = before.find((_, at) => {
    const [first, second] = squashed(at).map((values, side) => [
      sizeOf(values.map((value) => value + 1)),
      sizeOf(values.map((value) => value * value)),
      sizeOf(values.map((value, k) => value * rewards[side][k] + 1)),
    ]);
    return first.some((moment, h) => Math.abs(moment - second[h]) > CHANGE / 10);
  });
  return found?.[0];
}
