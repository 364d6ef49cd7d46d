import { spawnSync } from "node:child_process";
import { chmodSync, chownSync, copyFileSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { cluster, LONG } from "../support/cluster.ts";
import { CLI, folder, fromRoot, STUDY } from "../support/folder.ts";
import { kill, until } from "../support/servers.ts";

const BASE = `name: base
grid: { n: 20 }
model: { resources: 2, capacity: 0.2 * n, consumption: "uniform(0, 1)", reward: "uniform(0, m)" }
policies: [single-sample, greedy]
replications: 300`;
const ENDLESS = LONG.replace("3000", "3000000");

describe.concurrent("a damaged store", () => {
  test("fails each command that reads the result, until it is repaired", async (context) => {
    const here = folder({ "s.yaml": BASE }, context.onTestFinished);
    await here.out("run s.yaml");
    const exported = await here.out("export base");
    expect(await here.json("verify")).toEqual({
      state: "no damage found",
      checked: 600,
      unchecked: 0,
      damaged: [],
    });

    const [header, ...rows] = exported.split("\n").map((line) => line.split(","));
    const reward = Number(rows[150][header.indexOf("reward")]);
    const bytes = readFileSync(join(here.path, "regretlab.db"));
    const at = bytes.lastIndexOf(Buffer.from(Float64Array.of(reward).buffer));
    here.write("regretlab.db", bytes.fill(0, at, at + 8));
    for (const line of [
      "run s.yaml",
      "results base",
      "compare base --baseline greedy",
      "export base",
      "report base",
    ]) {
      const { code, err } = await here.run(line);
      expect([code, err], line).toEqual([1, expect.stringMatching(/error: .* is damaged.*\n$/)]);
    }
    expect(await here.run("verify")).toMatchObject({
      code: 1,
      err: expect.stringMatching(/replications \d+ to \d+ of \S+ at n=20 in the study "base"/),
    });

    const { state, checked } = await here.json("verify --repair");
    expect([state, (await here.json("run s.yaml")).computed]).toEqual(["repaired", 600 - checked]);
    expect(await here.out("export base")).toBe(exported);
  });
});

describe.concurrent("a store that is deleted", () => {
  test("stops a run, which says so", async (context) => {
    const here = folder({ "s.yaml": ENDLESS }, context.onTestFinished);
    const run = here.start("run s.yaml --threads 1");
    await until(() => here.list().some((name) => name.endsWith(".lock")));
    for (const name of here.list()) rmSync(join(here.path, name));
    const { code, err } = await run.ended;
    expect([code, err]).toEqual([1, expect.stringContaining("regretlab.db was deleted")]);
  });

  test.for(["idle", "busy"])("stops a coordinator that is %s", async (state, context) => {
    const { here, coordinator, worker, logged } = await cluster(context, ENDLESS);
    const service = await coordinator();
    if (state === "busy") {
      worker();
      await here.out("submit s.yaml");
      await logged(service, "Started");
    }
    rmSync(join(here.path, "regretlab.db"));
    const { code, err } = await service.ended;
    expect([code, err]).toEqual([1, expect.stringContaining("regretlab.db was deleted")]);
    expect(err).not.toMatch(/Ended|paused|next start/);
  });
});

const [OWNER, GUEST] = [60_001, 60_002];
const as = (id, command = CLI) => [
  "setpriv",
  `--reuid=${id}`,
  `--regid=${id}`,
  "--clear-groups",
  ...command,
];
const [program, ...words] = as(GUEST);
/** It takes root, and a checkout that other users may read. */
const canSwitch = spawnSync(program, [...words, "--version"]).status === 0;

describe.concurrent.runIf(canSwitch)("another user", () => {
  async function shared(context, mode) {
    const here = folder({ "s.yaml": STUDY, "endless.yaml": ENDLESS }, context.onTestFinished);
    chmodSync(here.path, mode);
    chownSync(here.path, OWNER, OWNER);
    const out = async (id, line) => {
      const result = await here.run(line, as(id));
      expect(result.code, result.err).toBe(0);
      return result.out;
    };
    await out(OWNER, "run s.yaml --threads 1");
    return { here, out };
  }

  test.for(["1777", "755"])(
    "reads a store and leaves no file, in a folder of mode %s",
    async (mode, context) => {
      const { here, out } = await shared(context, mode);
      const before = here.list();
      expect(await out(GUEST, "export small")).toBe(await out(OWNER, "export small"));
      for (const line of ["results small", "status small", "verify"]) await out(GUEST, line);
      expect(here.list()).toEqual(before);
      await out(OWNER, "run s.yaml --threads 1 --set replications=41");
    },
  );

  test("sees a run go on, and the results in the log of one that was killed", async (context) => {
    const { here, out } = await shared(context, "755");
    const status = async (id, db = "regretlab.db") =>
      JSON.parse(await out(id, `status small --format json --db ${db}`));
    const run = here.start("run endless.yaml --threads 1", as(OWNER));
    await until(async () => (await status(GUEST)).stored > 480);
    expect((await status(GUEST)).state).toBe("running");
    await kill(run);
    for (const end of ["", "-wal"])
      copyFileSync(join(here.path, `regretlab.db${end}`), join(here.path, `copy.db${end}`));
    const seen = [await status(GUEST), await status(GUEST, "copy.db")];
    const own = await status(OWNER);
    expect(seen).toEqual([own, own]);
  });

  test("reads a store of an older format where it cannot be migrated", async (context) => {
    const fixture = (name) => readFileSync(fromRoot(`packages/e2e/test/fixtures/${name}`));
    const here = folder({ "regretlab.db": fixture("format-1.db") }, context.onTestFinished);
    chmodSync(here.path, 0o555);
    expect((await here.run("export old", as(GUEST))).out).toBe(String(fixture("old-study.csv")));
  });

  test("whose program has left a log does not lock the owner out", async (context) => {
    const { here, out } = await shared(context, "777");
    for (const end of ["-wal", "-shm"]) {
      here.write(`regretlab.db${end}`, "");
      chownSync(join(here.path, `regretlab.db${end}`), GUEST, GUEST);
    }
    await out(OWNER, "run s.yaml --threads 1 --set replications=41");
  });
});
