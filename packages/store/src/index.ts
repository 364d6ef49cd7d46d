export type { Span } from "./result-table.ts";
export { type Origin, type Outcome, type Run, Store } from "./store.ts";
export { StoreError } from "./store-error.ts";
