import { hash } from "node:crypto";
import { existsSync } from "node:fs";
import { build } from "esbuild";
import { expect, test, vi } from "vitest";
import { CLI, folder, fromRoot, STUDY } from "../support/folder.ts";

/** A few seconds of work, so that there is a middle to stop in. */
const LONG = STUDY.replace("replications: 40", "replications: 5000");
const TOTAL = 60_000;
const digest = (text) => hash("sha256", text);
const exported = async (here) => digest(await here.out("export small"));
const stored = async (here) => (await here.json("list")).studies[0]?.stored ?? 0;

let undisturbed: string;
async function expectUndisturbed(here) {
  if (!undisturbed) {
    const other = folder({ "s.yaml": LONG });
    await other.out("run s.yaml");
    undisturbed = await exported(other);
  }
  expect(await exported(here)).toBe(undisturbed);
}

/** Starts a run far too long to end, and waits until it has stored more. */
async function startEndless(here) {
  const before = await stored(here);
  const run = here.start("run s.yaml --set replications=100000000 --threads 1");
  await vi.waitUntil(async () => (await stored(here)) > before, { timeout: 120_000 });
  return run;
}

test("the export is the same on any number of threads", async () => {
  const here = folder({ "s.yaml": LONG });
  await here.out("run s.yaml --threads 5");
  await expectUndisturbed(here);
});

test("a study grown step by step exports as one run at once, and computes nothing twice", async () => {
  const [grown, whole] = [folder(), folder()];
  const computed = [];
  for (const settings of [
    "--set replications=15 --set n=60 --set policies=ahdla",
    "--set replications=25 --set n=60 --set policies=ahdla,single-sample",
    "--set replications=10",
    "--threads 1",
    "--threads 3",
  ]) {
    computed.push((await grown.json(`run s.yaml ${settings}`)).computed);
  }
  expect(computed).toEqual([30, 70, 80, 300, 0]);
  const { results } = await whole.json("run s.yaml");
  expect(await grown.out("export small")).toBe(await whole.out("export small"));
  expect((await grown.json("results small")).results).toEqual(results);
});

test("kill -9 loses nothing stored, and a rerun ends in the same export", async () => {
  const here = folder({ "s.yaml": LONG });
  const { child, ended } = await startEndless(here);
  const during = await here.json("results small");
  expect(during.results.some((row) => row.replications > 0)).toBe(true);
  expect(await here.run("remove small")).toMatchObject({
    code: 1,
    err: expect.stringContaining("is running"),
  });
  child.kill("SIGKILL");
  await ended;
  expect(await here.json("status small")).toMatchObject({
    state: "incomplete",
    runs: [{ outcome: "cut off" }],
  });
  const { missing } = await here.json("plan s.yaml");
  expect(missing).toBeLessThan(TOTAL);
  expect((await here.json("run s.yaml")).computed).toBe(missing);
  await expectUndisturbed(here);
  expect(here.list()).toEqual(["regretlab.db", "s.yaml"]);
});

test.each(["SIGINT", "SIGTERM"])("%s keeps all finished work and exits 130", async (signal) => {
  const here = folder({ "s.yaml": LONG });
  const { child, ended } = await startEndless(here);
  child.kill(signal);
  const { code, err } = await ended;
  const finished = Number(/The ([\d,]+) finished results/.exec(err)[1].replaceAll(",", ""));
  expect([code, await stored(here)]).toEqual([130, finished]);
  await here.out("run s.yaml");
  await expectUndisturbed(here);
});

test("Ctrl-C does not wait for a replication that would take hours", async () => {
  const here = folder();
  const { child, ended, text } = here.start(
    "run s.yaml --set solver=highs --set n=300000 --threads 1",
  );
  await vi.waitUntil(() => text.err.includes("0 of 240 results"), { timeout: 120_000 });
  child.kill("SIGINT");
  expect((await ended).code).toBe(130);
});

test("runs that start together on a new store are safe", async () => {
  const here = folder({ "s.yaml": LONG });
  const lines = [
    "run s.yaml",
    "run s.yaml",
    "run s.yaml --set name=b --set seed=2 --set replications=9",
  ];
  const [first, second, other] = await Promise.all(lines.map((line) => here.json(line)));
  expect([first.computed + second.computed, other.computed]).toEqual([TOTAL, 108]);
  expect(first.results).toEqual(second.results);
  await expectUndisturbed(here);
});

test.runIf(process.platform !== "win32")("a disk that fills up damages nothing", async () => {
  const here = folder({ "s.yaml": LONG });
  const limited = (kilobytes) => ["bash", "-c", `ulimit -f ${kilobytes}; exec "$@"`, "-", ...CLI];
  for (const kilobytes of [8, 600]) {
    const { code, out, err } = await here.run("run s.yaml", limited(kilobytes));
    expect({ code, out, err }).toEqual({
      code: 1,
      out: "",
      err: expect.stringContaining("the disk is full"),
    });
    expect(err).not.toMatch(/^\s+at /m);
  }
  const kept = await stored(here);
  expect(kept).toBeGreaterThan(0);
  expect((await here.json("run s.yaml")).computed).toBe(TOTAL - kept);
  await expectUndisturbed(here);
});

test.runIf(existsSync("/dev/full"))(
  "an export says when it is cut short, unless its reader left",
  async () => {
    const here = folder();
    await here.out("run s.yaml --set replications=500");
    const piped = (to) => ["bash", "-o", "pipefail", "-c", `"$@" ${to}`, "-", ...CLI];
    const full = await here.run("export small", piped("> /dev/full"));
    expect(full).toMatchObject({
      code: 1,
      err: expect.stringMatching(/^error: cannot write the output.*\n$/),
    });
    expect(await here.run("export small", piped("| head -1"))).toMatchObject({ code: 0, err: "" });
  },
);

/** Constants, and the functions whose every bit ECMAScript or IEEE 754 fixes. */
const EXACT = /^Math\.([A-Z]\w*|abs|ceil|clz32|floor|fround|imul|max|min|round|sign|sqrt|trunc)$/;
/** esbuild's helper for **, powers that are whole numbers, and the name that plug-ins are refused. */
const HARMLESS = /__pow=Math\.pow|(__pow|Math\.pow)\((2,\d+\)|BigInt)|"Math\.random/g;

test.each([
  "simulation/src/index.ts",
  "worker/src/thread.ts",
  "study/src/index.ts",
  "stats/src/stopping-rule.ts",
  "store/src/index.ts",
])("%s, with its libraries, uses no Math whose bits depend on the machine", async (entry) => {
  const { outputFiles } = await build({
    entryPoints: [fromRoot(`packages/${entry}`)],
    bundle: true,
    platform: "node",
    format: "esm",
    // These compute no number of ours.
    external: ["better-sqlite3", "drizzle-orm", "zod"],
    write: false,
    legalComments: "none",
    minifyWhitespace: true,
    // Turns every ** into a call of __pow.
    supported: { "exponent-operator": false },
  });
  const code = outputFiles[0].text.replace(HARMLESS, "");
  const used = new Set(code.match(/\bMath(\.\w+|\[)|=Math[,;]|__pow\(/g));
  expect(used).toContain("Math.sqrt");
  expect([...used].filter((name) => !EXACT.test(name))).toEqual([]);
});
