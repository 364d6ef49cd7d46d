import { createInstanceSampler, replicate } from "@regretlab/simulation";
import { Moments } from "@regretlab/stats";
import { modelOf } from "@regretlab/study";
import { expect, test } from "vitest";
import { compare } from "../src/index.ts";
import { analyse, emptyStore, filled, studyOf } from "./filled.ts";

const compared = async (...given) => (await analyse(compare, ...given)).comparison;

const TWO = { grid: { n: 5 }, policies: ["greedy", "ahdla"], replications: 40 };
const GREEDY = { baseline: "greedy" };
const noise = (r) => (r * r) % 11;

test("intervals of greedy's regret at two capacities cover the closed form", async () => {
  // Two thousand transactions would take longer than the simulation.
  const stored = new Map();
  const store = { results: (key) => [stored.get(key)].values() };
  const regret = (k) => (k * (12 - k)) / (2 * 13);
  const model = { capacity: "k", consumption: 1, reward: "uniform(0, 1)" };
  const base = studyOf({ grid: { n: 12, k: [2, 5] }, model, replications: 20 });
  let covered = 0;
  for (let seed = 1; seed <= 1000; seed++) {
    const cells = base.cells.map((cell) => {
      const policies = [{ ...cell.policies[0], key: `${seed} ${cell.params.k}` }];
      const instances = createInstanceSampler(modelOf(base, cell), seed);
      const play = (_, at) => replicate(() => instances(at + 1), policies, "auto")[0];
      const rows = Array.from({ length: 20 }, play);
      const [offline, reward] = ["offline", "reward"].map((name) => rows.map((row) => row[name]));
      stored.set(policies[0].key, { first: 1, offline, reward, metrics: new Map(), failures: [] });
      return { ...cell, policies };
    });
    const [{ difference }] = (await compared({ ...base, cells }, store, { axis: "k" })).results;
    const truth = regret(5) - regret(2);
    if (difference.low <= truth && truth <= difference.high) covered++;
  }
  expect(covered).toBeGreaterThanOrEqual(930);
  expect(covered).toBeLessThanOrEqual(970);
});

test("pairs go by replication number, past gaps and failures, however they were stored", async () => {
  const regret = (_, policy, r) => {
    if (policy === "greedy") return r > 100 && r <= 1300 ? undefined : r % 50 ? r : Number.NaN;
    return r % 97 === 0 ? undefined : r + (r % 5) - 1;
  };
  const expected = new Moments();
  for (let r = 1; r <= 3000; r++) {
    const difference = regret({}, "ahdla", r) - regret({}, "greedy", r);
    if (!Number.isNaN(difference)) expected.add(difference);
  }
  for (const batch of [7, 2000]) {
    const found = await compared(...filled({ ...TWO, replications: 3000 }, regret, batch), GREEDY);
    const [row] = found.results;
    expect(row.difference).toEqual(expected.estimate(0.95));
    const { count } = expected;
    expect(row).toMatchObject({ replications: count, failed: 36, missing: 3000 - 36 - count });
    expect([row.won, row.tied, row.lost].map((share) => share.toFixed(1))).toEqual([
      "0.2",
      "0.2",
      "0.6",
    ]);
    expect(found.notes.join()).toMatch(/not computed yet.*failed replications/);
  }
});

test("rounding that leans one way is a tie", async () => {
  const regret = (_, policy, r) => noise(r) + (policy === "ahdla" ? 1e-11 * (1 + (r % 2)) : 0);
  const { results, best } = await compared(...filled(TWO, regret), GREEDY);
  expect(results[0]).toMatchObject({ tied: 1, won: 0, pValue: 1, verdict: "tied" });
  expect(best[0].verdict).toBe("greedy and ahdla cannot be told from the best.");
});

test("the best need not be the baseline, and a policy without results is not among them", async () => {
  const policies = ["ahdla", "greedy", "single-sample", "dual-descent"];
  const regret = (_, policy, r) =>
    10 * noise(r) +
    { ahdla: r % 2, greedy: 3 + (r % 3), "single-sample": 1 - (r % 2), "dual-descent": Number.NaN }[
      policy
    ];
  const found = await compared(...filled({ ...TWO, policies }, regret), GREEDY);
  expect(found.best[0]).toMatchObject({
    policies: ["ahdla", "single-sample"],
    unjudged: ["dual-descent"],
  });
  expect(found.results.map(({ verdict }) => verdict)).toEqual(["better", "better", "too few"]);
  expect(found.comparisons).toBe(2);
});

test("one replication gives a difference and no judgement", async () => {
  const study = filled({ ...TWO, replications: 1 }, (_, policy) => policy.length);
  const { results, best } = await compared(...study, GREEDY);
  expect(results[0]).toMatchObject({ difference: { mean: -1, se: null }, won: 1, pValue: null });
  expect(best[0].policies).toEqual([]);
});

test("an axis that moves n is not paired, and excluded cells are told of", async () => {
  const grid = { n: [10, 20], k: [1, 2], c: [1, 5, 9] };
  const keys = { grid, zip: [["n", "k"]], exclude: "k == 1 && c == 9", replications: 40 };
  const study = filled(keys, ({ k, c }, _, r) => k * c + noise(r));
  const welch = await compared(...study, { axis: "k" });
  expect(welch.zipped).toEqual(["n"]);
  expect(welch.results.map((row) => [row.paired, row.won, row.baselineParams])).toEqual([
    [false, null, { n: 10, k: 1, c: 1 }],
    [false, null, { n: 10, k: 1, c: 5 }],
  ]);
  expect(welch.results[1].difference.mean).toBeCloseTo(5, 9);
  expect(welch.results[1].difference.se).toBeGreaterThan(0.5);
  expect(welch.notes.join()).toContain("1, such as n=20,k=2,c=9");
  const { results } = await compared(...study, { axis: "c", baseline: "5" });
  expect(results.map(({ difference }) => difference.mean)).toEqual([-4, -8, 8]);
  expect(results.map(({ difference }) => difference.se)).toEqual([0, 0, 0]);
});

test("cells that stop at different counts are paired as far as both go", async () => {
  const keys = { grid: { n: 5, k: [0, 9] }, replications: { min: 20, max: 90, halfWidth: 0.01 } };
  const study = filled(keys, ({ k }, _, r) => k * noise(r));
  const [row] = (await compared(...study, { axis: "k" })).results;
  expect(row).toMatchObject({ replications: 20, unpaired: 70, missing: 0 });
});

test.each([
  [TWO, { baseline: "gredy" }, 'Did you mean "greedy"?'],
  [TWO, { baseline: "n=5" }, "give --axis n --baseline 5"],
  [TWO, {}, "give --baseline with a policy (greedy, ahdla)"],
  [{ grid: { n: 5 } }, GREEDY, 'has only the policy "greedy"'],
  [TWO, { axis: "n" }, "only the value 5"],
  [TWO, { axis: "q" }, 'unknown axis "q"'],
  [{ grid: { n: [5, 6] } }, { axis: "n", ...GREEDY }, "must be a value of n: 5, 6"],
  [{ grid: { n: [5, 6, 7], k: [1, 1, 2] }, zip: [["n", "k"]] }, { axis: "k" }, "in k alone"],
])("%j with %j is refused", async (keys, request, message) => {
  await expect(compared(studyOf(keys), emptyStore(), request)).rejects.toThrow(message);
});
