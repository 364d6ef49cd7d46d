// How esbuild bundles for Node. The root's dependencies stay outside the bundle.
import { readFileSync } from "node:fs";

const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));

export const options = {
  outdir: "dist",
  bundle: true,
  platform: "node",
  format: "esm",
  target: "node20",
  external: Object.keys(dependencies),
  // Drizzle imports the driver, which may be absent, and needs it only when given no connection.
  alias: { "better-sqlite3": "data:text/javascript,export default null" },
  // Bundled CommonJS libraries require Node's own modules.
  banner: {
    js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
  },
  metafile: true,
  logLevel: "warning",
};
