export { cellsAtAPoint } from "./grid/design.ts";
export { parseSource, parseStudy, readStudyName, resolveSource } from "./parse-study.ts";
export type { CompiledPlugin } from "./plugins/compile.ts";
export { compiledPlugins, loadPlugin, type PluginManifest, readPlugin } from "./plugins/load.ts";
export { gatherPolicies, type KnownPolicy } from "./policies/catalogue.ts";
export { optionsOf } from "./policies/policy-options.ts";
export { parsePolicy } from "./read-policy.ts";
export { type ReadStudyOptions, readStudy } from "./read-study.ts";
export {
  type Attachments,
  attachmentsSchema,
  type TheoryRequest,
  withModelFiles,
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
export { findCell, parseAxisValue } from "./resolved/find-cell.ts";
export { createKeyHasher, hashFluidKey, pilotSettings } from "./resolved/keys.ts";
export { lineageOf, RUN_KINDS, type RunKind, storedName } from "./resolved/kind.ts";
export { decodeMetrics, encodeMetrics } from "./resolved/metric-codec.ts";
export {
  countFluidSamples,
  findFormula,
  isMaximized,
  listNumbers,
  needsRecord,
  signOfLoss,
  traceAllInputs,
  traceInputs,
  traceNames,
} from "./resolved/metrics.ts";
export { type Series, splitIntoSeries } from "./resolved/series.ts";
export {
  type Candidate,
  type Cell,
  type CellPolicy,
  type Design,
  describeCell,
  findScenario,
  type LabelledPolicy,
  listModels,
  modelOf,
  SCENARIO,
  type Study,
  type StudyModel,
  withDataRules,
} from "./resolved/study.ts";
export { deriveTheory } from "./resolved/theory.ts";
export { checkShape } from "./schema/check-shape.ts";
export { studyJsonSchema } from "./schema/json-schema.ts";
