// Checks that arm64 gives the bits of x86-64. docs/explanation/method.md says how to run it.

import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { CLI, folder, fromRoot } from "../../packages/e2e/test/support/folder.ts";
import { startRedis } from "../../packages/e2e/test/support/servers.ts";
import { connect } from "../../packages/store/src/sqlite/connection.ts";
import { FILES, STUDIES } from "./studies.ts";

const { ARM64_ROOT, REFERENCE_CLI } = process.env;
if (process.arch !== "x64" || !ARM64_ROOT) {
  throw new Error("Run this on x86-64, with ARM64_ROOT set to a folder that holds an arm64 Node.");
}
const ARM64_NODE = ["qemu-aarch64", "-L", resolve(ARM64_ROOT), resolve(ARM64_ROOT, "usr/bin/node")];
const REFERENCE = REFERENCE_CLI ? [process.execPath, resolve(REFERENCE_CLI)] : CLI;

/** The hashes of each function's values, on about a million arguments for each seed. */
function digests([program, ...flags]: string[], math: string, seeds: number): string[] {
  const contents = `
    import { portableMath } from "./src/math/portable.ts";
    import { digestOf, mathArguments } from "./test/math-arguments.ts";
    for (let seed = 1; seed <= ${seeds}; seed++) {
      const all = mathArguments(seed, 72_000);
      for (const name of ["exp", "log", "sin", "cos"]) console.log(name, digestOf(all.map(${math}[name])));
    }`;
  const stdin = { contents, resolveDir: fromRoot("packages/simulation") };
  const [{ text }] = buildSync({
    stdin,
    bundle: true,
    platform: "node",
    external: ["highs"],
    write: false,
  }).outputFiles;
  return execFileSync(program, flags, { input: text, encoding: "utf8" }).split("\n");
}

describe("exp, log, sin and cos", () => {
  const native = (seeds: number): string[] => digests([process.execPath], "Math", seeds);

  test("are Node's own on x86-64, for 100 million arguments", () => {
    expect(digests([process.execPath], "portableMath()", 100)).toEqual(native(100));
  });

  test("are the same on arm64, for 5 million arguments", () => {
    expect(digests(ARM64_NODE, "portableMath()", 5)).toEqual(native(5));
  });

  test("differ in Node's own on arm64, or this check would prove nothing", () => {
    expect(digests(ARM64_NODE, "Math", 1)).not.toEqual(native(1));
  });
});

/** Every stored byte, a NaN's included, however the replications were batched. */
function storedIn(path: string): unknown[] {
  const database = connect(join(path, "regretlab.db"), {});
  const joined = ["offline", "reward", "details"].map(
    (column) => `group_concat(hex(${column}), '' order by first) as ${column}`,
  );
  const rows = database.prepare(`select key, ${joined} from results group by key`).all();
  database.close();
  return rows;
}

describe("an arm64 worker stores what a run on x86-64 does", () => {
  const cleanUps: (() => unknown)[] = [];
  const atEnd = (cleanUp: () => unknown): number => cleanUps.unshift(cleanUp);
  let url: string;
  let worker: ReturnType<ReturnType<typeof folder>["start"]>;

  beforeAll(async () => {
    const there = folder(FILES, atEnd);
    ({ url } = await startRedis(there, atEnd));
    // It compiles the plug-in, and only this machine's is installed.
    const nearEsbuild = createRequire(createRequire(import.meta.url).resolve("esbuild"));
    there.env.ESBUILD_BINARY_PATH = nearEsbuild.resolve("@esbuild/linux-x64/bin/esbuild");
    const line = `worker --threads 1 --plugin waves.ts --redis ${url}`;
    // A worker with a plug-in starts Node again, which must go through the emulator too.
    const node = join(there.path, "node");
    writeFileSync(node, `#!/bin/sh\nexec '${ARM64_NODE.join("' '")}' "$@"\n`, { mode: 0o755 });
    there.write("emulated.cjs", `process.execPath = ${JSON.stringify(node)};`);
    worker = there.start(line, [node, "--require", "./emulated.cjs", CLI[1]]);
  });
  afterAll(async () => {
    for (const cleanUp of cleanUps) await cleanUp();
  });

  test.for(STUDIES)("$title", async ({ command, exitCode, files }) => {
    const [local, head] = [folder(files), folder(files)];
    const run = await local.run(`${command} s.yaml --threads 1`, REFERENCE);
    expect(run.code, run.err).toBe(exitCode);

    const remote = await Promise.race([head.run(`${command} s.yaml --redis ${url}`), worker.ended]);
    expect(remote.code, remote.err).toBe(exitCode);

    const [ours, theirs] = [storedIn(head.path), storedIn(local.path)];
    expect(theirs).not.toEqual([]);
    expect(ours).toEqual(theirs);
    if (command !== "run") return;
    expect(await head.out("export s")).toBe((await local.run("export s", REFERENCE)).out);
  });
});
