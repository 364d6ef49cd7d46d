export type { Schedule, Source, Submission } from "./agenda.ts";
export { DEFAULT_STORE, storeExists } from "./files.ts";
export { Looks, ROUNDING, replicationsOf } from "./looks.ts";
export { repair } from "./repair.ts";
export type { Span } from "./result-table.ts";
export { type Origin, type Outcome, type Run, Store } from "./store.ts";
export { StoreError } from "./store-error.ts";
export type { Crash } from "./tables.ts";
export { type Verification, verify } from "./verify.ts";
