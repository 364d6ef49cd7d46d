import { renameSync } from "node:fs";
import { join } from "node:path";
import { Queue } from "bullmq";
import { describe, expect, test } from "vitest";
import { cluster } from "../support/cluster.ts";
import { folder, STUDY } from "../support/folder.ts";
import { until } from "../support/servers.ts";

const HOUR = 3_600_000;
const YEAR = 8760 * HOUR;

const FAKE_CLOCK = `const { readFileSync } = require("node:fs");
const real = Date.now;
const now = () => real() + Number(readFileSync(__dirname + "/offset", "utf8"));
globalThis.Date = new Proxy(Date, {
  construct: (type, given, target) => Reflect.construct(type, given.length ? given : [now()], target),
});
Date.now = now;`;

/** Gives the folder's processes a clock of their own, and returns the way to set it. */
function fakeClock({ path, env, write }, offset = 0) {
  const set = (milliseconds) => {
    write("next", String(milliseconds));
    renameSync(join(path, "next"), join(path, "offset"));
  };
  set(offset);
  write("clock.cjs", FAKE_CLOCK);
  env.NODE_OPTIONS = `--require ${join(path, "clock.cjs")}`;
  return set;
}

const deadlineIn = ({ query }) => query("select deadline from submissions");

describe.concurrent("when the coordinator's clock jumps ahead and back", () => {
  test("a schedule fires again, at the time that the list gives", async (context) => {
    const { here, redis, coordinator, logged } = await cluster(context, STUDY);
    const setClock = fakeClock(here);
    const service = await coordinator();
    await here.out(["schedule", "add", "s.yaml", "--cron", "* * * * * *", "--tz", "UTC"]);
    const alarm = async () =>
      Number((await redis.client.zrange("regretlab:firings:repeat", 0, 0, "WITHSCORES"))[1]);
    setClock(10 * YEAR);
    await logged(service, `, ${new Date(Date.now() + 10 * YEAR).getUTCFullYear()}-`);
    await until(async () => (await alarm()) > Date.now() + YEAR);
    setClock(0);
    const back = Date.now();
    const { last, next } = await until(async () => {
      const [row] = (await here.json("schedule list")).schedules;
      return Date.parse(row.last.slice(0, 25)) < back + YEAR && row;
    });
    expect(Date.parse(last.slice(0, 25))).toBeGreaterThan(back - 5000);
    expect(Date.parse(next[0])).toBeLessThan(Date.now() + 2000);
    await until(async () => (await alarm()) < back + YEAR);
  });

  test("a study keeps the time that it had left", async (context) => {
    const all = await cluster(context, STUDY);
    const setClock = fakeClock(all.here);
    await all.coordinator();
    await all.here.out("submit s.yaml --for 1h");
    const deadline = deadlineIn(all);
    for (const offset of [YEAR, 0]) {
      setClock(offset);
      await until(() => !(Math.abs(deadlineIn(all) - deadline - offset) > 5000));
      expect(deadlineIn(all)).toBeDefined();
    }
    all.worker();
    await all.idle();
    await all.expectLocalBits();
  });
});

describe.concurrent("a submission's time", () => {
  test("does not depend on the client's clock", async (context) => {
    const all = await cluster(context, STUDY);
    all.elsewhere.write("s.yaml", STUDY);
    const setClock = fakeClock(all.elsewhere, -30 * HOUR);
    await all.coordinator();
    const start = Date.now();
    await all.elsewhere.out("submit s.yaml --for 1h");
    expect(deadlineIn(all)).toBeGreaterThan(start + HOUR - 1000);
    expect(deadlineIn(all)).toBeLessThan(Date.now() + HOUR);

    setClock(30 * HOUR);
    const end = new Date(start + 2 * HOUR);
    await all.elsewhere.out(`submit s.yaml --until ${end.toISOString().slice(11, 16)} --tz UTC`);
    expect(deadlineIn(all)).toBe(end.setUTCSeconds(0, 0));
  });

  test("runs while it waits in Redis, whatever Redis's clock says", async (context) => {
    const all = await cluster(context, STUDY);
    await all.here.out("submit s.yaml --for 1h");
    const submitted = Date.now();
    // Backdates the submission, as if it had waited for a quarter of an hour.
    const { client } = all.redis;
    const queue = await all.queueKey("submissions");
    const job = `${queue}:${await client.lindex(`${queue}:wait`, 0)}`;
    const data = JSON.parse(await client.hget(job, "data"));
    await client.hset(job, "data", JSON.stringify({ ...data, sentAt: data.sentAt - HOUR / 4 }));
    fakeClock(all.here, 30 * HOUR);
    await all.logged(await all.coordinator(), "Started");
    const late = deadlineIn(all) - (submitted - HOUR / 4 + 31 * HOUR);
    expect(late).toBeLessThan(1000);
    expect(late).toBeGreaterThan(-HOUR / 8);
  });

  test("may be a deadline, as earlier releases send it", async (context) => {
    const all = await cluster(context, STUDY);
    await all.coordinator();
    const name = (await all.queueKey("submissions")).split(":")[1];
    const queue = new Queue(name, { connection: all.redis.client, prefix: "regretlab" });
    const deadline = Date.now() + HOUR;
    const source = { file: "/s.yaml", text: STUDY, settings: [], attached: null };
    await queue.add("request", { kind: "submit", ...source, deadline });
    expect(await until(() => deadlineIn(all))).toBe(deadline);
  });
});

describe.concurrent("an ambiguous zone", () => {
  test("is refused, and is not taken from TZ", async ({ onTestFinished }) => {
    const { run, json, env } = folder(undefined, onTestFinished);
    expect(await run("run s.yaml --until 06:00 --tz BST")).toMatchObject({
      code: 2,
      err: expect.stringMatching(/--tz "BST".*ambiguous.*Europe\/London/),
    });
    env.TZ = "BST";
    expect((await json("schedule add s.yaml --cron @daily")).schedules[0].tz).toBe("UTC");
  });

  test("goes on firing if it is already stored, with a warning", async (context) => {
    const { here, coordinator, logged, query } = await cluster(context, STUDY);
    await here.out(["schedule", "add", "s.yaml", "--cron", "* * * * * *", "--redis="]);
    query("update schedules set tz = 'BST' returning tz");
    const service = await logged(await coordinator(), "+06:00: started");
    expect(service.text.err).toMatch(/BST.*ambiguous/);
    expect((await here.json("schedule list")).schedules).toMatchObject([{ tz: "BST" }]);
  });
});
