import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setImmediate as turn } from "node:timers/promises";
import { Store } from "@regretlab/store";
import { parseStudy } from "@regretlab/study";
import { onTestFinished, vi } from "vitest";
import { Dispatcher, runStudy as runOn } from "../src/index.ts";

export const origin = { file: null, settings: [], versions: {} };
export const TEXT = `grid: { n: [10, 20] }
model: { capacity: 1, consumption: 1, reward: 1 }
policies: [greedy, ahdla]
replications: 50`;
export const study = (...settings) => parseStudy(TEXT, "s.yaml", settings);

export function openStore() {
  const folder = mkdtempSync(join(tmpdir(), "regretlab-"));
  const store = Store.open(join(folder, "s.db"));
  onTestFinished(() => {
    store.close();
    rmSync(folder, { recursive: true });
  });
  return store;
}

/** Fakes the clock until the test ends. Each turn of the event loop then takes a millisecond. */
export function useSimulatedClock() {
  vi.useFakeTimers({ toFake: ["Date", "setTimeout", "setInterval", "clearInterval"] });
  const tick = () => {
    vi.advanceTimersByTime(1);
    next = setImmediate(tick);
  };
  let next = setImmediate(tick);
  onTestFinished(() => {
    clearImmediate(next);
    vi.useRealTimers();
  });
  return { elapse: (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds)) };
}

/** Logs what it computes, cuts batches short, and returns them out of order. */
export function loggingRunner(onBatch = () => undefined) {
  const log = [];
  let batches = 0;
  return {
    log,
    slots: 3,
    batchSeconds: 0.5,
    async run(batch, _signal, keep) {
      keep(await this.compute(batch));
    },
    async compute(batch) {
      const own = ++batches;
      await onBatch(batch, own);
      for (let wait = (own * 7) % 5; wait >= 0; wait--) await turn();
      const { first, model, policies } = batch;
      const count = Math.min(batch.count, 1 + (own % 4));
      const reward = Float64Array.from({ length: count }, (_, at) => first + at);
      for (const { name } of policies) for (const r of reward) log.push(`${model.n} ${name} ${r}`);
      const results = {
        first,
        offline: reward,
        reward,
        metrics: new Map(),
        failures: [],
      };
      const seconds = 0.1 * count * policies.length;
      return { count, results: policies.map(() => results), seconds, cpuSeconds: 1, host: "h" };
    },
  };
}

export const runStudy = (study, store, runner, options) =>
  runOn(study, store, new Dispatcher(runner), options);
