// Installs and builds with nothing but Node and npm. Plain JavaScript: it runs before any install.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { install } from "./pnpm.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const STAMP = "node_modules/.regretlab-setup";

// SQLite is compiled for one platform and one version of Node.
const platform = `${process.platform}-${process.arch}-${process.versions.modules}`;
const lockfile = createHash("sha256").update(readFileSync("pnpm-lock.yaml")).digest("hex");
const stamp = `${platform} ${lockfile}`;
const installed = existsSync(STAMP) ? readFileSync(STAMP, "utf8") : undefined;

if (installed !== stamp) {
  console.error("Installing. Compiling SQLite can take two minutes; later starts skip this.");
  if (installed && !installed.startsWith(`${platform} `))
    rmSync("node_modules", { recursive: true });
  if (!install(".")) {
    console.error("The install failed. SQLite may need Python, make and a C++ compiler to build.");
    process.exit(1);
  }
  writeFileSync(STAMP, stamp);
}

await import("./build.mjs");
