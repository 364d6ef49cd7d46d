import { ReplicationFailure } from "../../failure.ts";
import { pathsOf } from "../../model/draw-path.ts";
import { dataRuleOf, reads, standsAlone } from "../../model/model.ts";
import { createStreams, runningOn } from "../../random/stream.ts";
import { findJump } from "./jumps.ts";
import { type Evidence, type Finding, partAt, seriesOf, shown } from "./probe.ts";

const PARTS = 256;
const PAIRS = 50_000;

export function independent({ model }: Evidence): Finding {
  const finding = { check: "independent", assumption: "3(a)" };
  const counted = { ...model, arrivals: undefined };
  if (dataRuleOf(model)?.draw === "shuffle") {
    const evidence = "Orders are dependent: a shuffle never draws the same row twice.";
    return { ...finding, holds: false, evidence };
  }
  if (standsAlone(counted, "orders")) {
    return { ...finding, holds: true, evidence: "No order depends on an earlier one." };
  }
  const draw = pathsOf(counted, "orders");
  const sums = new Map<string, { products: number; squares: number }>();
  const streams = runningOn(createStreams(1, model.n, 2, "probe"));
  const paths = Math.ceil(PAIRS / model.n);
  for (let path = 1; path <= paths; path++) {
    // The difference of two paths has no trend that could pass for dependence.
    const [own, other] = [1, 2].map(() => [...seriesOf(draw(streams))]);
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
    const evidence = `Orders are dependent: ${name} has a correlation of ${shown(correlation)} with the one before.`;
    return { ...finding, holds: false, evidence };
  }
  const holds = !reads(model, "orders", "previous");
  const evidence = holds
    ? "No correlation shows between one order and the next."
    : "Orders may be dependent: a formula reads the order before, though no correlation shows.";
  return { ...finding, holds, evidence };
}

export function smooth(evidence: Evidence): Finding {
  const finding = { check: "smooth", assumption: "3(c, d)" };
  const jump = jumpOf(evidence);
  const text = jump
    ? `There is a jump in time: ${jump.name} changes abruptly near t = ${jump.t.toFixed(2)}.`
    : "No jump in time shows in the distributions.";
  return { ...finding, holds: !jump, evidence: text };
}

function jumpOf({ model, orders }: Evidence): ReturnType<typeof findJump> {
  const counted = { ...model, arrivals: undefined };
  if (!("plugin" in model.orders || reads(model, "orders", "j", "t"))) return undefined;
  try {
    if (standsAlone(counted, "orders")) return findJump(counted);
  } catch (error) {
    // A formula may have no meaning between two orders.
    if (!(error instanceof ReplicationFailure)) throw error;
  }
  return jumpInMeans(orders);
}

/** Finds a change in a mean, or in a spread, far beyond the changes on either side of it. */
function jumpInMeans(orders: Evidence["orders"]): ReturnType<typeof findJump> {
  const parts = Math.min(PARTS, new Set(orders.times).size);
  const partOf = Int32Array.from(orders.times, (t) => partAt(t, parts));
  for (const [name, values] of seriesOf(orders)) {
    const size = Math.sqrt(values.reduce((sum, value) => sum + value * value, 0) / values.length);
    const means = meansBy(values, partOf, parts);
    const deviations = values.map((value, k) => Math.abs(value - means[partOf[k]]));
    const part = jumpIn(means, size) ?? jumpIn(meansBy(deviations, partOf, parts), size);
    if (part !== undefined) return { name, t: part / parts };
  }
  return undefined;
}

function meansBy(values: Float64Array, partOf: Int32Array, parts: number): Float64Array {
  const [sums, counts] = [new Float64Array(parts), new Float64Array(parts)];
  for (let k = 0; k < values.length; k++) {
    sums[partOf[k]] += values[k];
    counts[partOf[k]]++;
  }
  return sums.map((sum, part) => sum / Math.max(1, counts[part]));
}

/** The edge between two parts at which the means jump. */
function jumpIn(means: Float64Array, size: number): number | undefined {
  const steps = means.slice(1).map((mean, part) => mean - means[part]);
  // A jump within a part is shared by two steps, so each is held against those beyond its neighbours.
  const excess = steps.map((step, at) => {
    const others = [steps[at - 2], steps[at + 2]].filter((other) => other !== undefined);
    return others.length > 0 ? Math.min(...others.map((other) => Math.abs(step - other))) : 0;
  });
  const noise = steps.map(Math.abs).sort()[steps.length >> 1];
  const largest = excess.reduce((most, one) => Math.max(most, one), 0);
  return largest > Math.max(0.01 * size, 8 * noise) ? excess.indexOf(largest) + 1 : undefined;
}
