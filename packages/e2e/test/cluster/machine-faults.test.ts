import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { cluster } from "../support/cluster.ts";
import { CLI, folder } from "../support/folder.ts";
import { until } from "../support/servers.ts";

const PLUGINS = `import { readFileSync, writeFileSync } from "node:fs";
import { spawn } from "node:child_process";
import { defineModel, definePolicy } from "regretlab";
let seed = 12345;
const own = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
const squares = new Map();
const policy = (name, start, hangAfter) => definePolicy({ name, start, hangAfter });
export default [
  policy("hungry", () => { const table = new Float64Array(4e8); return { wants: () => table[0] === 0 }; }),
  policy("leak", () => { for (const table = []; ; ) table.push(0.5); }, 300),
  policy("dies", () => {
    return { wants() {
      writeFileSync("helper", String(spawn("sleep", ["900"], { stdio: ["ignore", "ignore", "inherit"] }).pid));
      process.kill(process.pid, "SIGKILL");
    } };
  }),
  policy("prints", () => { console.log("a\\n\\nFATAL ERROR: mine\\nb"); return { wants: () => true }; }),
  policy("reads", () => { const p = Number(readFileSync("price.txt", "utf8")); return { wants: (o) => o.reward > p }; }),
  policy("own-seed", () => ({ wants: () => own() < 0.3 })),
  policy("caches", () => ({ wants: (_, { j }) => squares.set(j, squares.get(j) ?? j * j).get(j) > 9 })),
  policy("slow", () => ({ wants(_, { j }) {
    if (j === 2) writeFileSync("busy", String(process.pid));
    if (j === 2) for (let k = 0; k < 20; k++) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 25);
    return true;
  } }), 2),
  defineModel({ name: "own-model", start: () => () => ({ reward: own(), consumption: [1] }) }),
];`;

const studyOf = (
  policies,
  replications = 3,
  orders = 'consumption: 1, reward: "uniform(0, 2)"',
) => `
name: small
plugins: [own.ts]
grid: { n: 20 }
model: { capacity: 5, ${orders} }
policies: [${policies}]
replications: ${replications}`;

const folderWith = (study, { onTestFinished }) =>
  folder({ "own.ts": PLUGINS, "s.yaml": study }, onTestFinished);
const limited = (kilobytes) => ["sh", "-c", `ulimit -v ${kilobytes} && exec "$@"`, "sh", ...CLI];
const RUN = "run s.yaml --threads 1 --format json";

/** For each policy: its results, failures and missing replications. */
const countsOf = ({ out }) =>
  Object.fromEntries(
    JSON.parse(out).results.map((row) => [row.policy, [row.replications, row.failed, row.missing]]),
  );

describe.concurrent.runIf(process.platform === "linux")("under ulimit -v", () => {
  test("running out of memory is no result, and the next run computes it", async (context) => {
    const here = folderWith(studyOf("hungry, greedy"), context);
    const short = await here.run(RUN, limited(3_000_000));
    expect([short.code, countsOf(short)]).toEqual([1, { hungry: [0, 0, 3], greedy: [3, 0, 0] }]);
    expect(short.err).toContain("ran out of memory: start() threw RangeError");
    expect(countsOf(await here.run(RUN)).hungry).toEqual([3, 0, 0]);
  });

  test("HiGHS starts, in a run and in a command's own process", async (context) => {
    const study = studyOf("single-sample").replace("plugins: [own.ts]", "solver: highs");
    const here = folderWith(study, context);
    here.write("o.csv", "reward,rooms\n3,1\n5,1\n");
    const run = await here.run(RUN, limited(8_000_000));
    expect([run.code, countsOf(run)]).toEqual([0, { "single-sample": [3, 0, 0] }]);
    const solve = "solve o.csv --capacity 1 --solver highs --format csv";
    expect(await here.run(solve, limited(8_000_000))).toEqual(await here.run(solve));
  });
});

describe.concurrent("a plug-in", () => {
  test("that ends its process loses only its own batch", async (context) => {
    const here = folderWith(studyOf("leak, greedy", 1), context);
    here.env.NODE_OPTIONS = "--max-old-space-size=200";
    const run = await here.run(RUN);
    expect([run.code, countsOf(run)]).toEqual([1, { leak: [0, 0, 1], greedy: [1, 0, 0] }]);
    expect(run.err).toContain("ran out of memory");
    expect(run.err).not.toMatch(/0x[\da-f]+/);
  });

  test("that dies beside a program of its own ends the run, and its output is whole", async (context) => {
    const here = folderWith(studyOf("prints, dies", 1), context);
    const run = await here.run(RUN);
    process.kill(Number(here.read("helper")));
    expect(countsOf(run)).toEqual({ prints: [1, 0, 0], dies: [0, 0, 1] });
    expect(run.err).toContain("ended by SIGKILL");
    expect(run.err).toContain("a\n\nFATAL ERROR: mine\nb\n");
  });

  test("that is suspended has not hung", async (context) => {
    const here = folderWith(studyOf("slow", 1), context);
    const run = here.start(RUN);
    const pid = await until(() => here.list().includes("busy") && Number(here.read("busy")));
    process.kill(pid, "SIGSTOP");
    // The delay is the fault: a suspension that outlasts the policy's `hangAfter` of 2 s.
    await sleep(2500);
    process.kill(pid, "SIGCONT");
    expect(countsOf(await run.ended)).toEqual({ slow: [1, 0, 0] });
  });

  test("whose results depend on batching is refused, and a cache is not", async (context) => {
    const here = folderWith(studyOf("own-seed, caches", 50), context);
    const run = await here.run(RUN);
    expect([run.code, countsOf(run)]).toEqual([1, { "own-seed": [0, 50, 0], caches: [50, 0, 0] }]);
    expect(run.err).toContain("the policy own-seed gave another result");
    here.write("s.yaml", studyOf("greedy", 1, "plugin: own-model, resources: 1"));
    expect((await here.run(RUN)).err).toContain("model gave another result");
  });

  test("that lacked a file is computed again by --retry-failed alone", async (context) => {
    const here = folderWith(studyOf("reads, greedy"), context);
    await here.run(RUN);
    here.write("price.txt", "1");
    expect(countsOf(await here.run(RUN)).reads).toEqual([0, 3, 0]);
    const again = await here.run(`${RUN} --retry-failed`);
    expect([again.code, JSON.parse(again.out).computed]).toEqual([0, 3]);
  });
});

describe.concurrent("a worker that lacks a plug-in's file", () => {
  async function start(context) {
    const all = await cluster(context, studyOf("reads", 300).replace("20", "[6, 7, 8, 9]"));
    for (const { write } of [all.here, all.elsewhere]) write("own.ts", PLUGINS);
    all.here.write("price.txt", "1");
    const lacking = all.worker("--plugin own.ts");
    const service = await all.coordinator();
    const joined = ({ child }) => all.logged(service, `Worker ${child.pid} on`);
    await joined(lacking);
    async function addSound() {
      await joined(all.here.start("worker --threads 1 --plugin own.ts"));
    }
    async function submit(flags = "") {
      await all.here.out(`submit s.yaml ${flags}`.trim());
      await all.idle();
      const { stored, failed } = await all.here.json("status small");
      return [stored, failed];
    }
    return { here: all.here, lacking, service, addSound, submit };
  }

  test("stores no failure beside one that has it", async (context) => {
    const { lacking, service, addSound, submit } = await start(context);
    await addSound();
    expect(await submit()).toEqual([1200, 0]);
    expect(lacking.text.err).toContain("ENOENT");
    expect(service.text.err).toMatch(
      new RegExp(`worker ${lacking.child.pid} on \\S+ failed where`),
    );
  });

  test("is named by its failures, which --retry-failed mends", async (context) => {
    const { here, lacking, addSound, submit } = await start(context);
    expect(await submit()).toEqual([1200, 1200]);
    expect((await here.run("results small")).err).toContain(`on worker ${lacking.child.pid} on `);
    await addSound();
    expect(await submit("--retry-failed")).toEqual([1200, 0]);
  });
});
