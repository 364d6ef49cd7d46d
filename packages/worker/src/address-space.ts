import { existsSync, readFileSync } from "node:fs";

const LIMITS = "/proc/self/limits";
const FLAG = "--disable-wasm-trap-handler";

/** Whether `ulimit -v` is set, as many clusters set it. */
export function hasAddressLimit(): boolean {
  return existsSync(LIMITS) && /^Max address space +\d/m.test(readFileSync(LIMITS, "utf8"));
}

/** Without the flag, Node reserves 10 GB of addresses for each WebAssembly memory, HiGHS's too. */
export function lacksWasmFlag(): boolean {
  return !process.env.NODE_OPTIONS?.includes(FLAG) && hasAddressLimit();
}

/** The environment in which a child process can load HiGHS. */
export function wasmEnvironment(): NodeJS.ProcessEnv {
  const { env } = process;
  return lacksWasmFlag() ? { ...env, NODE_OPTIONS: `${env.NODE_OPTIONS ?? ""} ${FLAG}` } : env;
}
