// This build against another, on studies that list no metric.
import { statSync } from "node:fs";
import { join, resolve } from "node:path";
import { record } from "./measure.ts";
import { EXAMPLE_1, seasonalStudy, TWENTY_TYPES } from "./models.ts";
import { CLI, inWorkspace } from "./workspace.ts";

const ROUNDS = 11;
const POLICIES = ["single-sample", "ahdla", "greedy"];

const studyOf = (model: object, n: number, replications: number): string =>
  JSON.stringify({ grid: { n }, model, policies: POLICIES, replications });

const STUDIES = {
  "Example 1, n = 20": studyOf(EXAMPLE_1, 20, 20_000),
  "Example 1, n = 1,000": studyOf(EXAMPLE_1, 1000, 2000),
  "20 types, n = 1,000": studyOf(TWENTY_TYPES, 1000, 600),
  "20 types, n = 20": studyOf(TWENTY_TYPES, 20, 10_000),
  "seasonal, n = 10,000": seasonalStudy("single-sample", 10_000, 200),
};

/** The machine's speed drifts, so the builds run in pairs, in alternating order, and the median ratio counts. */
export async function compareWithBaseline(): Promise<void> {
  const other = process.env.REGRETLAB_BASELINE;
  if (!other)
    return console.log("Skipped: set REGRETLAB_BASELINE to the dist/cli.js of another build.");
  const builds = [CLI, resolve(other)];
  for (const [what, study] of Object.entries(STUDIES)) {
    await inWorkspace(study, async (here) => {
      const ratios: number[] = [];
      for (let round = 0; round < ROUNDS; round++) {
        const seconds = [0, 0];
        for (const at of round % 2 ? [1, 0] : [0, 1]) {
          const line = `run s.json --threads 1 --db ${at}-${round}.db`;
          seconds[at] = (await here.run(line, builds[at])).cpuSeconds;
        }
        ratios.push(seconds[0] / seconds[1]);
      }
      const median = ratios.sort((a, b) => a - b)[ROUNDS >> 1];
      const [own, before] = builds.map((_, at) => statSync(join(here.folder, `${at}-0.db`)).size);
      record(`${what}, CPU time against the baseline`, median, "times");
      record(`${what}, size of the store against the baseline`, own / before, "times");
    });
  }
}
