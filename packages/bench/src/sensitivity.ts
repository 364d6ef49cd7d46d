import { join } from "node:path";
import { analyseSensitivity } from "@regretlab/analysis";
import { Dispatcher, describeOrigin, runStudy } from "@regretlab/coordinator";
import { ResultReader, Store } from "@regretlab/store";
import { parseSource, type Runner } from "@regretlab/study";
import { Pool } from "@regretlab/worker";
import { record, startTimer } from "./measure.ts";
import { inWorkspace } from "./workspace.ts";

/** 10,000 points of five cells, each a few milliseconds of work. */
const STUDY = JSON.stringify({
  grid: { n: 300 },
  model: {
    resources: 2,
    capacity: "stock * n",
    consumption: "uniform(least, 1)",
    reward: "uniform(0, m * (1 + swing * sin(2 * pi * t)))",
  },
  policies: ["single-sample"],
  replications: 8,
  sensitivity: { points: 10_000, ranges: { stock: [0.1, 0.4], least: [0, 0.5], swing: [0, 0.8] } },
});

export function measureSensitivity(): Promise<void> {
  return inWorkspace(STUDY, async (here) => {
    record("50,000 cells, plan", (await here.run("plan s.json --sensitivity")).seconds, "s");
    await measureOverhead(here.folder);
  });
}

/** From the file's text to the indices, on one thread. Work on other cores counts as well. */
async function measureOverhead(folder: string): Promise<void> {
  const elapsed = startTimer();
  const [store, pool] = [Store.open(join(folder, "s.db")), new Pool(1)];
  let simulating = 0;
  const timed: Runner = {
    slots: pool.slots,
    batchSeconds: pool.batchSeconds,
    run: (batch, signal, keep) =>
      pool.run(batch, signal, (result) => {
        for (const { seconds } of [result, ...(result.coalesced ?? [])]) simulating += seconds;
        keep(result);
      }),
  };
  try {
    const study = parseSource({ file: "s.json", text: STUDY, attached: { design: true } });
    await runStudy(study, store, new Dispatcher(timed), {
      origin: describeOrigin(undefined, STUDY, []),
    });
    analyseSensitivity(new ResultReader(study, store));
    record("time outside simulation", 100 * (1 - simulating / Math.max(...elapsed())), "%");
    record("simulation", simulating / 50, "ms per cell");
  } finally {
    await pool.close();
    store.close();
  }
}
