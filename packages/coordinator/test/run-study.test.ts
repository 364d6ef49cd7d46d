import { setImmediate as turn } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { Dispatcher, forecast, runStudy as runOn } from "../src/index.ts";
import { loggingRunner, openStore, origin, runStudy, study, useSimulatedClock } from "./fakes.ts";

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
  expect(await runStudy(study(), store, crashing, { origin })).toMatchObject({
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

test("progress and the forecast follow the runner's speed", async () => {
  const store = openStore();
  const seen = [];
  let progress: () => unknown;
  const runner = loggingRunner((_, number) => number === 30 && seen.push(progress()));
  await runStudy(study(), store, runner, { origin, onStart: (read) => (progress = read) });
  const [{ computed, total, secondsLeft }] = seen;
  expect(total).toBe(200);
  expect(secondsLeft).toBeCloseTo((0.1 * (total - computed)) / runner.slots, 9);

  const cells = await forecast(study("replications=80"), store, loggingRunner().compute);
  expect(cells.map(({ missing }) => missing)).toEqual([60, 60]);
  for (const { seconds } of cells) expect(seconds).toBeCloseTo(6, 9);
});

test("a costly cell is forecast from a long trial, and a cheap one from a short trial", async () => {
  const secondsAt = (n) => 0.04 + 1e-6 * n;
  const tried = [];
  const compute = async ({ model }) => {
    tried.push(model.n);
    return { count: 1, results: [{ failures: [] }], seconds: secondsAt(model.n) };
  };
  const large = (replications) => study("n=1e6", "policies=greedy", `replications=${replications}`);
  await forecast(large(10), undefined, compute);
  expect(Math.max(...tried)).toBe(10_000);
  const [{ seconds }] = await forecast(large(1000), undefined, compute);
  expect(seconds / (1000 * secondsAt(1e6))).toBeGreaterThan(1);
  expect(seconds / (1000 * secondsAt(1e6))).toBeLessThan(1.2);
});

test("one batch that crashes leaves only itself missing", async () => {
  const store = openStore();
  let lost = 0;
  const runner = loggingRunner(({ count, keys }, number) => {
    if (number !== 20) return;
    lost = count * keys.length;
    throw new Error("poison");
  });
  const { outcome, computed } = await runStudy(study(), store, runner, { origin });
  expect([outcome, computed, lost > 0]).toEqual(["failed", 200 - lost, true]);
});

test("a study that comes later gets half of the slots at once", async () => {
  const [store, stop] = [openStore(), new AbortController()];
  const batches = [];
  const dispatcher = new Dispatcher(loggingRunner((batch) => void batches.push(batch.study)));
  const endless = study("name=large", "seed=2", "replications=1000000");
  const large = runOn(endless, store, dispatcher, { origin, signal: stop.signal });
  await runOn(study(), store, dispatcher, { origin });
  stop.abort();
  await large;
  const share = batches.filter((name) => name === "s").length / batches.length;
  expect(share).toBeGreaterThan(0.4);
  expect(share).toBeLessThan(0.6);
});

test("out of time, cells of any cost have kept in step, and the study is what all have", async () => {
  const store = openStore();
  const clock = useSimulatedClock();
  const runner = loggingRunner(({ model }) => clock.elapse(model.n === 20 ? 20 : 0));
  const summary = await runStudy(study("replications=1000000"), store, runner, {
    origin,
    deadline: Date.now() + 1500,
  });
  const { replications } = summary.study;
  expect([summary.outcome, store.study("s").replications]).toEqual(["out of time", replications]);
  expectWhole(summary.study, store);
  const furthest = Math.max(...runner.log.map((line) => Number(line.split(" ")[2])));
  expect(furthest - replications).toBeLessThan(2 * runner.slots * 4);
});

test("a run that is cancelled through the store stops, and says so", async () => {
  const store = openStore();
  const runner = loggingRunner((_, number) => void (number === 9 && store.cancel("s")));
  const { outcome } = await runStudy(study("replications=1000000"), store, runner, { origin });
  expect([outcome, store.runs.last("s").outcome, store.cancel("s")]).toEqual([
    "cancelled",
    "cancelled",
    false,
  ]);
});

test("a large study is expanded, stored and planned without holding up other work", async () => {
  const store = openStore();
  const large = study("n={ from: 1, to: 5000, steps: 5000 }");
  // With this clock every step uses up its slice.
  let time = 0;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => (time += 1000));
  onTestFinished(() => clock.mockRestore());
  const reads = vi.spyOn(store, "missing");
  const between = [];
  const stop = new AbortController();
  const run = runStudy(large, store, loggingRunner(), {
    origin,
    signal: stop.signal,
    onStart: () => stop.abort(),
  });
  while (!stop.signal.aborted) {
    await turn();
    between.push(reads.mock.calls.length);
    reads.mockClear();
  }
  await run;
  expect(between.reduce((sum, count) => sum + count)).toBe(10_000);
  expect(Math.max(...between)).toBeLessThanOrEqual(1000);
});
