import { spawn } from "node:child_process";
import { once } from "node:events";
import { constants } from "node:os";
import { lacksWasmFlag, wasmEnvironment } from "@regretlab/worker";

/** Under `ulimit -v`, runs the command in a Node that can load HiGHS, and exits as that does. */
export async function relaunchIfLimited(): Promise<void> {
  if (!lacksWasmFlag()) return;
  const child = spawn(process.execPath, [...process.execArgv, ...process.argv.slice(1)], {
    env: wasmEnvironment(),
    stdio: "inherit",
  });
  for (const name of ["SIGINT", "SIGTERM", "SIGHUP"] as const)
    process.on(name, () => child.kill(name));
  const [code, signal]: [number | null, NodeJS.Signals] = (await once(child, "exit")) as never;
  process.exit(code ?? 128 + constants.signals[signal]);
}
