export { repair } from "./integrity/repair.ts";
export { verify } from "./integrity/verify.ts";
export {
  findOtherFiles,
  findRunNamed,
  findStudy,
  withResults,
  withStore,
} from "./lookup/find-study.ts";
export { differenceNote, findRunOfFile, givesRun, takeoverNote } from "./lookup/run-of-file.ts";
export { Block } from "./reader/block.ts";
export { CellResults, type Source } from "./reader/cell-results.ts";
export { ResultReader } from "./reader/result-reader.ts";
export { StoppingRule } from "./reader/stopping-rule.ts";
export { roundingOf, Summary } from "./reader/summary.ts";
export { type ChosenPolicy, choosePolicy, findLackingPilot } from "./reader/tuning.ts";
export { storeExists } from "./sqlite/files.ts";
export { countStored, LiveCounts } from "./status/counts.ts";
export { type FullStatus, readFullStatus, type Worker } from "./status/full-status.ts";
export { readStatus, type Status, statusFrom } from "./status/status.ts";
export { Store } from "./store.ts";
export { StoreError, StoreGone } from "./store-error.ts";
export type { Schedule, StoredSource, Submission } from "./tables/pending-work.ts";
export type { Span } from "./tables/result-table.ts";
export type { Origin, Run, RunOutcome } from "./tables/runs.ts";
export type { Crash } from "./tables/schema.ts";
