export { type BacktestOptions, type PlayedBacktest, runBacktest } from "./backtest/backtest.ts";
export { checkCapacity } from "./backtest/read-logs.ts";
export { type CompareRequest, compare, type PairedComparison } from "./compare/compare.ts";
export { coverageNotes } from "./estimates/coverage-warning.ts";
export {
  describeMetrics,
  type EstimateRow,
  type Estimates,
  estimateStudy,
  isWhole,
  readEstimates,
} from "./estimates/estimates.ts";
export { leftOutNotes, pilotNotes } from "./estimates/metric-notes.ts";
export { findWorst, listResults, type PolicyResults } from "./estimates/replications.ts";
export { toStudyResults } from "./estimates/result-row.ts";
export { createSampler, SAMPLE_SIZE, type Sampler } from "./estimates/samples.ts";
export { tieNotes } from "./estimates/tie-warning.ts";
export { analyseGrowth } from "./growth/growth.ts";
export { conclusionLabel, FORM_NAMES } from "./growth/verdict.ts";
export { checkAgainstStore, type Replay, replayReplication } from "./replay/replay.ts";
export { listDesignNotes } from "./sensitivity/design-notes.ts";
export { HALF_STEPS, hasHalfSteps } from "./sensitivity/half-steps.ts";
export { analyseSensitivity } from "./sensitivity/sensitivity.ts";
export {
  analyseStudy,
  type RegretAnalysis,
  type RunAnalysis,
  type SensitivityAnalysis,
  type StudyAnalysis,
  type TheoryAnalysis,
} from "./study/analyse-study.ts";
export { findHeadRun } from "./study/related-runs.ts";
export { SHARES } from "./theory/paths.ts";
export { analyseTheory, theoryRows } from "./theory/theory.ts";
