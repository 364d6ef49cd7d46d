import { pilotSettings } from "@regretlab/study";
import { expect, test } from "vitest";
import { computingRunner, run, studyOf } from "./computing.ts";
import { openStore } from "./fakes.ts";

const STEPS = [0.01, 1, 30];
const GRID = { n: [30, 90] };
const tuned = (keys) =>
  studyOf({
    grid: GRID,
    policies: [{ name: "dual-descent", step: { tune: STEPS } }, "greedy"],
    replications: 40,
    ...keys,
  });
const fixed = (keys) =>
  studyOf({
    grid: { ...GRID, eta: STEPS },
    policies: [{ name: "dual-descent", step: "eta" }],
    replications: 40,
    ...keys,
  });

test("it takes the value with the least regret on the pilots, and measures it on other draws", async () => {
  const study = tuned();
  const { rows, computed, store } = await run(study);
  expect(computed).toBe(2 * (3 * 100 + 2 * 40));
  const pilots = await run(fixed({ seed: pilotSettings(study).seed, replications: 100 }), {
    store,
  });
  const own = await run(fixed(), { store });
  expect([pilots.computed, own.computed]).toEqual([0, 2 * 2 * 40]);
  for (const row of rows.filter(({ policy }) => policy === "dual-descent")) {
    const atN = ({ params }) => params.n === row.params.n;
    const [best] = pilots.rows.filter(atN).toSorted((a, b) => a.regret.mean - b.regret.mean);
    expect([row.tuned, best.params.eta]).toEqual([{ step: 1 }, 1]);
    expect(row.regret).toEqual(own.rows.filter(atN)[1].regret);
    expect(row.regret.mean).not.toBe(best.regret.mean);
  }
});

test("it resumes from any point, and more replications keep the choice", async () => {
  const { rows } = await run(tuned());
  const store = openStore();
  let computed = 0;
  for (let done = false; !done; ) {
    const stop = new AbortController();
    let batches = 0;
    const runner = computingRunner(30, () => ++batches === 3 && stop.abort());
    const part = await run(tuned(), { store, runner, signal: stop.signal });
    computed += part.computed;
    done = part.rows.every(({ missing }) => missing === 0);
    if (done) expect(part.rows).toEqual(rows);
    if (!part.rows[0].tuned) expect(part.rows[0]).toMatchObject({ replications: 0, missing: 40 });
  }
  expect(computed).toBe(760);
  expect((await run(tuned({ replications: 50 }), { store })).computed).toBe(40);
});

test("a precision waits for the pilots", async () => {
  const { rows } = await run(tuned({ replications: { halfWidth: 0.1 } }), {
    runner: computingRunner(45),
  });
  expect(rows.map(({ precision, missing }) => [precision.met, missing])).toEqual(
    Array(4).fill([true, 0]),
  );
  expect(rows[2].replications).toBeGreaterThan(100);
});

test("it can choose by another metric, and over several options", async () => {
  const policies = [
    {
      name: "mirror-descent",
      step: { tune: [0, "n / 30"] },
      geometry: { tune: ["entropy", "scaled"] },
    },
  ];
  const keys = {
    grid: { n: 30 },
    policies,
    model: { overspend: true },
    metrics: [{ score: "regret + violation" }],
  };
  const choose = async (tuning) => (await run(studyOf({ ...keys, tuning }))).rows[0].tuned;
  // A price that stays at 0 takes every order, and one that stays at 1 takes none.
  expect(await choose({ replications: 20 })).toEqual({ step: 0, geometry: "scaled" });
  expect(await choose({ metric: "leftover" })).toEqual({ step: 0, geometry: "scaled" });
  expect(await choose({ metric: "stockout" })).toEqual({ step: 0, geometry: "entropy" });
  expect(await choose({ metric: "score" })).toMatchObject({ step: 1 });
});

test("a value whose pilots fail is not chosen for its mean over the rest", async () => {
  const real = computingRunner();
  const spoil = (batch, result) => ({
    ...result,
    results: result.results.map((one, at) => {
      if (batch.seed === 1 || batch.policies[at].options.step !== 1 || one.first > 1) return one;
      return {
        ...one,
        reward: one.reward.with(0, Number.NaN),
        failures: [{ replication: 1, message: "no" }],
      };
    }),
  });
  const runner = {
    ...real,
    run: (batch, signal, keep) => real.run(batch, signal, (result) => keep(spoil(batch, result))),
  };
  const [row] = (await run(tuned({ grid: { n: 30 } }), { runner })).rows;
  expect([row.tuned.step === 1, row.failedPilots, row.failed]).toEqual([false, 1, 0]);
});

test("removing the study removes its pilots", async () => {
  const { store } = await run(tuned());
  store.remove("s");
  expect((await run(tuned(), { store })).computed).toBe(760);
});
