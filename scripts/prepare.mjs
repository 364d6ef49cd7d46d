// Builds dist/ for `npm pack`, `npm link` and an install from git, which may find nothing installed.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { install } from "./pnpm.mjs";

const { npm_execpath = "", npm_command, npm_config_ignore_scripts } = process.env;
// pnpm also runs this after every install, where no build is wanted.
if (basename(npm_execpath).includes("pnpm") && npm_command !== "pack") process.exit();
// npm 10 runs it in spite of --ignore-scripts.
if (npm_config_ignore_scripts === "true") process.exit();

const INSTALLED = "node_modules/.pnpm/lock.yaml";
const isInstalled =
  existsSync(INSTALLED) && readFileSync(INSTALLED).equals(readFileSync("pnpm-lock.yaml"));

const build = (cwd) =>
  spawnSync(process.execPath, ["scripts/build.mjs"], { cwd, stdio: ["ignore", 2, 2] }).status === 0;

/** Here node_modules may be npm's. No scripts run in the copy: not SQLite's compiler, nor this. */
function buildInCopy() {
  const copy = mkdtempSync(join(tmpdir(), "regretlab-build-"));
  try {
    const filter = (path) => basename(path) !== "node_modules";
    const sources = ["package.json", "pnpm-lock.yaml", "pnpm-workspace.yaml", "tsconfig.base.json"];
    for (const name of [...sources, "packages", "scripts", "validation"]) {
      cpSync(name, join(copy, name), { recursive: true, filter });
    }
    if (!(install(copy, "--ignore-scripts") && build(copy))) return false;
    rmSync("dist", { recursive: true, force: true });
    cpSync(join(copy, "dist"), "dist", { recursive: true });
    return true;
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

if (!(isInstalled ? build(".") : buildInCopy())) {
  console.error("regretlab could not be built. The first build needs to reach npm's registry.");
  process.exit(1);
}
