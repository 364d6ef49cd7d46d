import { setTimeout as sleep } from "node:timers/promises";
import { Queue } from "bullmq";
import { describe, expect, test } from "vitest";
import { cluster, LONG, logOf, TOTAL } from "../support/cluster.ts";
import { STUDY } from "../support/folder.ts";
import { kill, startProxy, until } from "../support/servers.ts";

/** Code to run in a worker's thread before each batch, except the worker's own test at n = 1. */
const beforeBatch = (code) => ({
  "thread.js": [
    /(async )?function computeBatch\((\w+), \w+\) \{/,
    `$& { const { n } = $2.model; if (n > 1) { ${code} } }`,
  ],
});
const ONE_BATCH = "--set n=30 --set swing=0";

/** A coordinator and a worker, in the middle of the study. */
async function underWay(context, redisFlags = []) {
  const all = await cluster(context, LONG, redisFlags);
  const [worker, coordinator] = [all.worker(), await all.coordinator()];
  await all.here.out("submit s.yaml");
  await all.progress();
  return { ...all, first: { worker, coordinator } };
}

describe.concurrent("the export is the local run's after", () => {
  test("the same batch's worker is killed three times", async (context) => {
    const { here, worker, heldBatch, patched, redis, expectLocalBits } = await cluster(
      context,
      STUDY,
    );
    const stuck = patched(beforeBatch("await new Promise(() => setInterval(() => {}, 1e6));"));
    const run = here.start(`run s.yaml ${ONE_BATCH}`);
    const batches = new Set();
    for (let deaths = 0; deaths < 3; deaths++) {
      const doomed = worker("", stuck);
      batches.add(await heldBatch());
      await kill(doomed);
      await until(async () => (await redis.client.keys("*:lock")).length === 0);
    }
    worker();
    expect([batches.size, (await run.ended).code]).toEqual([1, 0]);
    await expectLocalBits(ONE_BATCH);
  });

  test("a frozen worker wakes, and its result arrives twice", async (context) => {
    const all = await cluster(context, STUDY);
    // The delay is the fault: a slow worker, which can be frozen while it holds its batch.
    const slow = all.patched(beforeBatch("await new Promise((wake) => setTimeout(wake, 1500));"));
    const frozen = all.worker("", slow);
    await all.coordinator();
    await all.here.out(`submit s.yaml ${ONE_BATCH}`);
    await all.heldBatch();
    frozen.child.kill("SIGSTOP");
    all.worker();
    await all.idle();
    const status = async () => (await all.here.json("status small")).runs[0];
    const { cpuSeconds } = await status();
    frozen.child.kill("SIGCONT");
    await until(async () => (await status()).cpuSeconds > cpuSeconds);
    expect((await status()).computed).toBe(120);
    await all.expectLocalBits(ONE_BATCH);
  });

  test("the coordinator is killed, and a worker too", async (context) => {
    const { first, here, coordinator, worker, idle, stored, expectLocalBits } =
      await underWay(context);
    await kill(first.coordinator);
    expect(stored()).toBeLessThan(TOTAL);
    await coordinator();
    await kill(first.worker);
    worker();
    await idle();
    const { runs } = await here.json("status small");
    expect(runs.map(({ outcome }) => outcome)).toEqual(["cut off", "done"]);
    expect(runs[0].computed + runs[1].computed).toBe(TOTAL);
    await expectLocalBits();
  });

  test.for([
    ["with its data", ["--appendonly", "yes"]],
    ["empty", []],
  ])("Redis is killed, and comes back %s", async ([, flags], context) => {
    const { first, redis, idle, stored, logged, expectLocalBits } = await underWay(context, flags);
    await redis.kill();
    await logged(first.coordinator, "Lost Redis");
    // The delay is the fault: an outage during which several attempts to reconnect fail.
    await sleep(2000);
    expect(stored()).toBeLessThan(TOTAL);
    await redis.start();
    await idle();
    await expectLocalBits();
    for (const service of Object.values(first)) {
      expect((await kill(service, "SIGTERM")).code).toBe(0);
      expect(logOf(service).filter(({ level }) => level === "error")).toEqual([]);
    }
  });

  test("the connection is cut for longer than any lock", async (context) => {
    const all = await cluster(context);
    const proxy = await startProxy(all.redis.port, context.onTestFinished);
    const viaProxy = `--redis ${proxy.url}`;
    const services = [all.worker(viaProxy), await all.coordinator(viaProxy)];
    await all.here.out("submit s.yaml");
    await all.progress();
    proxy.cut();
    for (const service of services) await all.logged(service, "Lost Redis");
    for (const expiring of ["regretlab:coordinator", "*:lock"])
      await until(async () => (await all.redis.client.keys(expiring)).length === 0);
    expect(all.stored()).toBeLessThan(TOTAL);
    proxy.restore();
    await all.idle();
    await all.expectLocalBits();
  });

  test("a worker of another result version is refused", async (context) => {
    const { here, worker, patched, logged, expectLocalBits } = await cluster(context, STUDY);
    const other = patched({ "cli.js": [/RESULT_VERSION = \d+/, "RESULT_VERSION = 999"] });
    const early = await logged(worker("", other), "Taking batches");
    const run = here.start("run s.yaml");
    for (const start of [() => early, () => worker("", other)]) {
      const { code, err } = await start().ended;
      expect([code, err]).toEqual([1, expect.stringMatching(/refused: it has result version 999/)]);
    }
    await logged(run, "is refused: it has result version 999");
    await logged(run, "No worker is connected");
    worker();
    expect((await run.ended).code).toBe(0);
    await expectLocalBits();
  });

  test("malformed messages", async (context) => {
    const all = await cluster(context, STUDY);
    const { client } = all.redis;
    const coordinator = await all.coordinator();
    await all.here.out("submit s.yaml");
    const batches = await all.queueKey("batches");
    const [one, two] = await until(async () => {
      const ids = await client.lrange(`${batches}:wait`, 0, -1);
      return ids.length === 2 && ids;
    });
    const reseeded = (await client.hget(`${batches}:${one}`, "data")).replace(
      '"seed":1',
      '"seed":2',
    );
    await client.hset(`${batches}:${one}`, "data", reseeded);
    await client.hset(`${batches}:${two}`, "data", "{ not JSON");
    for (const name of ["batches", "results", "questions", "submissions"]) {
      const key = name === "batches" ? batches : await all.queueKey(name);
      const queue = new Queue(key.split(":")[1], { connection: client, prefix: "regretlab" });
      await queue.add("junk", { kind: "submit", checksum: "0", body: "{}" });
    }
    const worker = all.worker();
    await all.idle();
    await all.expectLocalBits();
    expect(worker.text.err).toMatch(/keys are not those of its model/);
    expect(worker.text.err).toMatch(/malformed message/);
    expect(coordinator.text.err).toMatch(/A result was dropped: malformed message/);
  });

  test("a batch always ends its thread, and is reported while the rest finishes", async (context) => {
    const { here, worker, patched, expectLocalBits } = await cluster(context, STUDY);
    const broken = worker("", patched(beforeBatch("if (n === 30) process.exit(7);")));
    const { code, out, err } = await here.run("run s.yaml --set swing=0 --format json");
    expect([code, err]).toEqual([
      1,
      expect.stringMatching(/cell n=30,swing=0 failed: .*7 \(tried 3 times\)/),
    ]);
    expect(JSON.parse(out).results.map(({ missing }) => missing)).toEqual([40, 40, 40, 0, 0, 0]);
    expect(broken.text.err.match(/A batch failed/g)).toHaveLength(3);
    expect((await here.json("status small")).crashes).toMatchObject([{ params: { n: 30 } }]);
    await kill(broken, "SIGTERM");
    worker();
    expect((await here.json("run s.yaml --set swing=0")).computed).toBe(120);
    await expectLocalBits("--set swing=0");
  });

  test("one worker fails at every batch, and another does not", async (context) => {
    const { here, worker, patched, logged, expectLocalBits } = await cluster(context, STUDY);
    const bad = worker("--threads 3", patched(beforeBatch('throw new Error("no memory");')));
    await logged(bad, "Taking batches");
    await logged(worker(), "Taking batches");
    await here.out("run s.yaml");
    expect(bad.text.err).toContain("no memory");
    await expectLocalBits();
  });

  test("a worker's install breaks, and it leaves", async (context) => {
    const { here, worker, patched, expectLocalBits } = await cluster(context, STUDY);
    const breaking = patched(
      beforeBatch('require("node:fs").rmSync(new URL(import.meta.url)); process.exit(1);'),
    );
    const run = here.start("run s.yaml");
    for (const _ of ["during its work", "at its start"]) {
      const { code, err } = await worker("", breaking).ended;
      expect([code, err]).toEqual([1, expect.stringContaining("threads cannot compute")]);
    }
    worker();
    expect((await run.ended).code).toBe(0);
    await expectLocalBits();
  });

  test("a result is stuck among BullMQ's failed jobs", async (context) => {
    const all = await cluster(context, STUDY);
    await all.coordinator();
    await all.here.out(`submit s.yaml ${ONE_BATCH}`);
    const [batches, results] = [await all.queueKey("batches"), await all.queueKey("results")];
    const id = await until(() => all.redis.client.rpop(`${batches}:wait`));
    await all.redis.client
      .multi()
      .hset(`${results}:${id}`, {
        name: "result",
        failedReason: "job stalled more than allowable limit",
      })
      .zadd(`${results}:failed`, 1, id)
      .del(`${batches}:${id}`)
      .exec();
    all.worker();
    await all.idle();
    await all.expectLocalBits(ONE_BATCH);
  });

  test("a thread hangs, and is replaced", async (context) => {
    const { here, worker, patched, expectLocalBits } = await cluster(context, STUDY);
    const hanging = patched(
      beforeBatch('if (require("node:worker_threads").threadId === 1) for (;;);'),
    );
    const { text } = worker("--hang-after 3s", hanging);
    await here.out(`run s.yaml ${ONE_BATCH}`);
    expect(text.err).toContain("its thread was replaced");
    await expectLocalBits(ONE_BATCH);
  });
});

test("services stop cleanly while Redis is away", async (context) => {
  const { first, redis, logged } = await underWay(context);
  await redis.kill();
  await logged(first.coordinator, "Lost Redis");
  // The delay is the fault: an outage so long that every periodic task is waiting for Redis.
  await sleep(4000);
  const stop = async (service) => [
    (await kill(service, "SIGTERM")).code,
    logOf(service).at(-1).level,
  ];
  expect(await Promise.all(Object.values(first).map(stop))).toEqual(Array(2).fill([0, "info"]));
});
