// Runs turbo tasks with telemetry off, the same way on every platform. In turbo.json all else waits
// for the lint, only so that the command's tests, which take longest, start first.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";

const turbo = createRequire(import.meta.url).resolve("turbo/bin/turbo");
const { status } = spawnSync(
  process.execPath,
  [turbo, "run", "--concurrency=2", "--continue", ...process.argv.slice(2)],
  { stdio: "inherit", env: { ...process.env, TURBO_TELEMETRY_DISABLED: "1" } },
);
process.exit(status ?? 1);
