import { readFileSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { cluster, logOf } from "../support/cluster.ts";
import { CLI, folder, fromRoot, STUDY } from "../support/folder.ts";
import { PASSWORD } from "../support/servers.ts";
import { serving, TOKEN } from "../support/serving.ts";

// Neither Docker, SLURM nor systemd takes part: these run the commands that their files hold.
const read = (path) => readFileSync(fromRoot(path), "utf8");

/** Puts `regretlab` on the PATH, and gives the password as the files do. */
function install({ here, elsewhere, redis }) {
  symlinkSync(CLI[1], join(here.path, "regretlab"));
  for (const { env } of [here, elsewhere]) {
    env.PATH = here.path + delimiter + env.PATH;
    env.REGRETLAB_REDIS_URL = `redis://127.0.0.1:${redis.port}`;
    env.REGRETLAB_REDIS_PASSWORD = PASSWORD;
  }
}

async function expectStudyRuns({ here, logged, idle, expectLocalBits }, coordinator) {
  await logged(coordinator, "Coordinating");
  await here.out("submit s.yaml");
  await idle();
  await expectLocalBits();
}

test.concurrent("the commands of docker-compose.yml make a cluster", async (context) => {
  const filled = read("docker-compose.yml")
    .replace(/\$\{REGRETLAB_REDIS_PASSWORD:\?[^}]*\}/g, PASSWORD)
    .replace(/\$\{REGRETLAB_TOKEN:-\}/, TOKEN)
    .replace(/\$\{\w+:-([^}]*)\}/g, "$1")
    .replaceAll("/data/regretlab.db", "regretlab.db");
  const { redis, coordinator, worker, dashboard } = parse(filled, { merge: true }).services;
  expect([redis.ports, coordinator.ports, worker.ports]).toEqual([undefined, undefined, undefined]);
  const all = await cluster(context, STUDY, redis.command.slice(1));
  install(all);
  expect(await all.redis.client.info()).toMatch(/maxmemory_policy:noeviction.*aof_enabled:1/s);
  const entrypoint = JSON.parse(/^ENTRYPOINT (.*)/m.exec(read("infra/Dockerfile"))[1]);
  for (const _ of [1, 2]) all.elsewhere.start(worker.command, entrypoint);
  await expectStudyRuns(all, all.here.start(coordinator.command, entrypoint));

  expect(dashboard.ports).toEqual([`127.0.0.1:4680:${dashboard.command.at(-1)}`]);
  expect(dashboard.environment).toEqual({ ...coordinator.environment, REGRETLAB_TOKEN: TOKEN });
  expect(dashboard.volumes).toEqual([coordinator.volumes[0]]);
  all.here.env.REGRETLAB_TOKEN = TOKEN;
  // Outside a container, it stays on loopback.
  const line = dashboard.command.map(
    (word) => ({ "0.0.0.0": "127.0.0.1", 4680: "0" })[word] ?? word,
  );
  const { url, shows } = await serving(all.here.start(line, entrypoint), TOKEN);
  expect((await fetch(url)).status).toBe(401);
  await shows("cluster", "2 workers, with 2 threads");
  await shows("", "480 results");
});

test.concurrent("the commands of the systemd units make a cluster", async (context) => {
  const all = await cluster(context, STUDY);
  install(all);
  const start = (where, unit) => {
    const [, program, line] = /^ExecStart=(\S+) (.*)/m.exec(
      read(`infra/regretlab-${unit}.service`),
    );
    return where.start(line.replace("/var/lib/regretlab/", ""), [program]);
  };
  start(all.elsewhere, "worker");
  await expectStudyRuns(all, start(all.here, "coordinator"));
});

test.each(["coordinator", "worker"])("the %s's unit leaves it a temporary folder", (unit) => {
  // Both units make the system read-only. DynamicUser implies PrivateTmp.
  expect(read(`infra/regretlab-${unit}.service`)).toMatch(/^(PrivateTmp|DynamicUser)=yes$/m);
});

test.concurrent("the SLURM script works, and leaves when idle", async (context) => {
  const all = await cluster(context, STUDY);
  install(all);
  Object.assign(all.elsewhere.env, { SLURM_CPUS_PER_TASK: "3", IDLE_EXIT: "6s" });
  const run = await all.logged(all.here.start("run s.yaml"), "No worker");
  const task = all.elsewhere.start([fromRoot("infra/workers.sbatch")], ["bash"]);
  expect([(await run.ended).code, (await task.ended).code]).toEqual([0, 0]);
  expect(logOf(task)[0].threads).toBe(3);
  await all.expectLocalBits();
});

test("without a program or the right to install it, the tests stop with the line to run", async () => {
  const here = folder({});
  for (const name of ["apt-get", "sudo"]) symlinkSync("/bin/false", join(here.path, name));
  const need = (program) => here.run([fromRoot("scripts/need.mjs"), program], [process.execPath]);
  const stops = (words) => ({ code: 1, err: expect.stringMatching(words) });
  here.env.PATH = here.path;
  expect(await need("redis")).toMatchObject(stops(/try again:\s+.*install -y redis-server/));
  here.env.CHROME_BIN = join(here.path, "absent");
  expect(await need("chromium")).toMatchObject(stops(/CHROME_BIN is .*absent, which does not run/));
  here.env.CHROME_BIN = "";
  symlinkSync(process.execPath, join(here.path, "google-chrome"));
  expect(await need("chromium")).toMatchObject({ code: 0, err: "" });
});
