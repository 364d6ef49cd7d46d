// Runs validation/coverage. Node 20 cannot run TypeScript, so it is bundled first.
import { build } from "esbuild";
import { options } from "./bundle-options.mjs";

await build({
  ...options,
  entryPoints: { coverage: "validation/coverage/main.ts" },
  outdir: "node_modules/.cache",
  outExtension: { ".js": ".mjs" },
});
await import("../node_modules/.cache/coverage.mjs");
