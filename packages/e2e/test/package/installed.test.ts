import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { copyDependencies } from "./dependencies.ts";

const root = fileURLToPath(new URL("../../../../", import.meta.url));
const project = mkdtempSync(join(tmpdir(), "regretlab-"));
const installed = join(project, "node_modules/regretlab");
const write = (name, text) => writeFileSync(join(project, name), text);

/** Without what pnpm and Vitest add, through which the repository could be reached. */
const env = {
  HOME: project,
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.startsWith(root))
    .join(delimiter),
};

/** A process that does not end by itself fails at the limit. */
const options = { cwd: project, env, encoding: "utf8", timeout: 150_000 };
function start(program, words) {
  const { status, stdout, stderr } = spawnSync(program, words, options);
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}
const node = (...words) => start(process.execPath, words);
const regretlab = (line) => start(join(project, "node_modules/.bin/regretlab"), line.split(" "));
// Scripts would compile SQLite again, and rebuild dist/ under the other tests.
const npm = (...words) =>
  start("npm", [...words, "--offline", "--ignore-scripts", "--no-update-notifier"]);

const examplesIn = (page, language) =>
  readFileSync(join(root, "docs", page), "utf8")
    .split(`\`\`\`${language}\n`)
    .slice(1)
    .map((rest) => rest.split("```")[0]);

beforeAll(() => {
  write("package.json", '{ "type": "module" }');
  const archive = npm("pack", root, "--silent").trim();
  copyDependencies(root, project);
  // npm would fetch anew a package whose commands are not linked.
  npm("rebuild");
  npm("install", `./${archive}`);
  regretlab("init plug-in");
});
afterAll(() => rmSync(project, { recursive: true }));

test("a new user can init and run, with either solver", () => {
  expect(regretlab("init")).toBe("study.yaml\n");
  const run = "run study.yaml --set n=20 --set replications=2 --threads 1 --format json";
  const [fast, highs] = ["auto", "highs"].map(
    (solver) => JSON.parse(regretlab(`${run} --set solver=${solver}`)).results[0].reward.mean,
  );
  expect(fast).toBeGreaterThan(0);
  expect(highs).toBe(fast);
});

const IS_RECENT = Number(process.versions.napi) >= 10;
const OLD_SQLITE = join(project, "node_modules/better-sqlite3");
const READY_SQLITE = join(installed, "dist/better-sqlite3-13");
const SMALL_RUN = "run plug-in.yaml --set n=20 --set replications=2 --threads 1 --db small.db";

/** Takes a file or a folder away for the rest of the test. */
function hide(path) {
  if (!existsSync(path)) return;
  renameSync(path, `${path}-hidden`);
  onTestFinished(() => renameSync(`${path}-hidden`, path));
}

/** Runs the command under a Node that claims to have this version of Node-API. */
function underNapi(napi, line) {
  write("napi.js", `Object.defineProperty(process.versions, "napi", { value: "${napi}" });`);
  const words = ["--import", "./napi.js", join(installed, "dist/cli.js"), ...line.split(" ")];
  return spawnSync(process.execPath, words, options);
}

test("the tarball has a SQLite for this machine, and depends on none that must be built", () => {
  const load = createRequire(join(installed, "package.json"));
  expect(load(join(READY_SQLITE, "lib/binding.js")).getPrebuildPath()).toContain(READY_SQLITE);
  expect(JSON.stringify(load("./package.json").dependencies)).not.toContain("sqlite");
});

test.skipIf(IS_RECENT)("where the tarball's SQLite does not load, the compiled one serves", () => {
  hide(join(READY_SQLITE, "prebuilds"));
  expect(underNapi(10, SMALL_RUN)).toMatchObject({ status: 0 });
});

test("without SQLite there is one message with a cure, and what needs no store works", () => {
  const expectRefusal = (napi, message) =>
    expect(underNapi(napi, SMALL_RUN)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(new RegExp(`^error: ${message}\n$`)),
    });
  const line = `\n  npm run install --prefix ".*node_modules/better-sqlite3"`;
  hide(join(OLD_SQLITE, "build"));
  expectRefusal(9, `no SQLite is installed for Node .* Use Node 22.14 .*${line}`);
  hide(join(READY_SQLITE, "prebuilds"));
  expectRefusal(10, `the SQLite that comes with .* not load here .*better_sqlite3.node.*${line}`);
  hide(OLD_SQLITE);
  expectRefusal(9, "no SQLite .* and then install regretlab again.");

  write("orders.csv", "reward,rooms\n3,1\n4,1\n");
  expect(regretlab("solve orders.csv --capacity 1")).toContain("4");
  expect(regretlab("backtest orders.csv --capacity 1 --policy greedy")).toContain("greedy");
  expect(regretlab("worker --help")).toContain("--threads");
  node("--input-type=module", "--eval", 'await import("regretlab")');
});

test("every link and path in the packed pages leads to something in the tarball", () => {
  const packed = readdirSync(installed, { recursive: true });
  const pages = packed.filter((name) => /\.(md|ya?ml)$/.test(name));
  const targets = pages.flatMap((page) => {
    const text = readFileSync(join(installed, page), "utf8");
    const links = text.match(/(?<=\]\()(?!\w+:)[^)#\s]+/g) ?? [];
    // A path is a word that names a file of the repository. Only a checkout can be worked on.
    const paths = (text.match(/[\w.][\w./-]*\w/g) ?? []).filter(
      (word) => /^[\w-]+\/|\.ya?ml$/.test(word) && existsSync(join(root, word)),
    );
    return [
      ...links.map((link) => join(dirname(page), link)),
      ...paths.filter((path) => !/^(packages|scripts|validation|node_modules|pnpm)\b/.test(path)),
    ].map((target) => ({ page, target }));
  });
  expect(targets).toContainEqual({
    page: "docs/guides/cluster.md",
    target: "infra/workers.sbatch",
  });
  expect(targets.filter(({ target }) => !existsSync(join(installed, target)))).toEqual([]);
});

test("the dashboard finds its script and its reader", async () => {
  const program = join(project, "node_modules/.bin/regretlab");
  const server = spawn(program, ["serve", "--port", "0", "--db", "none.db"], { cwd: project, env });
  onTestFinished(() => server.kill());
  const url = String(await once(server.stdout, "data")).trim();
  const text = async (path) => (await fetch(url + path)).text();
  expect(await text("live.js")).toContain("Regretlab-Has");
  await expect.poll(() => text(""), { timeout: 150_000 }).toContain("There is no store");
});

test("whatever the bundles import, however late, is packed or declared", () => {
  const { dependencies } = JSON.parse(readFileSync(join(installed, "package.json"), "utf8"));
  const packed = readdirSync(join(installed, "dist")).filter((name) => name.endsWith(".js"));
  const { metafile } = buildSync({
    entryPoints: packed.map((name) => join(installed, "dist", name)),
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    packages: "external",
    outdir: project,
    write: false,
    metafile: true,
    logLevel: "error",
  });
  const outside = Object.values(metafile.inputs)
    .flatMap(({ imports }) => imports)
    .filter(({ path, external }) => external && !isBuiltin(path) && path !== "<runtime>")
    .map(({ path }) => path);
  expect(outside).toContain("bullmq");
  expect(outside.filter((name) => !(name in dependencies))).toEqual([]);
});

test("the tarball has its own licence, and that of every package in its bundles", () => {
  const read = (path) => readFileSync(join(installed, path), "utf8");
  expect(read("LICENSE")).toContain("the regretlab authors");
  // esbuild names each source file in a comment, unless it minifies, as it does for the browser.
  const SOURCE = /^\s*\/\/ node_modules\/\.pnpm\/(@?[^@]+)@([^_/]+)/gm;
  const bundled = readdirSync(join(installed, "dist"))
    .filter((name) => name.endsWith(".js"))
    .flatMap((name) => [...read(`dist/${name}`).matchAll(SOURCE)])
    .map(([, name, version]) => `${name.replace("+", "/")} ${version}\n`);
  expect(new Set(bundled).size).toBeGreaterThan(100);
  const others = ["idiomorph ", "better-sqlite3 13", "fdlibm", "The Sobol direction numbers"];
  const notices = read("dist/THIRD-PARTY-NOTICES.txt");
  const works = [...new Set(bundled), ...others];
  expect(works.filter((work) => !notices.includes(`\n${work}`))).toEqual([]);
  expect(notices).toContain(read("dist/better-sqlite3-13/LICENSE").trim());
});

test("the declarations fit the manuals' examples under --strict, and catch mistakes", () => {
  const examples = ["guides/library.md", "guides/plugins.md"].flatMap((page) =>
    examplesIn(page, "ts"),
  );
  const mistakes = `import { definePolicy, livePolicy } from "regretlab";
    definePolicy({ name: "a", options: { step: 1, mode: ["x", "y"] }, start(_, options) {
      const mode: "x" | "y" = options.mode;
      // @ts-expect-error
      options.stp;
      return { wants: () => mode === "x" && options.step > 0 };
    } });
    // @ts-expect-error
    definePolicy({ name: "a", start: () => ({ wants: async () => true }) });
    // @ts-expect-error
    livePolicy({ capacity: 1 });`;
  const files = [...examples, mistakes].map((text, at) => {
    write(`typed-${at}.ts`, text);
    return `typed-${at}.ts`;
  });
  expect(examples.length).toBeGreaterThan(4);
  const flags = "--strict --noEmit --module nodenext --target es2022".split(" ");
  node(join(root, "node_modules/typescript/bin/tsc"), ...flags, "plug-in.ts", ...files);
});

test("the manual's examples print what their comments say", () => {
  const examples = examplesIn("guides/library.md", "ts");
  for (const [at, text] of examples.entries()) write(`example-${at}.js`, text);
  write("all.js", examples.map((_, at) => `await import("./example-${at}.js");`).join("\n"));
  const said = [...examples.join("").matchAll(/console\.log.*; \/\/ (.*)/g)].map(
    ([, line]) => line,
  );
  expect(node("all.js").trimEnd().split("\n")).toEqual(said);
});

test("runStudy gives what the command gives, and survives bad input and an abort", () => {
  write(
    "run.js",
    `import * as library from "regretlab";
    const run = (set, more) => library.runStudy("plug-in.yaml", { threads: 1, set, ...more });
    const why = (promise) => promise.catch(({ message }) => message);
    const refusals = [await why(run(["sed=1"])), await why(run([], { thread: 1 }))];
    refusals.push(await why(run(["seed=2", "replications=1000000"], { signal: AbortSignal.timeout(100) })));
    const results = await run(["n=30", "replications=3"]);
    console.log(JSON.stringify({ names: Object.keys(library), refusals, results }));`,
  );
  const { names, refusals, results } = JSON.parse(node("run.js"));
  const declared = readFileSync(join(installed, "dist/index.d.ts"), "utf8");
  expect(names).toEqual(declared.match(/(?<=^export function )\w+/gm).sort());
  expect(refusals.join("\n")).toMatch(/"seed".*\n.*"threads".*\n.*aborted/);
  expect(results.computed).toBe(24);
  const flags = "--set n=30 --set replications=3 --threads 1 --db other.db --format json";
  expect(results).toEqual(JSON.parse(regretlab(`run plug-in.yaml ${flags}`)));
});

test("results, compare, growth and backtest give what their commands print", () => {
  const run = "run plug-in.yaml --set name=read --set n=10,20,40 --set replications=5 --threads 1";
  regretlab(run);
  write("log.csv", "fare;seats\n3;1\n8;1\n9;1\n");
  write(
    "read.js",
    `import { backtest, compare, growth, results } from "regretlab";
    const why = (promise) => promise.catch(({ message }) => message);
    const notes = [];
    const onNote = (note) => notes.push(note);
    const log = { reward: "fare", capacity: { seats: 2 }, policies: ["greedy"], onNote };
    const found = [
      await results("plug-in.yaml", { onNote }),
      await compare("read", { axis: "n", baseline: 20 }),
      await growth("read"),
      await backtest("log.csv", log),
      await results("read", { metric: "accepted" }),
      await compare("read", { axis: "n", metric: "accepted" }),
      await growth("read", { metric: "accepted" }),
    ];
    const refusals = [results("reed"), growth("read", { bd: "x" }), compare("read", {})];
    refusals.push(backtest("log.csv", { ...log, capacity: -1 }));
    console.log(JSON.stringify({ found, notes, refusals: await Promise.all(refusals.map(why)) }));`,
  );
  const { found, notes, refusals } = JSON.parse(node("read.js"));
  const lines = [
    "results read",
    "compare read --axis n --baseline 20",
    "growth read",
    "backtest log.csv --reward fare --capacity seats=2 --policy greedy",
    "results read --metric accepted",
    "compare read --axis n --metric accepted",
    "growth read --metric accepted",
  ];
  expect(found).toEqual(lines.map((line) => JSON.parse(regretlab(`${line} --format json`))));
  expect(found[3]).toMatchObject({ offline: 17, results: [{ reward: 11, decisions: "110" }] });
  expect(notes.join("\n")).toMatch(/differs from plug-in.yaml.*log.csv/s);
  expect(refusals.join("\n")).toMatch(/mean "read".*\n.*"bd".*\n.*baseline.*\n.*capacity: must be/);
});
