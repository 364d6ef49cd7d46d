// Coverage of the intervals for the regret and the share, and what the coverage warning adds.
import assert from "node:assert/strict";
import { type Estimate, RatioOfMeans } from "@regretlab/stats";
import {
  CONFIDENCE,
  computeMean,
  computeMoments,
  covers,
  formatRate,
  repeat,
  type Table,
} from "./harness.ts";
import { type Cell, type Replications, runCell, simulate } from "./simulate.ts";
import { isWarned } from "./warning.ts";

const POOL = 400_000;
const MOST_TRIALS = 4000;

const CELLS: Cell[] = [
  { policy: "greedy", n: 12, capacity: 3, reward: "uniform(0, 1)" },
  { policy: "single-sample", n: 20, capacity: 5, reward: "uniform(0, 1)" },
  { policy: "greedy", n: 12, capacity: 3, reward: "lognormal(0, 1)" },
  { policy: "greedy", n: 12, capacity: 3, reward: "1 + 100 * bernoulli(0.002)" },
];

interface Trial {
  readonly regret: Estimate;
  readonly share: Estimate;
  readonly warned: boolean;
}

function estimate(pool: Replications, start: number, end: number): Trial {
  const regret = computeMoments(pool.regret.slice(start, end));
  const share = new RatioOfMeans();
  for (let r = start; r < end; r++) share.add(pool.reward[r], pool.offline[r]);
  return {
    regret: regret.estimate(CONFIDENCE),
    share: share.estimate(CONFIDENCE),
    warned: isWarned(regret, 1e-12 * computeMean(pool.offline.slice(start, end))),
  };
}

/** The first trial is a study that the command can run, so the two must agree. */
function checkAgainstCommand(first: Trial, cell: Cell, count: number): void {
  const { regret, share, warning } = runCell(cell, count);
  assert.deepEqual(
    [first.regret, first.share.low, first.warned],
    [regret, share.low, warning !== null],
  );
}

export function measureMeans(): Table {
  const rows = CELLS.flatMap((cell) => {
    const pool = simulate(cell, POOL);
    const truth = estimate(pool, 0, POOL);
    const coversRegret = ({ regret }: Trial): boolean => covers(regret, Number(truth.regret.mean));
    const labels = [
      `\`${cell.policy}\`, \`${cell.reward}\``,
      computeMoments(pool.regret).skewness.toFixed(1),
    ];
    return [10, 40, 100, 400].map((count, row) => {
      const trials = repeat(Math.min(MOST_TRIALS, POOL / count), (trial) =>
        estimate(pool, trial * count, (trial + 1) * count),
      );
      checkAgainstCommand(trials[0], cell, count);
      const among = (warned: boolean): Trial[] => trials.filter((trial) => trial.warned === warned);
      return [
        ...(row === 0 ? labels : ["", ""]),
        count,
        formatRate(trials, coversRegret),
        formatRate(trials, ({ share }) => covers(share, Number(truth.share.mean))),
        formatRate(trials, ({ warned }) => warned),
        formatRate(among(true), coversRegret),
        formatRate(among(false), coversRegret),
      ];
    });
  });
  const rates = [
    "Regret covered",
    "Share covered",
    "Warned",
    "Regret covered, if warned",
    "If not",
  ];
  return [["Policy and reward", "Skewness", "R", ...rates], ...rows];
}
