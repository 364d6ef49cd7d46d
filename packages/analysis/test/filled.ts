import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runSync } from "@regretlab/base";
import { ResultReader, Store } from "@regretlab/store";
import { parseStudy } from "@regretlab/study";
import { onTestFinished } from "vitest";

/** A study in which every axis changes the results, unless `keys` says otherwise. */
export function studyOf(keys) {
  const capacity = Object.keys(keys.grid).join(" + ");
  const model = { capacity, consumption: 1, reward: "uniform(0, 1)" };
  return parseStudy(JSON.stringify({ model, policies: ["greedy"], ...keys }), "s.json");
}

export function emptyStore() {
  const folder = mkdtempSync(join(tmpdir(), "regretlab-"));
  const store = Store.open(join(folder, "s.db"));
  onTestFinished(() => {
    store.close();
    rmSync(folder, { recursive: true });
  });
  return store;
}

/** Stores consecutive `{ offline, reward }`. A reward of NaN is a failure. */
function keep(store, run, key, first, rows) {
  const results = {
    first,
    offline: Float64Array.from(rows, ({ offline }) => offline),
    reward: Float64Array.from(rows, ({ reward }) => reward),
    metrics: new Map(),
    failures: rows.flatMap(({ reward }, at) =>
      Number.isNaN(reward) ? { replication: first + at, message: "no" } : [],
    ),
  };
  const batch = { count: rows.length, results: [results], seconds: 0, cpuSeconds: 0, host: "a" };
  store.record(run, [key], batch);
}

/** A store with `regret(params, policy, replication)`: NaN fails, and undefined stays missing. */
export function filled(keys, regret, batch = 7) {
  return filledWith(studyOf(keys), regret, batch);
}

export function filledWith(study, regret, batch = 7) {
  const store = emptyStore();
  const run = runSync(store.startRun(study, { file: null, settings: [], versions: {} }));
  store.write(() => {
    for (const { params, policies } of study.cells) {
      for (const { label, key } of policies) {
        let rows = [];
        for (let r = 1; r <= study.replications + 1; r++) {
          const value = r > study.replications ? undefined : regret(params, label, r);
          if (rows.length === batch || (value === undefined && rows.length > 0)) {
            keep(store, run, key, r - rows.length, rows);
            rows = [];
          }
          if (value !== undefined) rows.push({ offline: 4096, reward: 4096 - value });
        }
      }
    }
  });
  return [study, store];
}

/** Runs an analysis on a stored study. */
export const analyse = async (analysis, study, store, ...rest) =>
  runSync(analysis(new ResultReader(study, store), ...rest));
