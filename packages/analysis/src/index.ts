export {
  type CompareRequest,
  type Comparison,
  compare,
  type PairedComparison,
} from "./compare/compare.ts";
export type { CompareRow } from "./compare/contrast.ts";
export type { Best } from "./compare/policies.ts";
export { coverageNotes } from "./estimates/coverage-warning.ts";
export { type EstimateRow, estimateStudy, isWhole } from "./estimates/estimates.ts";
export { regretsIn } from "./estimates/quantiles.ts";
export { analyseGrowth, type Growth, type GrowthRow } from "./growth/growth.ts";
export { conclusionLabel, FORM_NAMES } from "./growth/verdict.ts";
export { checkAgainstStore, type Replay, replayReplication, stepsOf } from "./replay/replay.ts";
export { decisionOf, type Step, simulateSteps } from "./replay/steps.ts";
export { HALF_STEPS, hasHalfSteps } from "./sensitivity/half-steps.ts";
export {
  analyseSensitivity,
  type Effect,
  type Sensitivity,
  type Variation,
} from "./sensitivity/sensitivity.ts";
export {
  type Analyses,
  analysesOf,
  type Part,
  type RegretPart,
  type SensitivityPart,
  type TheoryPart,
} from "./study/analyse-study.ts";
export {
  type Family,
  familyOf,
  firstRunOf,
  headRunOf,
  type Kind,
  type Member,
  memberOf,
  otherRunOf,
} from "./study/related-runs.ts";
export { ownName } from "./study/rewrite.ts";
export type { Source } from "./study/source.ts";
export { type Checkpoint, SHARES } from "./theory/paths.ts";
export { analyseTheory, type CellTheory, type Theory } from "./theory/theory.ts";
