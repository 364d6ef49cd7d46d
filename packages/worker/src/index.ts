export { lacksWasmFlag, wasmEnvironment } from "./address-space.ts";
export { MAX_THREADS, usableCores } from "./cores.ts";
export { Pool } from "./pool.ts";
export { serve, type WorkerLimits } from "./serve.ts";
export { BatchCrash } from "./threads.ts";
