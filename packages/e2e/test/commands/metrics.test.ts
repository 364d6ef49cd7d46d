import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parquetReadObjects } from "hyparquet";
import { afterAll, beforeAll, expect, test } from "vitest";
import { cluster } from "../support/cluster.ts";
import { CLI, folder, fromRoot, records } from "../support/folder.ts";

// Every order uses 1 and pays over 1. With overspending, greedy accepts all n orders, and so does
// dual descent with a tiny step. So each ends n − capacity over, and has a negative regret.
const STUDY = `name: s
grid: { n: [8, 16, 32] }
metrics:
  - accepted
  - reward
  - violation
  - score: regret + 2 * violation
  - share: accepted / n
  - root: sqrt(reward - 1.5 * n)
scenarios:
  "-1e3": { part: 0.25 }
  "a_b $x": { part: 0.5 }
model: { capacity: part * n, consumption: 1, reward: "uniform(1, 2)", overspend: true }
policies: [greedy, { name: dual-descent, step: { tune: [50, 0.001] } }]
tuning: { replications: 10 }
replications: 40
`;
const PARTS = { "-1e3": 0.25, "a_b $x": 0.5 };

const cleanups = [];
const here = folder({ "s.yaml": STUDY }, (cleanup) => cleanups.push(cleanup));
let [planned, ran, exported, rows] = [];
beforeAll(async () => {
  planned = await here.run("plan s.yaml --threads 1");
  ran = await here.run("run s.yaml --threads 1");
  exported = await here.run("export s");
  rows = records(exported.out);
});
afterAll(() => Promise.all(cleanups.map((cleanup) => cleanup())));

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const unguarded = (scenario) => scenario.replace(/^'/, "");

/** One policy's exported values of a metric in a cell. */
function valuesOf({ scenario, n, policy }, metric) {
  const own = rows.filter(
    (row) =>
      unguarded(row.scenario) === unguarded(scenario) && row.n === n && row.policy === policy,
  );
  return own.map((row) => row[metric]).filter((value) => value !== "");
}

/** The rows of a table for reading, whose cells are two spaces apart. */
function readTable(text) {
  const lines = text.split("\n\n")[0].trimEnd().split("\n");
  const [header, ...body] = lines.map((line) => line.trim().split(/ {2,}/));
  return body.map((row) => Object.fromEntries(header.map((name, at) => [name, row[at]])));
}

const FIRST = { scenario: "-1e3", n: 8, policy: "greedy" };

test("plan counts the pilots, as the run does", () => {
  expect(planned.out).toContain("600 of 600 results");
  expect(planned.err).toContain("120 pilot results");
  expect(ran.err).toContain("Computed 600 results");
});

test("an export has each listed metric once, and says where one has no value", async () => {
  expect(Object.keys(rows[0]).join()).toBe(
    "scenario,n,policy,replication,offline,reward,regret,accepted,violation,score,share,root,tuned_step",
  );
  expect(rows).toHaveLength(480);
  expect(rows[0].scenario).toBe("'-1e3");
  for (const { scenario, n, policy, reward, regret, ...row } of rows) {
    const violation = n * (1 - PARTS[unguarded(scenario)]);
    expect(regret).toBeLessThan(-violation);
    expect(row).toMatchObject({
      accepted: n,
      violation,
      score: regret + 2 * violation,
      root: reward < 1.5 * n ? "" : Math.sqrt(reward - 1.5 * n),
      tuned_step: policy === "greedy" ? "" : 0.001,
    });
  }
  const empty = rows.filter(({ root }) => root === "").length;
  expect(exported.err).toMatch(
    new RegExp(`^The metric "root" has no value in ${empty} results.*\n$`),
  );

  await here.out("export s --out s.parquet");
  const file = new Uint8Array(readFileSync(join(here.path, "s.parquet"))).buffer;
  const expected = rows.map((row) =>
    Object.entries({ ...row, scenario: unguarded(row.scenario) }).map(([name, value]) => [
      name,
      value === "" ? null : value,
    ]),
  );
  expect((await parquetReadObjects({ file })).map(Object.entries)).toEqual(expected);
});

test("the table of a run shows each metric with its error, and what tuning chose", () => {
  const [greedy, tuned] = readTable(ran.out);
  expect(greedy).toMatchObject({ scenario: "-1e3", tuned: "-", "violation (se)": "6 (0)" });
  expect(tuned).toMatchObject({ tuned: "step=0.001", "metrics.share (se)": "1 (0)" });
  const scores = valuesOf(FIRST, "score");
  const se = Math.sqrt(mean(scores.map((one) => (one - mean(scores)) ** 2)) / 39);
  expect(greedy["score (se)"]).toBe(`${mean(scores).toFixed(2)} (${se.toFixed(2)})`);
  expect(Object.keys(greedy).filter((name) => /reward|seconds/.test(name))).toEqual([
    "reward (se)",
  ]);
  expect(ran.err).toContain('"root" has no value');
});

test("the CSV of the results has the export's means, under names that are all different", async () => {
  const csv = await here.out("results s --format csv --metric score");
  const header = csv.split("\n")[0].split(",");
  expect(new Set(header).size).toBe(header.length);
  for (const row of records(csv)) {
    for (const metric of ["regret", "reward", "score", "root"])
      expect(row[`${metric}_mean`]).toBeCloseTo(mean(valuesOf(row, metric)), 10);
    expect(row["metrics.share_mean"]).toBe(1);
    expect(row.share_mean).toBeCloseTo(row.reward_mean / row.offline_mean, 10);
    expect(row.score_p50_mean - row.regret_p50_mean).toBeCloseTo(2 * row.violation_mean, 10);
    expect(row.tuned_step).toBe(row.policy === "greedy" ? "" : 0.001);
  }
});

test("negative quantiles are shown, and a scenario's name stays text in LaTeX", async () => {
  const lines = (await here.out("results s --format latex")).split("\n");
  const cells = lines[4].split("&").map((cell) => cell.trim());
  expect(cells[0]).toBe("-1e3");
  const sorted = valuesOf(FIRST, "regret").sort((a, b) => a - b);
  expect(Number(cells.at(-2).replaceAll("$", ""))).toBeCloseTo((sorted[19] + sorted[20]) / 2, 0);
  expect(lines.at(-4)).toMatch(/^a\\_b \\\$x /);
});

test("with --metric the main columns are the metric's, over the replications that have it", async () => {
  const [row] = readTable(await here.out("results s --metric root"));
  const roots = valuesOf(FIRST, "root");
  expect([row.replications, row["no value"]].map(Number)).toEqual([
    roots.length,
    40 - roots.length,
  ]);
  expect(Number(row.root)).toBeCloseTo(mean(roots), 2);
  expect(Number(row["root p95"])).toBeCloseTo(Math.max(...roots), 0);
  expect(Number.parseFloat(row["regret (se)"])).toBeCloseTo(mean(valuesOf(FIRST, "regret")), 1);
});

test("compare and growth analyse the metric, and name it", async () => {
  const compared = await here.out("compare s --axis scenario --metric violation --format csv");
  expect(
    records(compared).map((row) => [row.metric, row.baseline, row.difference_mean / row.n]),
  ).toEqual(Array(6).fill(["violation", "'-1e3", -0.25]));
  const [means, fits] = (await here.out("growth s --metric violation"))
    .split("\n\n")
    .map(readTable);
  expect(means.slice(0, 3).map((row) => row.mean)).toEqual(["6", "12", "24"]);
  const exponent = fits.find(({ form }) => form === "exponent");
  expect(exponent).toMatchObject({ scenario: "-1e3", metric: "violation" });
  expect(Number(exponent.slope)).toBeCloseTo(1, 6);
});

test("a replay plays the tuned value, down to a negative stock", async () => {
  const line = ["replay", "s", "--cell", "scenario=a_b $x,n=8", "--policy", "dual-descent"];
  const [played] = (await here.json(line)).results;
  expect(played.tuned).toEqual({ step: 0.001 });
  expect(played.regret).toBe(
    valuesOf({ scenario: "a_b $x", n: 8, policy: "dual-descent" }, "regret")[0],
  );
  expect(await here.out(line)).toMatch(
    /^scenario=a_b \$x,n=8\ndual-descent \(tuned to step=0.001\).* -4\n$/s,
  );
});

test("a drawn capacity is shown as drawn, and a suggested replay survives the shell", async () => {
  const own = folder({
    "d.yaml": `grid: { n: 4 }
scenarios:
  drawn: { model: { instance: { d: "uniform(1, 2)" }, capacity: d, reward: 1 } }
  "it's $HOME": { model: { capacity: 1, reward: "sqrt(uniform(-0.1, 1))" } }
model: { consumption: 1 }
policies: [greedy]
replications: 20`,
  });
  const { err } = await own.run("run d.yaml --threads 1");
  const [, cause, suggested] = /replication \d+: (.*)\n +regretlab (replay .*)/.exec(err);
  const pasted = await own.run(["-c", `"$0" "$1" ${suggested}`, ...CLI], ["sh"]);
  expect(pasted.err).toBe(`error: ${cause}\n`);
  // Every order pays 1, so the LP's optimum is the capacity.
  const [{ offline }] = records(await own.out("export d"));
  const { capacity } = await own.json("replay d --cell scenario=drawn");
  expect(capacity).toEqual([expect.closeTo(offline, 12)]);
  const { cells } = await own.json("plan d.yaml");
  expect(cells.map((cell) => cell.capacity)).toEqual([null, [1]]);
});

test("sensitivity analyses a metric that the study does not list", async () => {
  const own = folder({
    "r.yaml": `grid: { n: 8 }
model: { capacity: part * n, consumption: 1, reward: "uniform(1, 2 + lift)", overspend: true }
policies: [greedy]
sensitivity: { method: morris, points: 4, ranges: { part: [0.25, 0.75], lift: [0, 1] } }
replications: 2`,
  });
  const csv = await own.out("sensitivity r.yaml --threads 1 --metric violation --format csv");
  // The violation is 8 (1 − part), which falls by 4 over the range.
  expect(records(csv)).toMatchObject([
    { metric: "violation", parameter: "part", mu_mean: expect.closeTo(-4, 9) },
    { metric: "violation", parameter: "lift", mu_mean: expect.closeTo(0, 9) },
  ]);
});

test("an older store says that a metric was not recorded", async () => {
  const old = folder({
    "regretlab.db": readFileSync(fromRoot("packages/e2e/test/fixtures/format-6.db")),
  });
  const { out, err } = await old.run("results old --metric leftover");
  expect(readTable(out)[0]).toMatchObject({ replications: "0", leftover: "-" });
  expect(err).toContain('"leftover" was not recorded in 99 results');
});

// Every reward equals the population price, so by default that policy accepts nothing.
const TIED = `name: tied
grid: { n: [8, 16, 32] }
model: { capacity: n / 2, consumption: 1, reward: 1 }
policies: [population-price, greedy]
replications: 2`;

test("a coordinator answers for a metric as the store does, with the warning of ties", async (context) => {
  const { here: head, elsewhere, coordinator } = await cluster(context, TIED);
  const local = ["--redis", ""];
  const warning = "population-price 32 at n=32";
  expect((await head.run(["run", "s.yaml", "--threads", "1", ...local])).err).toContain(warning);
  await coordinator();
  for (const line of ["results tied", "compare tied --baseline greedy", "growth tied"]) {
    const words = `${line} --metric accepted --format json`.split(" ");
    const [remote, own] = await Promise.all([elsewhere.run(words), head.run([...words, ...local])]);
    expect(remote).toEqual(own);
    expect(JSON.parse(remote.out).metric).toBe("accepted");
    expect(remote.err).toContain(warning);
  }
});
