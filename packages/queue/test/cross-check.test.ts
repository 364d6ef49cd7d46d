import fc from "fast-check";
import { expect, test } from "vitest";
import { CrossCheck } from "../src/batches/cross-check.ts";

const MODEL = {
  n: 1,
  capacity: [1],
  values: {},
  orders: { let: [], consumption: "1", reward: "1" },
};
const PLUGIN = { name: "own", options: {}, plugin: "0123456789abcdef" };
const COUNT = 4;
const { signal } = new AbortController();

const SOUND = () => false;
const BROKEN = () => true;
const SOMETIMES = (replication) => replication % 3 === 0;

/** Each worker is the rule by which replications fail on it, or null if it lacks the plug-in. */
function clusterOf(workers, picks = fc.sample(fc.nat(), { seed: 1, numRuns: 999 })) {
  const computedBy = [];
  let turn = 0;
  async function attempt(avoid, { first }, receive) {
    const able = Object.keys(workers).filter((name) => !avoid.includes(name));
    const crashedOn = able.filter((name) => !workers[name]);
    const rest = able.filter((name) => workers[name]);
    if (rest.length === 0) throw new Error("it needs the plug-in");
    const worker = rest[picks[turn++ % picks.length] % rest.length];
    const numbers = Array.from({ length: COUNT }, (_, at) => first + at);
    const reward = Float64Array.from(numbers, (r) => (workers[worker](r) ? Number.NaN : r));
    const failures = numbers
      .filter(workers[worker])
      .map((replication) => ({ replication, message: "no file" }));
    computedBy.push(worker);
    receive({ worker, crashedOn, result: { results: [{ first, reward, failures }] } });
  }
  const warnings = [];
  const log = { warn: ({ worker }) => warnings.push(worker) };
  const check = new CrossCheck({ log, workers: () => Object.keys(workers), attempt });

  /** The failures that are stored for ten batches, each sent until it is kept. */
  async function failed(policy = PLUGIN) {
    const batches = Array.from({ length: 10 }, async (_, at) => {
      const batch = {
        keys: [at < 5 ? "early" : "late"],
        model: MODEL,
        policies: [policy],
        first: 1 + COUNT * at,
      };
      const kept = [];
      while (kept.length === 0) await check.run(batch, signal, (result) => kept.push(result));
      expect(kept).toHaveLength(1);
      return kept[0].results[0].failures.map(({ replication }) => replication);
    });
    return (await Promise.all(batches)).flat();
  }
  return { failed, computedBy, warnings };
}

const ALL = Array.from({ length: 10 * COUNT }, (_, at) => at + 1);

test("one sound worker is enough to keep others' own failures out of the store", async () => {
  const others = fc.array(fc.constantFrom("broken", "lacking", "sound"), { maxLength: 6 });
  const picks = fc.array(fc.nat(), { minLength: 5 });
  await fc.assert(
    fc.asyncProperty(
      others,
      fc.constantFrom(SOUND, SOMETIMES),
      picks,
      async (kinds, own, order) => {
        const rules = { broken: BROKEN, lacking: null, sound: own };
        const workers = Object.fromEntries(
          [...kinds, "sound"].map((kind, at) => [`${kind} ${at}`, rules[kind]]),
        );
        const { failed, warnings } = clusterOf(workers, order);
        expect(await failed()).toEqual(ALL.filter(own));
        expect(warnings.filter((worker) => worker.startsWith("sound"))).toEqual([]);
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});

test("a worker that has failed alone gets no more of that work, but gets other work", async () => {
  const { failed, computedBy, warnings } = clusterOf({ bad: BROKEN, good: SOUND });
  await failed();
  computedBy.length = 0;
  await failed();
  expect([new Set(computedBy), warnings]).toEqual([new Set(["good"]), ["bad"]]);
  await failed({ ...PLUGIN, name: "other" });
  expect(computedBy).toContain("bad");
});

test("a plug-in that fails everywhere is stored, and soon without a second opinion", async () => {
  const { failed, computedBy } = clusterOf({ a: BROKEN, b: BROKEN, c: null });
  expect(await failed()).toEqual(ALL);
  computedBy.length = 0;
  await failed();
  expect(computedBy).toHaveLength(10);
});

test("a built-in policy's failure needs no second opinion", async () => {
  const { failed, computedBy } = clusterOf({ a: SOMETIMES, b: SOMETIMES });
  expect(await failed({ name: "greedy", options: {} })).toEqual(ALL.filter(SOMETIMES));
  expect(computedBy).toHaveLength(10);
});

test("once the sound worker has gone, the other's failures are an error and no result", async () => {
  const workers = { bad: BROKEN, good: SOUND };
  const { failed } = clusterOf(workers);
  await failed();
  delete workers.good;
  await expect(failed()).rejects.toThrow("bad: no file");
});

test("two workers that each fail in one cell compute the other", async () => {
  const { failed } = clusterOf({ a: (r) => r <= 5 * COUNT, b: (r) => r > 5 * COUNT });
  expect([await failed(), await failed()]).toEqual([[], []]);
});
