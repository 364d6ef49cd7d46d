// Bundles the private packages into dist/. The root's dependencies stay outside the bundle.
import { cpSync, readFileSync } from "node:fs";
import { build } from "esbuild";

const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));

await build({
  entryPoints: {
    cli: "packages/cli/src/main.ts",
    thread: "packages/worker/src/thread.ts",
    index: "packages/library/src/index.ts",
    "run-study": "packages/library/src/run-study.ts",
    bench: "packages/bench/src/main.ts",
  },
  outdir: "dist",
  bundle: true,
  platform: "node",
  format: "esm",
  target: "node20",
  external: Object.keys(dependencies),
  // Bundled CommonJS libraries require Node's own modules.
  banner: {
    js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
  },
  logLevel: "warning",
});
cpSync("packages/store/src/migrations", "dist/migrations", { recursive: true });
cpSync("packages/api/src/index.d.ts", "dist/index.d.ts");
