import { execFileSync, spawnSync } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";

const root = fileURLToPath(new URL("../../../", import.meta.url));
const project = mkdtempSync(join(tmpdir(), "regretlab-"));
const installed = join(project, "node_modules/regretlab");
const write = (name, text) => writeFileSync(join(project, name), text);

/** A process that does not end by itself fails at the limit. */
function node(...words) {
  const options = { cwd: project, encoding: "utf8", timeout: 150_000 };
  const { status, stdout, stderr } = spawnSync(process.execPath, words, options);
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

const examplesIn = (page, language) =>
  readFileSync(join(root, "docs", page), "utf8")
    .split(`\`\`\`${language}\n`)
    .slice(1)
    .map((rest) => rest.split("```")[0]);

// What npm would install, but with the dependencies linked, so that SQLite is not compiled.
beforeAll(() => {
  const pack = ["pack", "--silent", "--no-update-notifier", "--pack-destination", project];
  const archive = execFileSync("npm", pack, { cwd: root, encoding: "utf8" }).trim();
  execFileSync("tar", ["xzf", archive], { cwd: project });
  mkdirSync(join(project, "node_modules"));
  renameSync(join(project, "package"), installed);
  const { dependencies } = JSON.parse(readFileSync(join(installed, "package.json"), "utf8"));
  for (const name of Object.keys(dependencies)) {
    symlinkSync(join(root, "node_modules", name), join(project, "node_modules", name));
  }
  write("package.json", '{ "type": "module" }');
  node(join(installed, "dist/cli.js"), "init", "plug-in");
});
afterAll(() => rmSync(project, { recursive: true }));

test("the declarations fit the manuals' examples under --strict, and catch mistakes", () => {
  const examples = ["library.md", "plugins.md"].flatMap((page) => examplesIn(page, "ts"));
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
  const examples = examplesIn("library.md", "ts");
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
  const cli = [join(installed, "dist/cli.js"), "run", "plug-in.yaml", "--redis", ""];
  expect(results).toEqual(JSON.parse(node(...cli, ...flags.split(" "))));
});
