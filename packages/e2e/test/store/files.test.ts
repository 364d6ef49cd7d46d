import { renameSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder, STUDY } from "../support/folder.ts";

const NAMESAKES = { "a.yaml": STUDY, "b.yaml": STUDY.replace("0.2 * n", "0.4 * n") };

test("a file that was never run does not stand for another file's study", async () => {
  const here = folder(NAMESAKES);
  await here.out("run a.yaml");
  for (const command of ["results", "export", "remove"]) {
    expect(await here.run(`${command} b.yaml`)).toMatchObject({
      code: 2,
      out: "",
      err: expect.stringMatching(/no results of b.yaml.* is from .*a.yaml/),
    });
  }
  expect((await here.json("replay b.yaml --cell n=30,swing=0")).capacity).toEqual([12, 12]);
});

test("two files of one name keep their own results", async () => {
  const here = folder(NAMESAKES);
  const { results } = await here.json("run a.yaml");
  expect((await here.run("run b.yaml")).err).toContain('"small" now stands for b.yaml');
  expect((await here.run("remove b.yaml")).code).toBe(2);
  expect((await here.json("results a.yaml")).results).toEqual(results);
  expect((await here.json("results small")).results).not.toEqual(results);
});

test("a file finds its run under another name, and after a move", async () => {
  const here = folder();
  await here.out("run s.yaml --set replications=3");
  await here.out("run s.yaml --set name=other --set replications=2");
  expect((await here.json("results s.yaml")).study).toBe("other");
  renameSync(join(here.path, "s.yaml"), join(here.path, "moved.yaml"));
  expect((await here.json("results moved.yaml")).results[0].replications).toBe(3);
});

test("plan times a model that works only at its own n", async () => {
  const here = folder({ "s.yaml": STUDY.replace(/reward: .*/, "reward: integer(1, n / 300)") });
  const { seconds } = await here.json("plan s.yaml --set n=12000 --set policies=greedy");
  expect(seconds).toBeGreaterThan(0);
});

test("a backtest says when the sample's times miss the orders'", async () => {
  const table = (start) => `time,reward,a\n${start},1,1\n${start + 1},5,1\n`;
  const here = folder({ "o.csv": table(100), "early.csv": table(1), "near.csv": table(99) });
  const line = "backtest o.csv --capacity 1 --policy ahdla:every=if(n>=2,1,2) --sample";
  expect((await here.run(`${line} early.csv`)).err).toContain("1 to 2, lie outside");
  expect(await here.run(`${line} near.csv`)).toMatchObject({
    code: 0,
    err: expect.not.stringContaining("warning"),
  });
});

test.each(["", "UTC0"])("a machine with TZ=%s runs and schedules", async (zone) => {
  const here = folder();
  here.env.TZ = zone;
  await here.out("run s.yaml --set replications=1 --for 1h");
  const { schedules } = await here.json(["schedule", "add", "s.yaml", "--cron", "0 22 * * *"]);
  expect(schedules[0].next[0]).toMatch(/T22:00:00\+00:00$/);
});

test("a run of the theory belongs to its own file", async () => {
  const study = (share) => `name: s
grid: { n: 10 }
model: { capacity: ${share} * n, consumption: 1, reward: "uniform(0, 1)" }
policies: [greedy]
replications: 4`;
  const here = folder({ "a.yaml": study(0.2), "b.yaml": study(0.3) });
  await here.out("theory a.yaml --no-paths --threads 1");
  expect(await here.run("report a.yaml")).toMatchObject({
    code: 0,
    err: expect.not.stringContaining("differ"),
  });
  here.write("a.yaml", `${study(0.2)}00`);
  expect((await here.run("report a.yaml")).err).toContain("may differ from a.yaml");
  await here.out("run b.yaml --threads 1");
  expect((await here.run("remove b.yaml")).err).toMatch(/also holds the results of .*a.yaml/);
});
