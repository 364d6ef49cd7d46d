import { hash } from "node:crypto";
import { mkdirSync, readFileSync, rmdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { cluster, logOf, TOTAL } from "../support/cluster.ts";
import { CLI, folder, STUDY } from "../support/folder.ts";
import { freePort, kill, PASSWORD, startProxy, until, urlOf } from "../support/servers.ts";

const ENDLESS = "--set replications=100000000";

describe.concurrent("a cluster", () => {
  test("runs a study to the local run's bits, as workers come and go", async (context) => {
    const { here, elsewhere, redis, worker, logged, progress, expectLocalBits } =
      await cluster(context);
    const run = await logged(here.start("run s.yaml --format json"), "No worker is connected");
    expect(run.text.err).toContain(`regretlab worker --redis redis://127.0.0.1:${redis.port}\n`);
    const first = worker();
    await progress();
    expect((await kill(first, "SIGTERM")).code).toBe(0);
    expect(await redis.client.keys("*:batches-*:lock")).toEqual([]);
    const second = worker("--idle-exit 6s");
    const { code, out } = await run.ended;
    expect([code, JSON.parse(out).computed, (await second.ended).code]).toEqual([0, TOTAL, 0]);
    expect(logOf(first).at(-1).results + logOf(second).at(-1).results).toBe(TOTAL);
    await expectLocalBits();
    expect(elsewhere.list()).toEqual([]);
    expect((await here.json("results small")).results).toEqual(JSON.parse(out).results);
    const seen = [run, first, second].map(({ text }) => text.out + text.err);
    for (const text of [...seen, readFileSync(join(here.path, "regretlab.db"), "latin1")]) {
      expect(text).not.toContain(PASSWORD);
    }
  });

  test("runs a model's file that only the submitter has, through a Redis that is emptied", async (context) => {
    const study = `name: small
grid: { share: { from: 0.1, to: 0.9, steps: 30 } }
model: { file: rows.csv, capacity: share * n }
policies: [single-sample, fluid-resolve]
replications: 60`;
    const rows = Array.from({ length: 40 }, (_, k) => `${(k * 7) % 11},${k % 3},${k % 2}\n`);
    const files = { "s.yaml": study, "rows.csv": `reward,x,y\n${rows.join("")}` };
    const { here, redis, worker, coordinator, progress, idle } = await cluster(context, study);
    const submitter = folder(files, context.onTestFinished);
    await coordinator();
    await submitter.out(`submit s.yaml --redis ${redis.url}`);
    await until(async () => (await redis.client.keys("*:content:*")).length > 0);
    await redis.client.flushall();
    worker();
    await progress();
    await idle();
    await submitter.out("run s.yaml");
    expect(await here.out("export small")).toBe(await submitter.out("export small"));
    const replay = "replay small --cell share=0.1 --replication 7";
    expect(await here.out(replay)).toBe(await submitter.out(replay));
  });

  test("takes studies and RPC requests from any machine, and starves none", async (context) => {
    const { here, elsewhere, worker, coordinator, progress, expectLocalBits } = await cluster(
      context,
      STUDY,
    );
    elsewhere.write("s.yaml", STUDY);
    const piped = ["bash", "-c", 'cat s.yaml | "$@"', "-", ...CLI];
    const early = await elsewhere.run(
      `submit /dev/stdin --set name=large --set seed=5 ${ENDLESS}`,
      piped,
    );
    expect(early).toMatchObject({
      code: 0,
      out: expect.stringContaining("waiting for a coordinator"),
    });
    const service = await coordinator();
    const { pid } = worker().child;
    await progress();
    expect(await elsewhere.json("submit s.yaml")).toEqual({ study: "small", state: "submitted" });
    await until(async () => (await elsewhere.json("status s.yaml")).state === "done");
    await expectLocalBits();
    expect(await elsewhere.out("results small")).toBe(
      await here.out("results small --db regretlab.db"),
    );

    const status = await elsewhere.json("status large");
    expect(status).toMatchObject({
      state: "running",
      failed: 0,
      crashes: [],
      workers: [{ pid, threads: 1 }],
    });
    expect(Math.min(status.rate, status.secondsLeft)).toBeGreaterThan(0);
    expect(await elsewhere.out("status large")).toMatch(/0% done, [\d,]+ results a second, about/);
    await elsewhere.out("cancel large");
    await until(() => service.text.err.includes('"outcome":"cancelled"'));
    const { studies } = await elsewhere.json("list");
    expect(studies.map(({ state }) => state)).toEqual(["cancelled", "done"]);
    expect(studies[0].stored).toBeGreaterThanOrEqual(status.stored);
    expect(await elsewhere.run("status smal")).toMatchObject({
      code: 2,
      err: expect.stringContaining('Did you mean "small"?'),
    });
    expect(elsewhere.list()).toEqual(["s.yaml"]);
  });

  test("keeps the files of one name apart", async (context) => {
    const { here, elsewhere, worker, coordinator, idle } = await cluster(context, STUDY);
    elsewhere.write("s.yaml", STUDY.replace("0.2 * n", "0.4 * n"));
    elsewhere.write("copy.yaml", STUDY);
    worker();
    await coordinator();
    await here.out("submit s.yaml --set replications=5");
    await idle();
    const own = await here.out("results s.yaml");
    expect((await elsewhere.run("results s.yaml")).code).toBe(2);
    expect((await elsewhere.run("submit s.yaml")).err).toContain('"small" now stands for');
    expect((await here.run("cancel s.yaml")).code).toBe(2);
    await idle();
    expect([await here.out("results s.yaml"), await elsewhere.out("results copy.yaml")]).toEqual([
      own,
      own,
    ]);
    expect(await here.out("results small")).not.toBe(own);
  });

  test("takes back what was queued for workers that have left", async (context) => {
    const { here, redis, worker, coordinator, queueKey } = await cluster(context, STUDY);
    await coordinator();
    await here.out(`submit s.yaml ${ENDLESS}`);
    const queued = async () => redis.client.llen(`${await queueKey("batches")}:wait`);
    const large = worker("--threads 5");
    await until(async () => (await queued()) >= 5);
    await kill(large, "SIGTERM");
    await until(async () => (await queued()) === 2);
    expect((await here.json("status small")).crashes).toEqual([]);
  });

  test("without a coordinator, holds requests until they are taken back", async (context) => {
    const { here } = await cluster(context, STUDY);
    await here.out("submit s.yaml");
    await here.out(["schedule", "add", "s.yaml", "--cron", "0 22 * * *"]);
    expect((await here.json("schedule list")).schedules).toMatchObject([
      { name: "small", add: 40 },
    ]);
    for (const line of ["cancel small", "schedule remove small"]) {
      expect([(await here.run(line)).code, (await here.run(line)).code]).toEqual([0, 1]);
    }
    expect(here.list()).toEqual(["s.yaml"]);
  });

  test("keeps a submission that its store cannot start", async (context) => {
    const { here, coordinator, worker, logged, idle, expectLocalBits } = await cluster(
      context,
      STUDY,
    );
    const lock = join(here.path, `regretlab.db-${hash("sha256", "small").slice(0, 12)}.lock`);
    mkdirSync(lock);
    const service = await coordinator();
    await here.out("submit s.yaml");
    await logged(service, "cannot open it");
    expect(service.text.err).toContain("is paused");
    await kill(service, "SIGTERM");
    rmdirSync(lock);
    worker();
    await coordinator();
    await idle();
    await expectLocalBits();
  });

  test("has one coordinator for each prefix", async (context) => {
    const { here, worker, coordinator, expectLocalBits } = await cluster(context, STUDY);
    const { pid } = (await coordinator("--db first.db")).child;
    for (const line of ["coordinator --db second.db", "run s.yaml"]) {
      const { code, err } = await here.run(line);
      expect([code, err]).toEqual([
        1,
        expect.stringMatching(`another coordinator .*process ${pid}`),
      ]);
    }
    expect((await here.run("coordinator --db first.db --prefix b")).err).toContain("has the store");
    const [stranger] = [worker(), worker("--prefix team")];
    await here.out("run s.yaml --prefix team");
    await expectLocalBits();
    await kill(stranger, "SIGTERM");
    expect(logOf(stranger).at(-1).batches).toBe(0);
  });

  test("stops a replication that would take hours", async (context) => {
    const { here, elsewhere, worker, heldBatch, expectLocalBits } = await cluster(context, STUDY);
    worker();
    const run = here.start("run s.yaml --set solver=highs --set n=300000");
    await heldBatch();
    await elsewhere.out("cancel small");
    expect(await run.ended).toMatchObject({
      code: 130,
      err: expect.stringContaining("Cancelled."),
    });
    await here.out("run s.yaml");
    await expectLocalBits();
  });

  test("works over TLS, and warns of a Redis that evicts", async (context) => {
    const { here, elsewhere, redis, worker, expectLocalBits } = await cluster(context, STUDY);
    const request =
      "req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out cert.pem -subj /CN=test";
    expect(
      (await here.run(`${request} -addext subjectAltName=IP:127.0.0.1`, ["openssl"])).code,
    ).toBe(0);
    const [port, cert, key] = [
      await freePort(),
      join(here.path, "cert.pem"),
      join(here.path, "key.pem"),
    ];
    await redis.kill();
    await redis.start([
      ...`--port 0 --tls-port ${port} --tls-auth-clients no --maxmemory-policy allkeys-lru`.split(
        " ",
      ),
      ...["--tls-cert-file", cert, "--tls-key-file", key],
    ]);
    const settings = {
      REGRETLAB_REDIS_URL: `rediss://127.0.0.1:${port}`,
      REGRETLAB_REDIS_PASSWORD: PASSWORD,
    };
    for (const { env } of [here, elsewhere]) Object.assign(env, settings);
    expect((await here.run("run s.yaml")).err).toMatch(
      /self.signed certificate; NODE_EXTRA_CA_CERTS/,
    );
    for (const { env } of [here, elsewhere]) env.NODE_EXTRA_CA_CERTS = cert;
    worker();
    expect(await here.run("run s.yaml")).toMatchObject({
      code: 0,
      err: expect.stringContaining("maxmemory-policy is allkeys-lru"),
    });
    await expectLocalBits();
  });

  test("says why it cannot use a Redis, and never shows the password", async (context) => {
    const { here, redis } = await cluster(context, STUDY);
    const proxy = await startProxy(redis.port, context.onTestFinished);
    proxy.cut();
    for (const [line, code, cause] of [
      [`run s.yaml --redis ${urlOf(await freePort())}`, 1, "nothing listens there"],
      [`submit s.yaml --redis ${proxy.url}`, 1, "no answer"],
      [
        `worker --redis ${redis.url.replace(PASSWORD, `${PASSWORD}x`)}`,
        1,
        "password or the user name is wrong",
      ],
      [`coordinator --redis redis://127.0.0.1:${redis.port}`, 1, "it needs a password"],
      [`list --redis ${redis.url}/99`, 1, "DB index is out of range"],
      [`worker --redis ${redis.url.replace("redis", "http")}`, 2, "write redis://HOST"],
      [`worker --rdis=${redis.url}`, 2, "unknown option"],
      [`status ${redis.url} --db none.db`, 2, "is neither a study"],
      ["worker --redis=", 2, "needs --redis URL"],
      ["worker --max-time soon", 2, "such as 90s"],
      ["status small --db none.db --redis", 2, "argument missing"],
      [`status small --db none.db --redis ${redis.url}`, 1, "no coordinator answers"],
    ]) {
      const result = await here.run(line);
      expect(result, line).toEqual({ code, out: "", err: expect.stringContaining(cause) });
      expect(result.err).not.toMatch(new RegExp(`${PASSWORD}|^\\s+at `, "m"));
    }
  });
});

describe.concurrent("a schedule", () => {
  const EACH_SECOND = ["schedule", "add", "s.yaml", "--cron", "* * * * * *"];

  test("adds replications, also after Redis comes back empty", async (context) => {
    const { here, elsewhere, redis, worker, coordinator, stored, idle, expectLocalBits } =
      await cluster(context, STUDY);
    worker();
    await coordinator();
    await here.out([...EACH_SECOND, "--add", "3"]);
    await until(() => stored() >= 36);
    await redis.kill();
    await redis.start();
    const schedulers = () => redis.client.zcard("regretlab:firings:repeat");
    await until(async () => (await schedulers()) === 1);
    const before = stored();
    await until(() => stored() > before + 36);
    expect((await elsewhere.json("schedule list")).schedules).toMatchObject([
      { name: "small", add: 3 },
    ]);
    await elsewhere.out("schedule remove small");
    await until(async () => (await schedulers()) === 0);
    await idle();
    const { replications, runs } = await elsewhere.json("status small");
    expect(replications).toBe(3 * runs.length);
    await expectLocalBits(`--set replications=${replications}`);
  });

  test("is added without a coordinator, and runs fresh seeds", async (context) => {
    const { here, worker, coordinator, logged, idle, expectLocalBits } = await cluster(
      context,
      STUDY,
    );
    await here.out([...EACH_SECOND, "--fresh-seed"]);
    const service = await logged(await coordinator(), "skipped, as the last run had not ended");
    worker();
    await logged(service, "small-seed-3");
    await here.out("schedule remove s.yaml");
    await idle();
    await expectLocalBits("--set seed=2", "small-seed-2");
    await expectLocalBits("--set seed=3", "small-seed-3");
  });

  test("of the theory and one of a design wait side by side, run, and leave reports", async (context) => {
    const study = `${STUDY.replace("[30, 60]", "30").replace("[0, 0.5]", "0")}sensitivity: { points: 8, ranges: { swing: [0, 1] } }`;
    const { here, worker, coordinator, logged } = await cluster(context, study);
    const add = ["schedule", "add", "s.yaml", "--cron", "*/3 * * * * *"];
    await here.out([...add, "--theory", "--no-paths", "--radius", "0.05", "--fresh-seed"]);
    await here.out([...add, "--sensitivity", "--add", "2"]);
    const { schedules } = await here.json("schedule list");
    expect(schedules.toSorted((a, b) => a.name.localeCompare(b.name))).toMatchObject([
      { name: "small:sensitivity", kind: "sensitivity", add: 2 },
      { name: "small:theory", kind: "theory", theory: { paths: false, radius: 0.05 } },
    ]);
    worker();
    const service = await coordinator();
    for (const [name, command] of [
      ["small-seed-2+theory", /regretlab theory s.yaml .*seed=2 .*--radius 0.05 --no-paths/],
      ["small+sensitivity", /regretlab sensitivity s.yaml --set replications=\d/],
    ]) {
      await logged(service, `${name}.html.`);
      expect(readFileSync(join(here.path, "reports", `${name}.html`), "utf8")).toMatch(command);
    }
    await here.out("schedule remove small:theory");
    expect((await here.run("schedule remove s.yaml")).err).toContain('It has "small:sensitivity"');
  });
});

// Alone, as its deadline is in real time.
test("a cluster stops in time with a whole table", async (context) => {
  const { here, worker, logged, expectLocalBits } = await cluster(context, STUDY);
  const timed = worker("--max-time 2s");
  await logged(worker(), "Taking batches");
  const { results } = await here.json(`run s.yaml --for 12s ${ENDLESS}`);
  const [{ replications }] = results;
  expect(results).toMatchObject(Array(12).fill({ replications, missing: 0 }));
  await expectLocalBits(`--set replications=${replications}`);
  expect(await timed.ended).toMatchObject({
    code: 0,
    err: expect.stringContaining("--max-time"),
  });
});
