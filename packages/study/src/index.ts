export { type Attached, attachedSchema, type TheoryRequest, withModelFile } from "./attached.ts";
export {
  type Batch,
  type BatchResult,
  describeFailure,
  type Failure,
  type Keep,
  keysIn,
  nameWorker,
  type Results,
  type Runner,
  withRiders,
} from "./batch.ts";
export { checkShape } from "./check-shape.ts";
export { capacityHints, capacityOf } from "./data/capacity.ts";
export { type Problem, parseNumber } from "./data/problem.ts";
export { nameOf, readProblems, STANDARD_INPUT } from "./data/read-problems.ts";
export { alignSample } from "./data/sample.ts";
export {
  asFlag,
  type Setting,
  type TableOptions,
  type TableSettings,
  tableSettings,
} from "./data/settings.ts";
export { warningOfTimes } from "./data/times-apart.ts";
export { cellsAtAPoint, type Design, designName } from "./design.ts";
export { findCell } from "./find-cell.ts";
export { grouped, hidePasswords, InputError, quote } from "./input-error.ts";
export { keysOf, problemKeyOf } from "./keys.ts";
export { LIMITS } from "./limits.ts";
export {
  type Handed,
  nameOfHanded,
  parseHanded,
  parseStudy,
  resolveHanded,
} from "./parse-study.ts";
export { fullPath, isFile } from "./paths.ts";
export { type KnownPolicy, policiesWith } from "./plugins/catalogue.ts";
export type { CompiledPlugin } from "./plugins/compile.ts";
export { compiledPlugins, loadPlugin, type PluginOutline, readPlugin } from "./plugins/load.ts";
export { type LabelledPolicy, parsePolicy } from "./policies.ts";
export { optionsOf } from "./policy-options.ts";
export { readStudy, readStudyText } from "./read-study.ts";
export { studyJsonSchema } from "./schema.ts";
export { atOnce, chunksOf, inSlices, mapInSteps, type Steps } from "./steps.ts";
export {
  type Cell,
  type CellPolicy,
  describeCell,
  modelOf,
  type Study,
  withDataRule,
} from "./study.ts";
export { theoryName, theoryOf } from "./theory.ts";
