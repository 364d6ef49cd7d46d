import { setImmediate as turn } from "node:timers/promises";
import { runSync } from "@regretlab/base";
import { createStreams } from "@regretlab/simulation";
import { ResultReader } from "@regretlab/store";
import { allBatches } from "@regretlab/study";
import { expect, test } from "vitest";
import { addSchedule } from "../src/index.ts";
import { fireIfDue } from "../src/schedules/firing.ts";
import { openStore, origin, runStudy, study, TEXT, useSimulatedClock } from "./fakes.ts";

/** Regrets are uniform up to n times the policy's step. Jobs are cut short, and end out of order. */
function spreadRunner(slots, cut, onJob = () => undefined) {
  const runner = {
    jobs: 0,
    slots,
    batchSeconds: 0.5,
    async run(batch, _signal, keep) {
      const own = ++runner.jobs;
      await onJob(batch);
      for (let wait = (own * 7) % 5; wait >= 0; wait--) await turn();
      const parts = allBatches(batch).slice(0, cut);
      const [done, ...coalesced] = parts.map(({ count }) => ({
        count: Math.min(count, cut),
        seconds: 1e-4,
      }));
      const results = parts.flatMap(({ first, count, model, policies }) =>
        policies.map(({ options: { step = 1 } }) => {
          const reward = new Float64Array(Math.min(count, cut));
          const offline = reward.map(
            (_, at) => step * model.n * createStreams(1, model.n, first + at, "")("").uniform(),
          );
          return { first, offline, reward, metrics: new Map(), failures: [] };
        }),
      );
      keep({ ...done, results, coalesced, cpuSeconds: 0, host: "h" });
    },
  };
  return runner;
}

const TARGET = "replications={ min: 10, max: 900, halfWidth: 0.5 }";
/** The cells of one n share greedy's results, and need different numbers of them. */
const SHARING = ["grid.x=0.5,1.3", "policies=greedy,{ name: dual-descent, step: x }"];
const readStops = (asked, store) =>
  asked.cells.map((cell) => new ResultReader(asked, store).replications(cell));

test("where cells stop depends on neither slots, batches nor what is stored", async () => {
  const asked = study(...SHARING, TARGET);
  const store = openStore();
  const { computed } = await runStudy(asked, store, spreadRunner(1, 1000), { origin });
  const stops = readStops(asked, store);
  const needed = [10, 13, 20, 26].map((top) => Math.min(900, (1.96 * top) ** 2 / 12 / 0.25));
  for (const [at, stop] of stops.entries()) expect(stop / needed[at]).toBeCloseTo(1.05, 0.4);
  // Nothing is computed beyond the stops.
  expect(computed).toBe(stops[0] + 2 * stops[1] + stops[2] + 2 * stops[3]);

  for (const before of [0, 37, 2000]) {
    const other = openStore();
    if (before)
      await runStudy(study(...SHARING, `replications=${before}`), other, spreadRunner(2, 1000), {
        origin,
      });
    await runStudy(asked, other, spreadRunner(5, 7), { origin });
    expect(readStops(asked, other)).toEqual(stops);
    expect((await runStudy(asked, other, spreadRunner(1, 1), { origin })).computed).toBe(0);
  }
});

test("out of time, the cells that have stopped keep their stops", async () => {
  const target = "replications={ min: 10, halfWidth: 0.005 }";
  const asked = study("n=1,1000", target);
  const store = openStore();
  const alone = study("n=1", target);
  await runStudy(alone, store, spreadRunner(2, 1e6), { origin });
  useSimulatedClock();
  const deadline = Date.now() + 1000;
  const left = await runStudy(asked, store, spreadRunner(1, 2), { origin, deadline });
  expect(left.outcome).toBe("out of time");
  const [early, late] = readStops(left.study, store);
  expect([early, late]).toEqual([...readStops(alone, store), left.study.reached]);
  expect(early).toBeGreaterThan(late);
  expect(store.missing(asked.cells[1].policies[0].key, late)).toEqual([]);
});

test("a schedule's firing goes on towards the target", () => {
  const store = openStore();
  const source = { file: "s.yaml", text: TEXT, settings: [TARGET], attached: null };
  const times = { cron: "0 0 * * *", tz: "UTC", until: null, seconds: null };
  runSync(addSchedule({ name: "s", ...source, ...times, add: 50 }, store));
  runSync(fireIfDue(store.pending.schedules()[0], store, Date.now() + 86_400_000));
  expect(study(...store.pending.submissions()[0].settings)).toMatchObject({
    replications: 900,
    precision: { min: 10, halfWidth: 0.5 },
  });
});

const MANY = ["n={ from: 1, to: 400, steps: 400 }", "replications=3"];

test("short cells share jobs, and those that a job does not reach are sent again", async () => {
  const [store, runner] = [openStore(), spreadRunner(2, 30)];
  expect((await runStudy(study(...MANY), store, runner, { origin })).computed).toBe(2400);
  expect(runner.jobs).toBeLessThan(60);
  expect((await runStudy(study(...MANY), store, runner, { origin })).computed).toBe(0);
});

test("a cell that crashes a shared job is found, and the others finish", async () => {
  const runner = spreadRunner(2, 1000, (batch) => {
    if (allBatches(batch).some(({ model }) => model.n === 77)) throw new Error("out of memory");
  });
  expect(await runStudy(study(...MANY), openStore(), runner, { origin })).toMatchObject({
    computed: 2394,
    crashes: [{ params: { n: 77 } }],
  });
});
