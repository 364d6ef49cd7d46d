// Runs the pinned pnpm through npm, so that none has to be on the PATH.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

/** Flags given to the npm that started us, as in `npm pack --dry-run`, are not meant for this. */
const NOT_OURS = /^npm_config_(dry_run|global|location|omit|only|production)$/i;

/** Installs the lockfile's packages in `cwd`, and says whether that worked. */
export function install(cwd, flags = "") {
  const { packageManager } = JSON.parse(readFileSync(`${cwd}/package.json`, "utf8"));
  const pnpm = `npm exec --yes --package=${packageManager} -- pnpm`;
  const { status } = spawnSync(`${pnpm} install --frozen-lockfile ${flags}`, {
    cwd,
    env: Object.fromEntries(Object.entries(process.env).filter(([name]) => !NOT_OURS.test(name))),
    shell: true,
    // Standard output is kept for results.
    stdio: ["ignore", 2, 2],
  });
  return status === 0;
}
