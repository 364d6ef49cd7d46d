import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { computeBatch } from "../src/compute.ts";
import { cpuQuota } from "../src/cores.ts";
import { Pool } from "../src/index.ts";

const orders = { let: [], consumption: "uniform(0, 1)", reward: "log(uniform(-0.01, 9))" };
const BATCH = {
  model: { n: 100, capacity: [10, 20], values: {}, orders },
  keys: ["of ahdla", "of greedy"],
  seed: 1,
  solver: "auto",
  policies: ["ahdla", "greedy"].map((name) => ({ name, options: { every: 1, ties: "reject" } })),
  first: 11,
  count: 60,
  seconds: 1000,
};

function startPool(threads) {
  const pool = new Pool(threads, new URL("../../../dist/thread.js", import.meta.url));
  onTestFinished(() => pool.close());
  return pool;
}

/** The time is the one metric that differs from run to run. */
const timeless = (results) =>
  results.map((one) => ({
    ...one,
    metrics: new Map(one.metrics).set("seconds", one.metrics.has("seconds")),
  }));

test("a thread gives the bits of a direct call, failures included", async () => {
  const direct = await computeBatch(BATCH, () => false);
  const pooled = await startPool(2).compute(BATCH);
  expect(timeless(pooled.results)).toEqual(timeless(direct.results));
  expect(pooled.cpuSeconds).toBeGreaterThan(0);
  const { reward, failures } = pooled.results[1];
  const failed = [...reward.keys()].filter((at) => Number.isNaN(reward[at])).map((at) => at + 11);
  expect(failed.length).toBeGreaterThan(0);
  expect(failures.map(({ replication }) => replication)).toEqual(failed);
});

test("coalesced batches give the bits that they would alone, until the job's time is up", async () => {
  const coalesced = [21, 31].map((first) => ({ ...BATCH, first, count: 3 }));
  const alone = await Promise.all(
    [BATCH, ...coalesced].map((one) => computeBatch(one, () => false)),
  );
  const shared = await computeBatch({ ...BATCH, coalesced }, () => false);
  expect(timeless(shared.results)).toEqual(timeless(alone.flatMap(({ results }) => results)));
  expect(await computeBatch({ ...BATCH, coalesced, seconds: 0 }, () => false)).toMatchObject({
    count: 1,
    coalesced: [],
  });
});

test("a batch that is out of time gives its first replication", async () => {
  const { count, results } = await computeBatch({ ...BATCH, seconds: 0 }, () => false);
  expect([count, results[0].first, results[0].reward.length]).toEqual([1, 11, 1]);
});

test("a stopped pool hands back what it has finished", async () => {
  const pool = startPool(1);
  await pool.compute({ ...BATCH, count: 1 });
  const stop = new AbortController();
  const endless = pool.compute({ ...BATCH, count: 1e9 }, stop.signal);
  stop.abort();
  const { count, results } = await endless;
  expect(count).toBeLessThan(1e9);
  expect(results[0].reward).toHaveLength(count);
});

test.each([
  [{}, Infinity],
  [{ "sys/fs/cgroup/cpu.max": "max 100000" }, Infinity],
  [{ "sys/fs/cgroup/cpu.max": "150000 100000" }, 1.5],
  [
    {
      "proc/self/cgroup": "0::/a/b",
      "sys/fs/cgroup/a/cpu.max": "300 100",
      "sys/fs/cgroup/a/b/cpu.max": "800 100",
    },
    3,
  ],
  [
    { "sys/fs/cgroup/cpu/cpu.cfs_quota_us": "-1", "sys/fs/cgroup/cpu/cpu.cfs_period_us": "100" },
    Infinity,
  ],
  [
    { "sys/fs/cgroup/cpu/cpu.cfs_quota_us": "400", "sys/fs/cgroup/cpu/cpu.cfs_period_us": "100" },
    4,
  ],
])("the CPU quota under %j is %d", (files, cores) => {
  const root = mkdtempSync(join(tmpdir(), "regretlab-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), `${text}\n`);
  }
  expect(cpuQuota(root)).toBe(cores);
});
