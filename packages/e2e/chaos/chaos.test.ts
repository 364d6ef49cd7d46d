import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { seeded } from "../../lp/test/instances.ts";
import { cluster } from "../test/support/cluster.ts";
import { STUDY } from "../test/support/folder.ts";
import { kill, startProxy } from "../test/support/servers.ts";

// The seed fixes the faults and their lengths. What each one hits still depends on timing.
const SEED = Number(process.env.CHAOS_SEED ?? 1);
const ROUNDS = Number(process.env.CHAOS_ROUNDS ?? 2);
const SETTINGS = "--set n=300,3000";

test(`random faults change no bit (CHAOS_SEED=${SEED})`, {
  timeout: 600_000 * ROUNDS,
}, async (context) => {
  const random = seeded(SEED);
  // These delays are the faults: how long each one lasts, and when the next one strikes.
  const pause = (least, most) => sleep(1000 * (least + (most - least) * random()));
  const all = await cluster(context, STUDY, ["--appendonly", "yes"]);
  const { here, redis } = all;
  const proxy = await startProxy(redis.port, context.onTestFinished);
  const viaProxy = `--redis ${proxy.url}`;
  const workers = [all.worker(viaProxy), all.worker(viaProxy)];
  let coordinator = await all.coordinator(viaProxy);
  let emptied = 0;

  const replaceWorker = (signal) => async () => {
    await kill(workers.shift(), signal);
    workers.push(all.worker(viaProxy));
  };
  const replaceCoordinator = (signal) => async () => {
    await kill(coordinator, signal);
    await pause(0, 5);
    coordinator = await all.coordinator(viaProxy);
  };
  const freeze = (which) => async () => {
    const { child } = which();
    child.kill("SIGSTOP");
    await pause(8, 15);
    child.kill("SIGCONT");
  };
  const restartRedis = (isEmpty) => async () => {
    await redis.kill();
    await pause(1, 12);
    if (isEmpty) emptied++;
    await redis.start(emptied > 0 ? ["--appenddirname", `log-${emptied}`] : []);
  };
  const faults = Object.entries({
    "worker killed": replaceWorker("SIGKILL"),
    "worker stopped": replaceWorker("SIGTERM"),
    "worker frozen": freeze(() => workers[0]),
    "coordinator killed": replaceCoordinator("SIGKILL"),
    "coordinator stopped": replaceCoordinator("SIGTERM"),
    "coordinator frozen": freeze(() => coordinator),
    "Redis restarted": restartRedis(false),
    "Redis restarted empty": restartRedis(true),
    "connection cut for 30 s": async () => {
      proxy.cut();
      await pause(30, 30);
      proxy.restore();
    },
  });

  await here.out(`submit s.yaml ${SETTINGS} --set replications=1000000000`);
  await all.progress();
  const resumed = {};
  for (let round = 0; round < ROUNDS; round++) {
    const shuffled = faults.map((fault) => [random(), fault]).sort(([a], [b]) => a - b);
    for (const [, [name, fault]] of shuffled) {
      await pause(0, 2);
      await fault();
      const restored = performance.now();
      // Results that were held back come first, so new work shows only in later ones.
      for (const _ of [...workers, "new"]) await all.progress();
      const seconds = Math.round((performance.now() - restored) / 100) / 10;
      resumed[name] = Math.max(resumed[name] ?? 0, seconds);
      process.stderr.write(`${name}: new results ${seconds} s after its end\n`);
    }
  }
  console.table(resumed);

  const { results } = await here.json("results small");
  const reached = Math.min(...results.map(({ replications }) => replications));
  const settings = `${SETTINGS} --set replications=${reached}`;
  await here.out(`submit s.yaml ${settings}`);
  await all.idle();
  expect([...workers, coordinator].map(({ child }) => child.exitCode)).toEqual([null, null, null]);
  const { runs } = await here.json("status small");
  expect(runs.flatMap(({ crashes }) => crashes)).toEqual([]);
  expect(runs.reduce((sum, { computed }) => sum + computed, 0)).toBe(all.stored());
  await all.expectLocalBits(settings);
  // This run is the measurement of recovery, which is why it is no part of `npm test`.
  expect(Math.max(...Object.values(resumed))).toBeLessThan(15);
});
