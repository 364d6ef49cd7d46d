import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setImmediate as turn } from "node:timers/promises";
import { Store } from "@regretlab/store";
import { parseStudy } from "@regretlab/study";
import { expect, onTestFinished, test } from "vitest";
import { forecast, runStudy } from "../src/index.ts";

const origin = { file: null, settings: [], versions: {} };
const TEXT = `grid: { n: [10, 20] }
model: { capacity: 1, consumption: 1, reward: 1 }
policies: [greedy, ahdla]
replications: 50`;
const study = (...settings) => parseStudy(TEXT, "s.yaml", settings);

function openStore() {
  const folder = mkdtempSync(join(tmpdir(), "regretlab-"));
  const store = Store.open(join(folder, "s.db"));
  onTestFinished(() => {
    store.close();
    rmSync(folder, { recursive: true });
  });
  return store;
}

/** Logs what it computes, cuts batches short, and returns them out of order. */
function loggingRunner(onBatch = () => undefined) {
  const log = [];
  let batches = 0;
  return {
    log,
    slots: 3,
    stop: () => undefined,
    async run(batch) {
      const own = ++batches;
      onBatch(batch, own);
      for (let wait = (own * 7) % 5; wait >= 0; wait--) await turn();
      const { first, model, policies } = batch;
      const count = Math.min(batch.count, 1 + (own % 4));
      const reward = Float64Array.from({ length: count }, (_, at) => first + at);
      for (const { name } of policies) for (const r of reward) log.push(`${model.n} ${name} ${r}`);
      const results = {
        first,
        offline: reward,
        reward,
        fallbacks: new Float64Array(count),
        failures: [],
      };
      const seconds = 0.1 * count * policies.length;
      return { count, results: policies.map(() => results), seconds, cpuSeconds: 1, host: "h" };
    },
  };
}

function expectWhole({ cells, replications }, store) {
  const all = Array.from({ length: replications }, (_, at) => at + 1);
  for (const { key } of cells.flatMap((cell) => cell.policies)) {
    expect([...store.results(key, replications)].flatMap(({ reward }) => [...reward])).toEqual(all);
  }
}

test("a growing study computes each result once", async () => {
  const [store, runner] = [openStore(), loggingRunner()];
  const settings = [];
  for (const [setting, computed] of [
    ["seed=1", 200],
    ["name=other", 0],
    ["replications=20", 0],
    ["policies=greedy,ahdla,sample-price", 40],
    ["replications=60", 2 * (10 + 10 + 40)],
    ["n=10,15,20", 180],
    ["grid.unused=1,2", 0],
  ]) {
    settings.push(setting);
    expect(await runStudy(study(...settings), store, runner, { origin })).toMatchObject({
      outcome: "done",
      computed,
    });
    expectWhole(study(...settings), store);
  }
  expect([runner.log.length, new Set(runner.log).size]).toEqual([540, 540]);
});

test("an interrupted run stores every batch that came back, from every cell", async () => {
  const [store, stop] = [openStore(), new AbortController()];
  const runner = loggingRunner((_, number) => number === 9 && stop.abort());
  const first = await runStudy(study(), store, runner, { origin, signal: stop.signal });
  expect(first).toMatchObject({ outcome: "interrupted", computed: runner.log.length });
  expect(new Set(runner.log.map((line) => line.slice(0, 2))).size).toBe(2);
  expect((await runStudy(study(), store, runner, { origin })).computed).toBe(200 - first.computed);
  expect(runner.log).toHaveLength(200);
  expectWhole(study(), store);
});

test("a cell that crashes is reported and left missing, while the rest finishes", async () => {
  const store = openStore();
  const crashing = loggingRunner(({ model }) => {
    if (model.n === 10) throw new Error("out of memory");
  });
  expect(await runStudy(study(), store, crashing, { origin })).toEqual({
    outcome: "failed",
    computed: 100,
    crashes: [{ params: { n: 10 }, message: "out of memory" }],
  });
  expect((await runStudy(study(), store, loggingRunner(), { origin })).computed).toBe(100);
});

test("a second run of a study waits, and finds nothing left", async () => {
  const [store, runner] = [openStore(), loggingRunner()];
  let waits = 0;
  const run = () => runStudy(study(), store, runner, { origin, onWait: () => waits++ });
  const summaries = await Promise.all([run(), run()]);
  expect([summaries.map(({ computed }) => computed), waits]).toEqual([[200, 0], 1]);
});

test("progress and the forecast follow the runner's pace", async () => {
  const store = openStore();
  const seen = [];
  let progress: () => unknown;
  const runner = loggingRunner((_, number) => number === 30 && seen.push(progress()));
  await runStudy(study(), store, runner, { origin, onStart: (read) => (progress = read) });
  const [{ computed, total, secondsLeft }] = seen;
  expect(total).toBe(200);
  expect(secondsLeft).toBeCloseTo((0.1 * (total - computed)) / runner.slots, 9);

  const cells = await forecast(study("replications=80"), store, loggingRunner());
  expect(cells.map(({ missing }) => missing)).toEqual([60, 60]);
  for (const { seconds } of cells) expect(seconds).toBeCloseTo(6, 9);
});
