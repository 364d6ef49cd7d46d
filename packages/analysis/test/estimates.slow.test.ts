import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { quantile } from "@regretlab/stats";
import { Store } from "@regretlab/store";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { coverageNotes } from "../src/estimates/coverage-warning.ts";
import { estimatePolicy } from "../src/estimates/estimates.ts";
import { analyse } from "./filled.ts";
import { batchOf, simulate, studyOf } from "./simulated.ts";

function estimateRow(study, store, replications) {
  const [cell] = study.cells;
  return analyse(estimatePolicy, { ...study, replications }, store, cell, cell.policies[0]);
}

const rowFrom = (study, batch) =>
  estimateRow(study, { results: () => [batch] }, batch.reward.length);

const simulatedRow = (study, count) => rowFrom(study, simulate(study, count));

describe("over 1,000 trials of greedy, 95% intervals cover", () => {
  const [n, k, count, trials] = [12, 3, 40, 1000];
  const regret = (k * (n - k)) / (2 * (n + 1));
  const offline = (k * (2 * n - k + 1)) / (2 * (n + 1));
  const rows = [];
  beforeAll(async () => {
    const study = studyOf({ n, capacity: k });
    const all = simulate(study, count * trials);
    for (let at = 0; at < count * trials; at += count) {
      const part = (values) => values.subarray(at, at + count);
      rows.push(await rowFrom(study, batchOf(part(all.offline), part(all.reward))));
    }
  });

  test.each([
    ["regret", regret],
    ["offline", offline],
    ["share", 1 - regret / offline],
  ])("the closed form of %s", (name, truth) => {
    const covered = rows.filter((row) => row[name].low <= truth && truth <= row[name].high);
    expect(covered.length).toBeGreaterThanOrEqual(930);
    expect(covered.length).toBeLessThanOrEqual(970);
  });

  test("and few of them, being nearly symmetric, get a warning", () => {
    expect(rows.filter(({ warning }) => warning).length).toBeLessThan(100);
  });
});

describe("the share", () => {
  test("is as sure as the pairing makes it", async () => {
    // The optimum swings widely, and the reward with it.
    const study = studyOf({ reward: "if(j == 1, 50 + exponential(0.01), uniform(0, 1))" });
    const { share, reward, offline } = await simulatedRow(study, 200);
    expect(share.mean).toBe(reward.mean / offline.mean);
    expect(share.se).toBeLessThan(reward.se / offline.mean / 50);
  });

  test("is null where the optimum is 0", async () => {
    const study = studyOf({ reward: "-uniform(0, 1)" });
    const row = await simulatedRow(study, 5);
    expect(row.share).toEqual({ mean: null, se: null, low: null, high: null });
  });
});

describe("quantiles", () => {
  test("match the closed form", async () => {
    // With two orders the regret is max(0, u₂ − u₁), which exceeds x with chance (1 − x)² / 2.
    const { p5, p95 } = (await simulatedRow(studyOf({ n: 2, capacity: 1 }), 2000)).regretQuantiles;
    expect(p5).toEqual({ mean: 0, se: 0, low: 0, high: 0 });
    expect(p95.low).toBeLessThan(1 - Math.sqrt(0.1));
    expect(p95.high).toBeGreaterThan(1 - Math.sqrt(0.1));
    expect(p95.high - p95.low).toBeLessThan(0.08);
  });

  test("of too many regrets to sort are exact", async () => {
    const offline = new Float64Array(70_000).map((_, at) => 2 + Math.sin(at));
    const reward = new Float64Array(offline.length).fill(Number.NaN, 0, 10);
    const { regretQuantiles } = await rowFrom(studyOf(), batchOf(offline, reward));
    expect(regretQuantiles.p5).toEqual(quantile(offline.slice(10).sort(), 0.05, 0.95));
  });

  test("of more regrets than are held are exact, though the store changes meanwhile", async () => {
    const folder = mkdtempSync(join(tmpdir(), "regretlab-"));
    const store = Store.open(join(folder, "s.db"));
    onTestFinished(() => {
      store.close();
      rmSync(folder, { recursive: true });
    });
    const [size, batches] = [50_000, 23];
    const study = studyOf({ replications: size * batches });
    const [policy] = study.cells[0].policies;
    const all = Array.from({ length: batches }, (_, k) => {
      const offline = new Float64Array(size).map((_, at) => 2 + k + Math.sin(k * size + at));
      const reward = new Float64Array(size).fill(1.5).fill(Number.NaN, 0, 10);
      return batchOf(offline, reward, k * size + 1);
    });
    const add = (batch) => store.table.add(policy.key, batch);
    const exact = (list) => {
      const regrets = new Float64Array(list.length * (size - 10));
      for (const [k, { offline }] of list.entries()) {
        regrets.set(
          offline.subarray(10).map((value) => Math.max(0, value - 1.5)),
          k * (size - 10),
        );
      }
      regrets.sort();
      const [p5, p50, p95] = [0.05, 0.5, 0.95].map((share) => quantile(regrets, share, 0.95));
      return { replications: regrets.length, regretQuantiles: { p5, p50, p95 } };
    };
    const rowWhile = (change) => {
      let reads = 0;
      const results = (...span) => {
        if (reads++ === 1) change();
        return store.results(...span);
      };
      return estimateRow(study, { results }, size * batches);
    };

    const early = all.filter((_, k) => k !== 3);
    const expected = exact(early);
    early.forEach(add);
    expect(await rowWhile(() => add(all[3]))).toMatchObject(expected);
    const forget = () => store.database.exec(`DELETE FROM results WHERE first = ${all[3].first}`);
    expect(await rowWhile(forget)).toMatchObject(expected);
  });
});

describe("the warning", () => {
  test.each([
    ["symmetric regrets", {}, 100, null],
    ["a handful", { seed: 2 }, 2, "few"],
    ["one replication", {}, 1, null],
    ["a heavy tail", { reward: "lognormal(0, 1.5)" }, 40, "skewed"],
    ["a mild tail, with enough", { reward: "exponential(1)" }, 500, null],
    ["a rare event that never came", { reward: "1 + 1000 * bernoulli(1e-6)" }, 100, "constant"],
    ["nothing random", { reward: "t" }, 5, null],
  ])("for %s", async (_, keys, count, warning) => {
    expect((await simulatedRow(studyOf(keys), count)).warning).toBe(warning);
  });

  test("takes no rounding for skew", async () => {
    const offline = new Float64Array(50).fill(1000).fill(1000 + 1e-12, 49);
    const row = await rowFrom(studyOf(), batchOf(offline, new Float64Array(50).fill(1000)));
    expect(row.regret.se).toBeGreaterThan(0);
    expect(row).toMatchObject({ regretSkewness: null, warning: "constant" });
  });

  test("is one note, however many rows have it", async () => {
    const row = await simulatedRow(studyOf({ reward: "lognormal(0, 1.5)" }), 40);
    const rows = Array.from({ length: 50 }, (_, n) => ({
      ...row,
      params: { n },
      warning: n > 0 ? row.warning : null,
    }));
    expect(coverageNotes(rows)).toEqual([
      "Rows with a doubtful interval: 49 of 50. Try more replications.\n" +
        "  too skewed for so few replications: n=1, greedy; n=2, greedy; n=3, greedy; and 46 more",
    ]);
    expect(coverageNotes(rows.slice(0, 1))).toEqual([]);
  });
});
