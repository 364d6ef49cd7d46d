import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { analyseSensitivity } from "@regretlab/analysis";
import { Dispatcher, describeOrigin, runStudy } from "@regretlab/coordinator";
import { ResultReader, Store } from "@regretlab/store";
import { parseSource, type Runner } from "@regretlab/study";
import { Pool } from "@regretlab/worker";
import type { Figure } from "./figure.ts";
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

export async function measureSensitivity(): Promise<Figure[]> {
  const plan = await inWorkspace(STUDY, (here) => here.cost("plan s.json --sensitivity"));
  const { simulating, all } = await timeWholeRun();
  return [
    { what: "50,000 cells: plan", value: plan.seconds, unit: "s", atMost: 5 },
    { what: "50,000 cells: simulation", value: simulating / 50, unit: "ms a cell" },
    {
      what: "50,000 cells: time outside simulation",
      value: 100 * (1 - simulating / all),
      unit: "%",
      atMost: 10,
    },
  ];
}

/** From the file's text to the indices, on one thread. Work on other cores counts as well. */
async function timeWholeRun(): Promise<{ simulating: number; all: number }> {
  const folder = mkdtempSync(join(tmpdir(), "regretlab-bench-"));
  const [start, cpuBefore] = [performance.now(), process.cpuUsage()];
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
    const { user, system } = process.cpuUsage(cpuBefore);
    return { simulating, all: Math.max((performance.now() - start) / 1000, (user + system) / 1e6) };
  } finally {
    await pool.close();
    store.close();
    rmSync(folder, { recursive: true });
  }
}
