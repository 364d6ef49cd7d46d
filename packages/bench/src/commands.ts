// The time and memory of the built command, including start-up and the store.
import { statSync } from "node:fs";
import { join } from "node:path";
import { record } from "./measure.ts";
import { EXAMPLE_1, RESOLVING_POLICIES, seasonalStudy, studyText } from "./models.ts";
import { sizeThirtySecondStudy } from "./speed.ts";
import { CLI, type Cost, inWorkspace } from "./workspace.ts";

const START_UP_ROUNDS = 15;
const FIVE_POLICIES = [1, 2, 3, 4, 5].map((step) => ({
  name: "dual-descent",
  step,
  label: `step ${step}`,
}));

function recordCost(what: string, { seconds, megabytes }: Cost): void {
  record(what, seconds, "s");
  record(`${what}, peak`, megabytes, "MB");
}

async function measureRun(what: string, study: string): Promise<void> {
  recordCost(what, await inWorkspace(study, (here) => here.run("run s.json --threads 1")));
}

export async function measureMemory(): Promise<void> {
  for (const policy of RESOLVING_POLICIES)
    await measureRun(`${policy}, n = 1,000,000`, seasonalStudy(policy, 1_000_000, 8));
}

/** Three replications, so that what one leaves behind counts too. */
export function measureLargest(): Promise<void> {
  const study = studyText(EXAMPLE_1, "single-sample", 10_000_000, 3);
  return measureRun("Example 1, n = 10,000,000", study);
}

export async function measureThreads(): Promise<void> {
  for (const policy of RESOLVING_POLICIES) {
    await inWorkspace(await sizeThirtySecondStudy(policy, 1), async (here) => {
      const one = await here.run("run s.json --threads 1 --db one.db");
      const two = await here.run("run s.json --threads 2 --db two.db");
      record(`${policy}, a study on one thread`, one.seconds, "s");
      record(`${policy}, two threads against one`, one.seconds / two.seconds, "times");
    });
  }
}

export function measureStore(): Promise<void> {
  const model = { capacity: "n / 2", consumption: 1, reward: "uniform(0, 1)" };
  const study = { grid: { n: [4, 8] }, model, policies: FIVE_POLICIES, replications: 1_000_000 };
  return inWorkspace(JSON.stringify(study), async (here) => {
    await here.run("run s.json");
    for (const command of ["results", "export"])
      recordCost(`10 million results, ${command}`, await here.run(`${command} s`));
  });
}

/** Five policies and four horizons, so that the report has every comparison and every fit to make. */
export async function measureReport(): Promise<void> {
  const reward = "uniform(0, 1 + swing * sin(2 * pi * t))";
  const model = { capacity: "stock * n", consumption: 1, reward };
  const n = [3, 4, 6, 8];
  const stock = { from: 0.3, to: 0.8, steps: 50 };
  const swing = { from: 0, to: 0.96, steps: 25 };
  for (const [shape, grid, replications] of [
    ["4 cells", { n, stock: 0.5, swing: 0.5 }, 500_000],
    ["5,000 cells", { n, stock, swing }, 400],
  ] as const) {
    const study = JSON.stringify({ grid, model, policies: FIVE_POLICIES, replications });
    await inWorkspace(study, async (here) => {
      await here.run("run s.json");
      const what = `10 million results in ${shape}, report`;
      recordCost(what, await here.run("report s --out s.html"));
      record(`${what}, file`, statSync(join(here.folder, "s.html")).size / 1e6, "MB");
    });
  }
}

/** Medians of interleaved runs, so that a busy moment slows all commands alike. */
export function measureStartUp(): Promise<void> {
  const commands = {
    "node -e 0": ["-e", "0"],
    "regretlab --help": [CLI, "--help"],
    "a rerun with nothing to compute": [CLI, "run", "s.json"],
  };
  return inWorkspace(seasonalStudy("single-sample", 100, 100), async (here) => {
    await here.run("run s.json");
    const rounds = Array.from({ length: START_UP_ROUNDS }, () =>
      Object.values(commands).map(here.timeNode),
    );
    for (const [at, what] of Object.keys(commands).entries()) {
      const times = rounds.map((round) => round[at]).sort((x, y) => x - y);
      record(what, times[START_UP_ROUNDS >> 1], "ms");
    }
  });
}
