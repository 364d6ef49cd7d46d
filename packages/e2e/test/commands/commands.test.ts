import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder, records, STUDY } from "../support/folder.ts";

const sum = (values) => values.reduce((total, value) => total + value, 0);

test("every command has help with an example", async () => {
  const here = folder({});
  const listed = [
    ...(await here.out("--help")).matchAll(/^ {2}(?!help|regretlab)(\w+) .*?(?= {2})/gm),
  ];
  const commands = listed.map(([, name]) => name);
  const needed =
    "run init plan list results export replay remove solve backtest policies status cancel worker coordinator submit schedule".split(
      " ",
    );
  expect(commands).toEqual(expect.arrayContaining(needed));
  for (const [usage, name] of listed) {
    const help = await here.out(`${name} --help`);
    expect(help).toContain(`Example:\n  regretlab ${name}`);
    // The list is written apart from the commands, so that it loads none of them.
    const own = /^Usage: regretlab (.*)/.exec(help)[1].replace(" [options] [command]", "");
    expect(usage.trim()).toBe(own);
  }
});

test("a new user can init, plan, run, list and remove", async () => {
  const here = folder({});
  expect(await here.out("init")).toBe("study.yaml\n");
  expect(await here.run("init")).toMatchObject({
    code: 2,
    err: expect.stringContaining("exists already"),
  });
  const plan = await here.json("plan study.yaml --set replications=10");
  expect([plan.missing, plan.cells.length, plan.seconds > 0]).toEqual([120, 4, true]);
  expect(await here.json("list")).toEqual({ studies: [] });
  expect(here.list()).toEqual(["study.yaml"]);

  expect(await here.out("run study.yaml --set replications=10")).toMatch(
    /regret +se +95% interval/,
  );
  expect(here.list()).toEqual(["regretlab.db", "study.yaml"]);
  expect((await here.json("plan study.yaml --set replications=15")).missing).toBe(60);
  expect(await here.out("plan study.yaml --set replications=15 --set policies=ahdla")).toContain(
    "4 cells × 1 policy × 15 replications. 20 of 60 results to compute",
  );
  expect((await here.json("list")).studies).toMatchObject([
    { name: "study", state: "done", stored: 120, total: 120 },
  ]);
  const [run] = (await here.json("status study")).runs;
  expect(run).toMatchObject({
    outcome: "done",
    computed: 120,
    versions: { node: process.versions.node },
  });
  expect([run.hosts.length, run.cpuSeconds > 0]).toEqual([1, true]);

  await here.out("remove study.yaml");
  expect(await here.json("list")).toEqual({ studies: [] });
  expect((await here.json("run study.yaml --set replications=1")).computed).toBe(12);
});

test("the estimates are those of the exported rows", async () => {
  const here = folder();
  const run = await here.json("run s.yaml --set confidence=0.9");
  expect([run.study, run.computed, run.results.length]).toEqual(["small", 480, 12]);
  expect(await here.json("results small")).toEqual({ ...run, computed: 0 });
  const csv = await here.out("export small");
  expect(csv.split("\n")[0]).toBe("n,swing,policy,replication,offline,reward,regret");
  const rows = records(csv);
  for (const [at, result] of run.results.entries()) {
    const own = rows.slice(40 * at, 40 * (at + 1));
    for (const [r, row] of own.entries()) {
      expect(row).toMatchObject({ ...result.params, policy: result.policy, replication: r + 1 });
      expect(row.regret).toBe(row.offline - row.reward);
    }
    for (const measure of ["regret", "reward", "offline"]) {
      const mean = sum(own.map((row) => row[measure])) / 40;
      const se = Math.sqrt(sum(own.map((row) => (row[measure] - mean) ** 2)) / 39 / 40);
      // Student's t at 0.95, with 39 degrees of freedom.
      const expected = { mean, se, low: mean - 1.684875122 * se, high: mean + 1.684875122 * se };
      for (const part in expected) expect(result[measure][part]).toBeCloseTo(expected[part], 8);
    }
  }
  const [first] = records(await here.out("results small --format csv"));
  expect(first).toMatchObject({ n: 30, replications: 40, regret_low: run.results[0].regret.low });
});

test("one replication gives a mean, and says that it has no interval", async () => {
  const { code, out, err } = await folder().run("run s.yaml --set replications=1 --format json");
  expect(code).toBe(0);
  expect(JSON.parse(out).results[0].regret).toEqual({
    mean: expect.any(Number),
    se: null,
    low: null,
    high: null,
  });
  expect(err).toContain("no interval");
});

test("a NaN fails its replication alone, naming the formula and the order", async () => {
  const here = folder({ "s.yaml": STUDY.replace(/reward: .*/, "reward: sqrt(uniform(-0.01, 1))") });
  const { code, out, err } = await here.run("run s.yaml --format json");
  const [{ replications, failed, firstFailure }] = JSON.parse(out).results;
  expect([code, replications + failed, failed > 0, replications > 0]).toEqual([1, 40, true, true]);
  expect(err).toMatch(/reward "sqrt\(uniform\(-0.01, 1\)\)" at (sample )?order \d+: it gives NaN/);
  const rows = records(await here.out("export small")).slice(0, 40);
  expect(rows.filter((row) => row.regret === "")).toHaveLength(failed);

  const again = await here.run("run s.yaml --format json");
  expect([again.code, JSON.parse(again.out).computed]).toEqual([1, 0]);
  const replay = await here.run(
    `replay small --cell n=30,swing=0 --replication ${firstFailure.replication}`,
  );
  expect(replay).toMatchObject({ code: 1, err: expect.stringContaining(firstFailure.message) });
});

test("replay shows the decisions behind an exported row", async () => {
  const here = folder();
  await here.out("run s.yaml");
  const rows = records(await here.out("export small")).filter(
    (row) => row.n === 60 && row.swing === 0.5 && row.replication === 7,
  );
  const line = "replay small --cell n=60,swing=0.5 --replication 7";
  const { results, offline } = await here.json(line);
  expect(results.map(({ policy, reward }) => ({ policy, reward, offline }))).toEqual(
    rows.map(({ policy, reward, offline }) => ({ policy, reward, offline })),
  );
  for (const { reward, orders } of results) {
    const accepted = orders.filter((order) => order.accepted);
    expect(sum(accepted.map((order) => order.reward))).toBeCloseTo(reward, 10);
    expect(orders[59].stock[1]).toBeCloseTo(
      12 - sum(accepted.map((order) => order.consumption[1])),
      10,
    );
    for (const { reward, consumption, price, wanted } of orders) {
      expect(wanted).toBe(reward > sum(price.map((p, i) => p * consumption[i])));
    }
  }
  const steps = records(await here.out(`${line} --policy ahdla --format csv`));
  expect(steps.map((step) => step.price_2)).toEqual(results[1].orders.map(({ price }) => price[1]));
  expect((await here.out(`${line} --policy slow`)).trimEnd().split("\n")).toHaveLength(62);
});

test("HiGHS gives the fast path's rewards", async () => {
  const here = folder();
  const rewards = async (solver) => {
    await here.out(`run s.yaml --set replications=3 --set solver=${solver}`);
    return records(await here.out("export small")).map(({ reward }) => reward);
  };
  expect(await rewards("highs")).toEqual(await rewards("auto"));
});

test("a file stands for its own last run, and says when it has changed since", async () => {
  const here = folder({ "s.yaml": STUDY, "other.yaml": STUDY.replace("0.2 * n", "0.1 * n") });
  const first = await here.json("run s.yaml");
  const second = await here.json("run other.yaml");
  expect(second.computed).toBe(480);
  expect((await here.json("results s.yaml")).results).toEqual(first.results);
  expect((await here.json("results small")).results).toEqual(second.results);
  here.write("s.yaml", STUDY.replace("0.2 * n", "0.3 * n"));
  expect((await here.run("results s.yaml")).err).toContain("differs from s.yaml");
});

test("a label cannot become a formula in a spreadsheet", async () => {
  const here = folder({ "s.yaml": STUDY.replace("label: slow", "label: =1+1") });
  expect(await here.out("run s.yaml --format csv")).toContain(",'=1+1,");
  expect(await here.out("export small")).toContain(",'=1+1,");
});

test("policies lists what each knows, its options and its source", async () => {
  const { policies } = await folder({}).json("policies");
  const namesOf = (test) => policies.filter(test).map(({ name }) => name);
  expect(policies).toHaveLength(17);
  expect(namesOf(({ knows }) => knows === "distributions")).toEqual([
    "population-price",
    "fluid-resolve",
    "informed-descent",
    "bayes-selector",
  ]);
  const outlined = ["exponential-pricing", "quantile-threshold", "offline-to-online"];
  expect(namesOf(({ knows }) => knows === "sample")).toEqual([
    "single-sample",
    "sample-price",
    ...outlined,
  ]);
  expect(namesOf(({ source }) => source.includes("none of its guarantees"))).toEqual(outlined);
  expect(policies[3]).toMatchObject({
    source: "Li, Sun and Ye 2023",
    options: [{ name: "step", default: 1 }, { name: "ties" }],
  });
});

test.each([
  ["run bad.yaml", 'bad.yaml:12: policies[2]: unknown policy "adhla". Did you mean "ahdla"?'],
  ["plan none.yaml", "none.yaml: there is no such file"],
  ["run s.yaml --threads 0", "whole number from 1"],
  ["run s.yaml --format xml", "table, json, csv"],
  ["run s.yaml --db bad.yaml", "bad.yaml: it is not a regretlab store"],
  ["run s.yaml --db .", "it is not a regretlab store"],
  ["run s.yaml --db s.yaml/x.db", "s.yaml/x.db: "],
  ["results small", "neither a study in regretlab.db nor a file"],
  ["export s.yaml", "has no results of s.yaml"],
  ["replay s.yaml --cell n=30", "2 cells match"],
  ["replay s.yaml --cell n=30,swing=0 --replication 41", "the study has 40"],
  ["init seasnal", 'Did you mean "seasonal"?'],
  ["rnu", "Did you mean run?"],
])("%s exits 2 and changes nothing", async (line, message) => {
  const bad = STUDY.replace("ahdla", "adhla");
  const here = folder({ "s.yaml": STUDY, "bad.yaml": bad });
  const { code, out, err } = await here.run(line);
  expect({ code, out, err }).toEqual({ code: 2, out: "", err: expect.stringContaining(message) });
  expect(err).not.toMatch(/^\s+at /m);
  expect(here.list()).toEqual(["bad.yaml", "s.yaml"]);
  expect(readFileSync(join(here.path, "bad.yaml"), "utf8")).toBe(bad);
});
