export { cellsAtAPoint } from "./grid/design.ts";
export { parseSource, parseStudy, readStudyName, resolveSource } from "./parse-study.ts";
export type { CompiledPlugin } from "./plugins/compile.ts";
export { compiledPlugins, loadPlugin, type PluginManifest, readPlugin } from "./plugins/load.ts";
export { gatherPolicies, type KnownPolicy } from "./policies/catalogue.ts";
export { optionsOf } from "./policies/policy-options.ts";
export { parsePolicy } from "./read-policy.ts";
export { readStudy } from "./read-study.ts";
export {
  type Attachments,
  attachmentsSchema,
  type TheoryRequest,
  withModelFile,
} from "./resolved/attachments.ts";
export {
  allBatches,
  type Batch,
  type BatchResult,
  describeFailure,
  type Failure,
  type Keep,
  nameWorker,
  type Results,
  type Runner,
  resultKeys,
} from "./resolved/batch.ts";
export { findCell } from "./resolved/find-cell.ts";
export { createKeyHasher, hashFluidKey } from "./resolved/keys.ts";
export { lineageOf, RUN_KINDS, type RunKind, storedName } from "./resolved/kind.ts";
export { type Series, splitIntoSeries } from "./resolved/series.ts";
export {
  type Cell,
  type CellPolicy,
  type Design,
  describeCell,
  type LabelledPolicy,
  modelOf,
  type Study,
  withDataRule,
} from "./resolved/study.ts";
export { deriveTheory } from "./resolved/theory.ts";
export { checkShape } from "./schema/check-shape.ts";
export { studyJsonSchema } from "./schema/schema.ts";
