export {
  type Attachments,
  attachmentsSchema,
  type TheoryRequest,
  withModelFile,
} from "./attachments.ts";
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
} from "./batch.ts";
export { cellsAtAPoint, type Design } from "./grid/design.ts";
export { findCell } from "./grid/find-cell.ts";
export { type Series, splitIntoSeries } from "./grid/series.ts";
export { createKeyHasher, hashFluidKey } from "./keys.ts";
export { storedName } from "./kind.ts";
export {
  parseSource,
  parseStudy,
  readStudyName,
  resolveSource,
  type StudySource,
} from "./parse-study.ts";
export { gatherPolicies, type KnownPolicy } from "./plugins/catalogue.ts";
export type { CompiledPlugin } from "./plugins/compile.ts";
export { compiledPlugins, loadPlugin, type PluginManifest, readPlugin } from "./plugins/load.ts";
export { type LabelledPolicy, parsePolicy } from "./policies/policies.ts";
export { optionsOf } from "./policies/policy-options.ts";
export { readStudy, readStudyText } from "./read-study.ts";
export { checkShape } from "./schema/check-shape.ts";
export { studyJsonSchema } from "./schema/schema.ts";
export {
  type Cell,
  type CellPolicy,
  describeCell,
  modelOf,
  type Study,
  withDataRule,
} from "./study.ts";
export { deriveTheory } from "./theory.ts";
