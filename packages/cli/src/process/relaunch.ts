import { spawn } from "node:child_process";
import { once } from "node:events";
import { constants } from "node:os";
import { lacksWasmFlag, wasmEnvironment } from "@regretlab/worker";

const MARK = "REGRETLAB_RELAUNCHED";

/** Under `ulimit -v`, runs the command in a Node that can load HiGHS, and exits as that does. */
export async function relaunchIfLimited(): Promise<void> {
  if (process.env[MARK]) {
    // The first process was killed, and could pass on no signal.
    process.on("disconnect", () => process.kill(process.pid, "SIGKILL")).channel?.unref();
  }
  if (!lacksWasmFlag()) return;
  const child = spawn(process.execPath, [...process.execArgv, ...process.argv.slice(1)], {
    env: { ...wasmEnvironment(), [MARK]: "1" },
    stdio: ["inherit", "inherit", "inherit", "ipc"],
  });
  for (const name of ["SIGINT", "SIGTERM", "SIGHUP"] as const)
    process.on(name, () => child.kill(name));
  const [code, signal] = (await once(child, "exit")) as [number | null, NodeJS.Signals];
  process.exit(code ?? 128 + constants.signals[signal]);
}
