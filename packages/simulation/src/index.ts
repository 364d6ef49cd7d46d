export { checkConformance } from "./engine/conformance.ts";
export { Episode, runEpisode } from "./engine/episode.ts";
export { checkReward, type Offline, regretOf, solveOffline } from "./engine/offline.ts";
export { probeMetrics } from "./engine/probe-metrics.ts";
export { buildKnownFluidLp, Simulator } from "./engine/simulator.ts";
export { isFailure } from "./failure.ts";
export { buildFluidLp } from "./fluid/fluid-lp.ts";
export { checkFormula, type Scope } from "./formula/check.ts";
export { evaluateFormula, foldConstants, type Values } from "./formula/fold.ts";
export { parseFormula } from "./formula/parse.ts";
export { type Formula, FormulaError, listDraws, namesIn, nodesOf } from "./formula/syntax.ts";
export { exp, log } from "./math/exp-log.ts";
export { portableMath } from "./math/portable.ts";
export { BUILT_IN_METRICS, NAME, RECORDED_METRICS, TICK_SECONDS } from "./metrics/built-in.ts";
export { type Column, compileMetric } from "./metrics/formula.ts";
export { computeHorizon } from "./model/arrivals.ts";
export { type Data, MAX_CONTENT, pack, sizeOf, unpack } from "./model/data-blob.ts";
export { countedHorizon } from "./model/horizon.ts";
export { createInstanceSampler, type Instance } from "./model/instance.ts";
export { findInstanceFault } from "./model/instance-fault.ts";
export {
  DATA_DRAWS,
  type DataPath,
  dataRuleOf,
  hasRandomInstance,
  type InstanceRule,
  type Model,
  modelIdentity,
  type PathFormulas,
  type PathRule,
  pluginsIn,
} from "./model/model.ts";
export { drawParameters, STATED } from "./model/parameters.ts";
export { TIES } from "./model/ties.ts";
export { defineModel, definePolicy, kindOf } from "./plugins/define.ts";
export {
  describeModel,
  describePolicy,
  modelManifest,
  policyManifest,
} from "./plugins/manifest.ts";
export { hasPlugin, registerPlugin } from "./plugins/registry.ts";
export { SlidingWindowLp } from "./plugins/sliding-window-lp.ts";
export {
  checkTime,
  describeFault,
  InvalidValue,
  listOf,
  readAmounts,
  readOrder,
  readOrders,
} from "./plugins/validate.ts";
export { retryHangs, withWatchdog } from "./plugins/watchdog.ts";
export { policyOf } from "./policies/find.ts";
export { POLICIES } from "./policies/list.ts";
export { policyFromManifest } from "./policies/plugin-policy.ts";
export type { Options, PolicyChoice, PolicyDescription } from "./policies/policy.ts";
export { whyModelUnsupported, whyUnsupported } from "./policies/unsupported.ts";
export { createStreams } from "./random/stream.ts";
export {
  type Extras,
  FLUID_SAMPLES,
  RESULT_VERSION,
  type Result,
  replicate,
  replicateFluidLp,
} from "./replication.ts";
export { checkAssumptions } from "./theory/assumptions/check.ts";
export { isKink, LEMMA_COARSER, quadratureCount, solveFluidSample } from "./theory/fluid-sample.ts";
export {
  checkpointsOf,
  fluidLayout,
  type Layout,
  lemmaPointsOf,
  mapLayout,
  pathPointsOf,
  radiusOf,
  THEORY_PREFIX,
  THEORY_VERSION,
  traceLayout,
} from "./theory/layout.ts";
export { squaredDistance } from "./theory/trace.ts";
