// Turns a study file into cells and batches. The files at the top do that, and each folder imports
// only from those after it:
//   grid/      expands the axes, or a sensitivity design, into cells.
//   model/     checks the model's formulas, plug-in or data file.
//   schema/    says which keys a study may have. A new key starts here.
//   yaml/      parses the text, applies --set, and finds the line of a key.
//   resolved/  holds the types that other packages use, and the keys of results.
//   policies/  lists the known policies and their options.
//   plugins/   compiles and loads plug-ins.
export { cellsAtAPoint } from "./grid/design.ts";
export {
  parseSource,
  parseStudy,
  readStudyName,
  resolveSource,
  type StudySource,
} from "./parse-study.ts";
export type { CompiledPlugin } from "./plugins/compile.ts";
export { compiledPlugins, loadPlugin, type PluginManifest, readPlugin } from "./plugins/load.ts";
export { gatherPolicies, type KnownPolicy } from "./policies/catalogue.ts";
export { optionsOf } from "./policies/policy-options.ts";
export { parsePolicy } from "./read-policy.ts";
export { readStudy, readStudyText } from "./read-study.ts";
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
export { storedName } from "./resolved/kind.ts";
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
