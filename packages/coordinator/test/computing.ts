import { readEstimates } from "@regretlab/analysis";
import { ResultReader } from "@regretlab/store";
import { parseStudy } from "@regretlab/study";
import { computeBatch } from "../../worker/src/compute.ts";
import { openStore, origin, runStudy } from "./fakes.ts";

/** Computes real batches on this thread, at most `size` replications at a time. */
export function computingRunner(size = Infinity, onBatch = () => undefined) {
  return {
    slots: 2,
    batchSeconds: 0.5,
    async run(batch, _signal, keep) {
      onBatch(batch);
      const computed = await computeBatch(
        { ...batch, count: Math.min(size, batch.count) },
        () => false,
      );
      keep({ ...computed, cpuSeconds: 0, host: "h" });
    },
  };
}

/** One resource, with rewards uniform(0, 1) and a quarter as much capacity as there are orders. */
export function studyOf({ model, ...keys } = {}) {
  const own = { capacity: "n / 4", consumption: 1, reward: "uniform(0, 1)", ...model };
  const file = { name: "s", grid: { n: 20 }, model: own, policies: ["greedy"], ...keys };
  return parseStudy(JSON.stringify(file), "s.json");
}

export async function run(
  study,
  { store = openStore(), runner = computingRunner(), metric, ...options } = {},
) {
  const { computed } = await runStudy(study, store, runner, { origin, ...options });
  const reader = new ResultReader(study, store, { metric });
  return { computed, store, reader, rows: (await readEstimates(reader)).rows };
}

/** How many standard errors an estimate is from the truth. */
export const distance = ({ mean, se }, truth) => Math.abs(mean - truth) / se;
