import { ReplicationFailure } from "../../failure.ts";
import { createPathSampler } from "../../model/draw-path.ts";
import { periodAt } from "../../model/horizon.ts";
import { dataRuleOf, isMemoryless, reads } from "../../model/model.ts";
import { continueStreams, createStreams } from "../../random/stream.ts";
import { findJump, type Jump } from "./jumps.ts";
import { type ModelProbe, splitSeries } from "./probe.ts";
import { fails, formatNumber, type Verdict } from "./verdict.ts";

const PERIODS = 256;
const PAIRS = 50_000;

export function checkIndependent({ model }: ModelProbe): Verdict {
  const counted = { ...model, arrivals: undefined };
  if (dataRuleOf(model)?.draw === "shuffle") {
    return fails("Orders are dependent: a shuffle never draws the same row twice.");
  }
  if (isMemoryless(counted, "orders")) {
    return { holds: true, evidence: "No order depends on an earlier one." };
  }
  const draw = createPathSampler(counted, "orders");
  const sums = new Map<string, { products: number; squares: number }>();
  const streams = continueStreams(createStreams(1, model.n, 2, "probe"));
  const paths = Math.ceil(PAIRS / model.n);
  for (let path = 1; path <= paths; path++) {
    // The difference of two paths has no trend that could pass for dependence.
    const [own, other] = [1, 2].map(() => [...splitSeries(draw(streams))]);
    for (const [at, [name, values]] of own.entries()) {
      const gaps = values.map((value, k) => value - other[at][1][k]);
      const sum = sums.get(name) ?? { products: 0, squares: 0 };
      for (let k = 0; k < gaps.length; k++) {
        sum.products += k > 0 ? gaps[k] * gaps[k - 1] : 0;
        sum.squares += gaps[k] * gaps[k];
      }
      sums.set(name, sum);
    }
  }
  const [[name, correlation]] = [...sums]
    .map(([one, { products, squares }]) => [one, products / squares || 0] as const)
    .sort((x, y) => Math.abs(y[1]) - Math.abs(x[1]));
  if (Math.abs(correlation) > 6 / Math.sqrt(paths * model.n)) {
    const evidence = `Orders are dependent: ${name} has a correlation of ${formatNumber(correlation)} with the one before.`;
    return { holds: false, evidence };
  }
  const holds = !reads(model, "orders", "previous");
  const evidence = holds
    ? "No correlation shows between one order and the next."
    : "Orders may be dependent: a formula reads the order before, though no correlation shows.";
  return { holds, evidence };
}

export function checkSmooth(probe: ModelProbe): Verdict {
  const jump = findAnyJump(probe);
  const evidence = jump
    ? `There is a jump in time: ${jump.name} changes abruptly near t = ${jump.t.toFixed(2)}.`
    : "No jump in time shows in the distributions.";
  return { holds: !jump, evidence };
}

function findAnyJump({ model, orders }: ModelProbe): Jump | undefined {
  const counted = { ...model, arrivals: undefined };
  if (!("plugin" in model.orders || reads(model, "orders", "j", "t"))) return undefined;
  try {
    if (isMemoryless(counted, "orders")) return findJump(counted);
  } catch (error) {
    // A formula may have no meaning between two orders.
    if (!(error instanceof ReplicationFailure)) throw error;
  }
  return findJumpInMeans(orders);
}

/** Finds a change in a mean, or in a spread, far beyond the changes on either side of it. */
function findJumpInMeans(orders: ModelProbe["orders"]): Jump | undefined {
  const periods = Math.min(PERIODS, new Set(orders.times).size);
  const periodOf = Int32Array.from(orders.times, (t) => periodAt(t, periods));
  for (const [name, values] of splitSeries(orders)) {
    const size = Math.sqrt(values.reduce((sum, value) => sum + value * value, 0) / values.length);
    const means = averageBy(values, periodOf, periods);
    const deviations = values.map((value, k) => Math.abs(value - means[periodOf[k]]));
    const period =
      findJumpEdge(means, size) ?? findJumpEdge(averageBy(deviations, periodOf, periods), size);
    if (period !== undefined) return { name, t: period / periods };
  }
  return undefined;
}

function averageBy(values: Float64Array, periodOf: Int32Array, periods: number): Float64Array {
  const [sums, counts] = [new Float64Array(periods), new Float64Array(periods)];
  for (let k = 0; k < values.length; k++) {
    sums[periodOf[k]] += values[k];
    counts[periodOf[k]]++;
  }
  return sums.map((sum, period) => sum / Math.max(1, counts[period]));
}

/** The edge between two periods at which the means jump. */
function findJumpEdge(means: Float64Array, size: number): number | undefined {
  const steps = means.slice(1).map((mean, period) => mean - means[period]);
  // A jump within a period is shared by two steps, so each is compared with those two places away.
  const excess = steps.map((step, at) => {
    const others = [steps[at - 2], steps[at + 2]].filter((other) => other !== undefined);
    return others.length > 0 ? Math.min(...others.map((other) => Math.abs(step - other))) : 0;
  });
  const noise = steps.map(Math.abs).sort()[steps.length >> 1];
  const largest = excess.reduce((most, one) => Math.max(most, one), 0);
  return largest > Math.max(0.01 * size, 8 * noise) ? excess.indexOf(largest) + 1 : undefined;
}
