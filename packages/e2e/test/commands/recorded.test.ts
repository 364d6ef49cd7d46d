import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folder, fromRoot, records } from "../support/folder.ts";

const REFERENCE = JSON.parse(
  readFileSync(fromRoot("packages/simulation/test/fixtures/decisions.json"), "utf8"),
);
const DATA = process.env.REGRETLAB_DATA;

function table(rows) {
  const header = rows[0].map((_, at) => (at === 0 ? "reward" : `r${at}`));
  return [header, ...rows].map((row) => `${row.join(",")}\n`).join("");
}

test("solve gives the optimum and the lowest price", async () => {
  const here = folder({ "o.csv": "reward,seats\n5,1\n3,1\n2,1\n" });
  for (const [capacity, value, price] of [
    [2, 8, 2],
    [1.5, 6.5, 3],
    [0, 0, 5],
    [3, 10, 0],
  ]) {
    expect(await here.json(`solve o.csv --capacity ${capacity}`)).toMatchObject({
      problems: [{ value, prices: [price] }],
    });
  }
});

test("solve gives each resource's range where the prices are not unique", async () => {
  const here = folder({ "o.csv": "reward,fri,sat\n100,1,0\n120,1,1\n110,0,1\n" });
  expect((await here.json("solve o.csv --capacity 0,1")).problems[0].priceRanges).toEqual([
    { resource: "fri", low: 100, high: null },
    { resource: "sat", low: 0, high: 110 },
  ]);
  expect(await here.out("solve o.csv --capacity 1 --format csv")).toContain(
    "\n1,210,fri,10,10,100\n1,210,sat,110,20,110\n",
  );
  expect(await here.out("solve o.csv --capacity 1")).toMatch(/sat +110 +20 +110\n$/);
  expect(await here.out("solve o.csv --capacity 0.5,3")).not.toContain("lowest");
});

test.each(REFERENCE)("backtest makes the reference decisions of $name", async (instance) => {
  const here = folder({ "o.csv": table(instance.orders), "s.csv": table(instance.sample) });
  const policies = Object.keys(instance.policies);
  const { offline, results } = await here.json(
    `backtest o.csv --sample s.csv --capacity ${instance.capacity} --policy ${policies.join(" ")}`,
  );
  expect(Math.abs(offline - instance.offline)).toBeLessThanOrEqual(
    1e-9 * Math.abs(instance.offline),
  );
  expect(results.map(({ policy, decisions }) => [policy, decisions])).toEqual(
    policies.map((policy) => [policy, instance.policies[policy].decisions]),
  );
});

test("backtest takes a problem of an OR-Library file, and options for a policy", async () => {
  const here = folder({ "k.txt": "2\n1 1 0 9 1 1\n3 1 0\n0 2 4\n1 1 1\n2\n" });
  expect(
    await here.json("backtest k.txt --problem 2 --policy greedy --policy greedy:ties=accept"),
  ).toMatchObject({
    offline: 6,
    results: [
      { policy: "greedy", reward: 6, regret: 0, decisions: "011" },
      { policy: "greedy:ties=accept", reward: 2, regret: 4, decisions: "110" },
    ],
  });
});

test.each([
  ["solve o.csv", "give --capacity"],
  ["backtest o.csv --capacity 1 --policy single-sample", "--sample FILE"],
  [
    "backtest o.csv --capacity 1 --sample o.csv --policy single-sample:samples=2",
    "samples must be 1",
  ],
  ["backtest o.csv --capacity 1 --problem 2", "ends with problem 1"],
])("%s exits 2", async (line, message) => {
  const result = await folder({ "o.csv": "reward,x\n1,1\n" }).run(line);
  expect(result).toEqual({ code: 2, out: "", err: expect.stringContaining(message) });
});

describe.runIf(DATA)("published answers, from the folder in REGRETLAB_DATA", () => {
  test.each([
    ["mknapcb1", "5.100"],
    ["mknapcb5", "10.250"],
    ["mknapcb7", "30.100"],
  ])("the fast path gives the LP optima of %s", async (file, size) => {
    const all = records(
      readFileSync(join(DATA, "orlib/lp-optima.csv"), "utf8").replaceAll("\r", ""),
    );
    const published = all.filter(({ name }) => name.startsWith(`${size}-`));
    const { problems } = await folder({}).json(["solve", join(DATA, `orlib/${file}.txt`)]);
    expect([problems.length, published.length]).toEqual([30, 30]);
    for (const [at, { value, fallbacks }] of problems.entries()) {
      expect(Math.abs(value / published[at].lp_optimum - 1)).toBeLessThan(1e-9);
      expect(fallbacks).toBe(0);
    }
  });

  test("a hotel's August, with the year before as its sample", async () => {
    const [orders, sample] = [2017, 2016].map((year) => join(DATA, `hotel/august-${year}.csv`));
    const flags = "--capacity 120 --policy greedy single-sample".split(" ");
    const { offline, results } = await folder({}).json([
      "backtest",
      orders,
      "--sample",
      sample,
      ...flags,
    ]);
    const cents = [offline, ...results.map(({ reward }) => reward)].map((amount) =>
      amount.toFixed(2),
    );
    expect(cents).toEqual(["779732.23", "626565.35", "754786.51"]);
  });
});
