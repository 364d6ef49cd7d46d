import { hash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { cluster, logOf, TOTAL } from "../support/cluster.ts";
import { folder } from "../support/folder.ts";
import { PASSWORD, startProxy, startRedis, until } from "../support/servers.ts";

const STUDY = `name: small
model: { file: rows.csv, capacity: 5 }
policies: [greedy]
replications: 2`;
const random = (seed) => Number.parseInt(hash("md5", seed).slice(0, 13), 16) / 2 ** 52;
const ROWS = `reward,x\n${Array.from({ length: 70_000 }, (_, k) => `${random(`r${k}`)},${random(`x${k}`)}\n`).join("")}`;
/** At this rate the file takes longer than the lease and the socket timeout. */
const BYTES_PER_SECOND = 180_000;

async function slowCluster(context) {
  const all = await cluster(context, STUDY);
  all.here.write("rows.csv", ROWS);
  const proxy = await startProxy(all.redis.port, context.onTestFinished, BYTES_PER_SECOND);
  const keys = (pattern) => all.redis.client.keys(`regretlab:${pattern}`);
  return { ...all, proxy, keys, slow: `--redis ${proxy.url}` };
}

describe.concurrent("over a slow network, a large model file", () => {
  test("goes from submit to the coordinator and a worker, and the lease holds", async (context) => {
    const { here, worker, coordinator, idle, keys, slow } = await slowCluster(context);
    const services = [worker(slow), await coordinator(slow)];
    let lapses = 0;
    const watch = setInterval(async () => (await keys("coordinator")).length || lapses++, 100);
    context.onTestFinished(() => clearInterval(watch));
    expect((await here.json(`submit s.yaml ${slow}`)).state).toBe("submitted");
    await idle();
    expect(lapses).toBe(0);
    expect(services.flatMap(logOf).filter(({ level }) => level !== "info")).toEqual([]);
    expect(await keys("request:*")).toEqual([]);
    await here.out("run s.yaml --redis= --db local.db");
    expect(await here.out("export small")).toBe(await here.out("export small --db local.db"));
  });

  test("is sent again by run, if Redis loses its first part", async (context) => {
    const { here, redis, worker, keys, slow } = await slowCluster(context);
    const { text } = worker();
    const run = here.start(`run s.yaml ${slow}`);
    const [part] = await until(async () => {
      const found = await keys("content:*");
      return found.length > 0 && (await redis.client.strlen(found[0])) > 0 && found;
    });
    await redis.client.del(part);
    expect(await run.ended).toMatchObject({ code: 0, err: expect.not.stringContaining("Lost") });
    expect(text.err).not.toContain("failed");
  });

  test("waits in Redis with its schedule, until that is removed", async (context) => {
    const { here, redis, keys, slow } = await slowCluster(context);
    await here.out(`schedule add s.yaml --cron @daily ${slow}`);
    expect(await redis.client.ttl((await keys("request:*"))[0])).toBe(-1);
    expect((await here.json("schedule list")).schedules).toMatchObject([{ name: "small" }]);
    await here.out("schedule remove small");
    expect(await keys("request:*")).toEqual([]);
  });

  test("is given up when the connection dies", async (context) => {
    const { here, proxy, keys, slow } = await slowCluster(context);
    const { ended, child } = here.start(`submit s.yaml ${slow}`);
    await until(async () => (await keys("request:*")).length > 0 || child.exitCode !== null);
    proxy.cut();
    expect(await ended).toMatchObject({
      code: 1,
      err: expect.stringContaining("has stopped answering"),
    });
    expect(await keys("submissions-*:wait")).toEqual([]);
  });
});

test.concurrent("after a failover behind one address, work goes on", async (context) => {
  const { onTestFinished } = context;
  const all = await cluster(context, undefined, ["--repl-diskless-sync-delay", "0"]);
  const old = all.redis;
  const follow = `--masterauth ${PASSWORD} --replicaof 127.0.0.1 ${old.port}`.split(" ");
  const standby = await startRedis(folder({}, onTestFinished), onTestFinished, follow);
  await until(async () => (await standby.client.info()).includes("master_link_status:up"));
  const proxy = await startProxy(old.port, onTestFinished);
  for (const { env } of [all.here, all.elsewhere]) env.REGRETLAB_REDIS_URL = proxy.url;
  const services = [all.worker(), await all.coordinator()];
  await all.here.out("submit s.yaml");
  await all.progress();

  await standby.client.replicaof("NO", "ONE");
  await old.client.replicaof("127.0.0.1", standby.port);
  // The address lags behind, so new connections reach the replica, with ever more commands waiting.
  const refused = async () => /READONLY:count=(\d+)/.exec(await old.client.info("errorstats"))?.[1];
  await until(async () => Number(await refused()) > 150);
  expect(all.stored()).toBeLessThan(TOTAL);
  proxy.moveTo(standby.port);
  await until(async () => (await old.client.client("LIST")).trim().split("\n").length === 1);
  await all.idle();
  expect((await all.here.json("submit s.yaml")).state).toBe("submitted");
  await all.expectLocalBits();
  for (const service of services) {
    const lines = logOf(service).filter(({ level, msg }) => level !== "info" || /back/.test(msg));
    expect(lines.map(({ msg }) => msg)).toEqual([
      expect.stringContaining("has become a replica"),
      expect.stringContaining("is back"),
    ]);
  }
});
