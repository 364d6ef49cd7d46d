// Coverage of the interval that a cell has when the stopping rule ends it.
import assert from "node:assert/strict";
import { nextSampleSize, SkewedMoments } from "@regretlab/stats";
import {
  CONFIDENCE,
  computeMoments,
  covers,
  formatCount,
  formatRate,
  percentile,
  repeat,
  type Table,
} from "./harness.ts";
import { createRandom } from "./random.ts";
import { runCell, simulate } from "./simulate.ts";

const TRIALS = 4000;
const POOL = 40_000;
const SHOCK = { n: 100, capacity: 25, reward: "uniform(0, 1) + if(t > 0.5, 2, 0)" };

/** `needed` is the fixed count that would reach the target, were the variance known. */
const SETTINGS = [
  { min: 20, needed: 100 },
  { min: 100, needed: 200 },
  { min: 100, needed: 1000 },
];

interface Population {
  readonly name: string;
  readonly mean: number;
  readonly sd: number;
  readonly skewness: number;
  draw(): number;
}

function runUntilStop(draw: (r: number) => number, min: number, halfWidth: number): SkewedMoments {
  const values = new SkewedMoments();
  for (let count = min; values.count < count; ) {
    while (values.count < count) values.add(draw(values.count));
    count = nextSampleSize(values, count, { halfWidth }, CONFIDENCE, 0);
  }
  return values;
}

function resampleRegrets(policy: string): Population {
  const cell = { ...SHOCK, policy };
  const { regret } = simulate(cell, POOL);
  const moments = computeMoments(regret);
  const { mean, se } = moments.estimate(CONFIDENCE);
  const sd = Number(se) * Math.sqrt(POOL);
  // On the replications in their own order, the command must stop where this file does.
  const [min, halfWidth] = [20, sd / 10];
  const { count } = runUntilStop((r) => regret[r], min, halfWidth);
  assert.equal(count, runCell(cell, { min, halfWidth }).replications);

  const { uniform } = createRandom(`stopping ${policy}`);
  const draw = (): number => regret[Math.floor(uniform() * POOL)];
  return { name: `\`${policy}\``, mean: Number(mean), sd, skewness: moments.skewness, draw };
}

function lognormal(): Population {
  const { E, exp, sqrt } = Math;
  const { normal } = createRandom("stopping lognormal");
  const moments = { mean: sqrt(E), sd: sqrt(E * (E - 1)), skewness: (E + 2) * sqrt(E - 1) };
  return { name: "lognormal(0, 1)", ...moments, draw: () => exp(normal()) };
}

export function measureStopping(): Table {
  const populations = [resampleRegrets("greedy"), resampleRegrets("single-sample"), lognormal()];
  const rows = populations.flatMap(({ name, mean, sd, skewness, draw }) =>
    SETTINGS.map(({ min, needed }, row) => {
      const trials = repeat(TRIALS, () => runUntilStop(draw, min, (1.96 * sd) / Math.sqrt(needed)));
      const ratios = trials.map(({ count }) => count / needed);
      return [
        ...(row === 0 ? [name, skewness.toFixed(1)] : ["", ""]),
        min,
        formatCount(needed),
        formatRate(trials, (values) => covers(values.estimate(CONFIDENCE), mean)),
        ...[0.5, 0.95].map((share) => percentile(ratios, share).toFixed(2)),
      ];
    }),
  );
  const measures = ["Covered", "R / needed, median", "95th percentile"];
  return [["Regret", "Skewness", "`min`", "Needed", ...measures], ...rows];
}
