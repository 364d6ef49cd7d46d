// Bundles the private packages into dist/.
import { cpSync, readdirSync, rmSync } from "node:fs";
import { build } from "esbuild";
import { options } from "./bundle-options.mjs";
import { writeNotices } from "./notices.mjs";

const builds = await Promise.all([
  // A command loads only its own chunks. They lie beside cli.js, since code finds files from there.
  build({
    ...options,
    entryPoints: { cli: "packages/cli/src/main.ts" },
    splitting: true,
    chunkNames: "cli-[name]-[hash]",
  }),
  build({
    ...options,
    entryPoints: {
      thread: "packages/worker/src/thread.ts",
      child: "packages/worker/src/child.ts",
      index: "packages/library/src/index.ts",
      commands: "packages/library/src/commands.ts",
      bench: "packages/bench/src/main.ts",
      "bench-thread": "packages/bench/src/thread.ts",
      "dashboard-reader": "packages/dashboard/src/jobs/main.ts",
    },
  }),
  build({
    entryPoints: { "dashboard-browser": "packages/dashboard/browser/live.ts" },
    outdir: "dist",
    bundle: true,
    minify: true,
    metafile: true,
    logLevel: "warning",
  }),
  // esbuild has printed the errors, and a stack trace would bury them.
]).catch(() => process.exit(1));
const metafiles = builds.map(({ metafile }) => metafile);
for (const name of readdirSync("dist")) {
  if (name.startsWith("cli-") && !(`dist/${name}` in metafiles[0].outputs)) rmSync(`dist/${name}`);
}
cpSync("packages/store/src/migrations", "dist/migrations", { recursive: true });
for (const file of ["index.d.ts", "json.d.ts"]) cpSync(`packages/api/src/${file}`, `dist/${file}`);

// As a dependency it would warn on Node 20, and make `npm ci` before npm 12 ask for Python and make.
const [sqlite, copy] = ["packages/store/node_modules/better-sqlite3-13", "dist/better-sqlite3-13"];
// Writing over a binary would crash a run that has loaded it.
rmSync(copy, { recursive: true, force: true });
for (const name of ["package.json", "LICENSE", "lib", "prebuilds"]) {
  cpSync(`${sqlite}/${name}`, `${copy}/${name}`, { recursive: true });
}

writeNotices("dist/THIRD-PARTY-NOTICES.txt", metafiles, sqlite);
