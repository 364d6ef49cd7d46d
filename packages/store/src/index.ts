export type { Schedule, Source, Submission } from "./agenda.ts";
export { Looks, ROUNDING, replicationsOf } from "./looks.ts";
export { DEFAULT_STORE, storeExists } from "./open.ts";
export type { Span } from "./result-table.ts";
export { type Origin, type Outcome, type Run, Store } from "./store.ts";
export { StoreError } from "./store-error.ts";
export type { Crash } from "./tables.ts";
