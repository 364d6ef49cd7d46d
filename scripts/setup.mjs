// Installs and builds with nothing but Node and npm. Plain JavaScript: it runs before any install.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { install } from "./pnpm.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const STAMP = "node_modules/.regretlab-setup";

// From Node 22.14 on SQLite comes ready. Before that it is compiled for one version of Node.
const compiles = Number(process.versions.napi) < 10;
const platform = `${process.platform}-${process.arch}-${compiles ? process.versions.modules : "any"}`;
const lockfile = createHash("sha256").update(readFileSync("pnpm-lock.yaml")).digest("hex");
const stamp = `${platform} ${lockfile}`;
const installed = existsSync(STAMP) ? readFileSync(STAMP, "utf8") : undefined;

if (installed !== stamp) {
  console.error("Installing. Later starts skip this.");
  if (compiles) console.error("Before Node 22.14, compiling SQLite can take two minutes.");
  if (installed && !installed.startsWith(`${platform} `))
    rmSync("node_modules", { recursive: true });
  if (!install(".", compiles ? "" : "--ignore-scripts")) {
    console.error("The install failed. The lines above say why.");
    if (compiles) console.error("SQLite needs Node 22.14, or Python, make and a C++ compiler.");
    process.exit(1);
  }
  writeFileSync(STAMP, stamp);
}

await import("./build.mjs");
