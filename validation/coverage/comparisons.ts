// Coverage of a difference's interval, and the error rates of many comparisons at once.
import {
  correctFamily,
  type Difference,
  intervalOf,
  pairedDifference,
  selectBestSubset,
  welchDifference,
} from "@regretlab/stats";
import { CONFIDENCE, computeMoments, covers, formatRate, repeat, type Table } from "./harness.ts";
import { createRandom } from "./random.ts";
import { simulate } from "./simulate.ts";
import { isWarned } from "./warning.ts";

const TRIALS = 4000;

type Compare = (own: number[], baseline: number[]) => Difference;
const paired: Compare = (own, baseline) =>
  pairedDifference(computeMoments(own.map((value, r) => value - baseline[r])));
const welch: Compare = (own, baseline) =>
  welchDifference(computeMoments(own), computeMoments(baseline));

/** With uniform rewards, greedy's expected regret has a closed form. */
function simulateGreedy(n: number, capacity: number): { regret: number[]; mean: number } {
  const cell = { policy: "greedy", n, capacity, reward: "uniform(0, 1)" };
  const mean = (capacity * (n - capacity)) / (2 * (n + 1));
  return { regret: simulate(cell, TRIALS * 40).regret, mean };
}

export function measureDifferences(): Table {
  const baseline = simulateGreedy(12, 5);
  const counts = [10, 40];
  const measure = (compare: Compare, own: typeof baseline): string[] =>
    counts.map((count) => {
      const trials = repeat(TRIALS, (trial) => {
        const span = [trial * count, (trial + 1) * count];
        return compare(own.regret.slice(...span), baseline.regret.slice(...span));
      });
      return formatRate(trials, (one) =>
        covers(intervalOf(one, CONFIDENCE), own.mean - baseline.mean),
      );
    });
  return [
    ["Interval", "Compared cell", ...counts.map((count) => `R = ${count}`)],
    ["paired", "n = 12, capacity 2", ...measure(paired, simulateGreedy(12, 2))],
    ["Welch's", "n = 24, capacity 5", ...measure(welch, simulateGreedy(24, 5))],
  ];
}

/** Of ten rows with no true difference: whether each that gets a verdict also gets a warning. */
function findFalseVerdicts(draw: () => number, count: number): { warned: boolean }[] {
  const rows = repeat(10, () => computeMoments(repeat(count, draw)));
  const family = rows.map((row) => pairedDifference(row));
  return correctFamily(family, CONFIDENCE).flatMap(({ adjustedPValue, isFragile }, row) =>
    Number(adjustedPValue) <= 1 - CONFIDENCE ? { warned: isFragile || isWarned(rows[row]) } : [],
  );
}

/** Five policies have the same mean regret, and each has `ratio` times the spread of the last. */
function keepsAllAsBest(draw: () => number, count: number, ratio: number): boolean {
  const regrets = repeat(5, (policy) => repeat(count, () => ratio ** policy * draw()));
  const kept = selectBestSubset(
    regrets.length,
    (i, j) => paired(regrets[i], regrets[j]),
    CONFIDENCE,
  );
  return !kept.includes(false);
}

export function measureMultipleComparisons(): Table {
  const { normal, exponential } = createRandom("multiple comparisons");
  const draws = { normal, exponential: (): number => exponential() - 1 };
  const rows = Object.entries(draws).flatMap(([name, draw]) =>
    [10, 30, 100, 300].map((count, row) => {
      const verdicts = repeat(TRIALS, () => findFalseVerdicts(draw, count));
      const best = [1, 2].map((ratio) => repeat(TRIALS, () => keepsAllAsBest(draw, count, ratio)));
      return [
        row === 0 ? name : "",
        count,
        formatRate(verdicts, (found) => found.length > 0),
        formatRate(verdicts, (found) => found.some(({ warned }) => !warned)),
        ...best.map((trials) => formatRate(trials, Boolean)),
      ];
    }),
  );
  const rates = [
    "Any false verdict",
    "Any with no warning",
    "All kept, equal spreads",
    "All kept, unequal spreads",
  ];
  return [["Values", "R", ...rates], ...rows];
}
