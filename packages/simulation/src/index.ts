export { Episode, runEpisode } from "./engine/episode.ts";
export { type Offline, regretOf, solveOffline } from "./engine/offline.ts";
export {
  checkReward,
  type Extras,
  failed,
  isFailure,
  RESULT_VERSION,
  type Result,
  replicate,
} from "./engine/replication.ts";
export { Simulator } from "./engine/simulator.ts";
export { buildFluidLp } from "./fluid/population.ts";
export { whyModelUnsupported, whyUnsupported } from "./fluid/probe.ts";
export { checkFormula, type Scope } from "./formula/check.ts";
export { evaluate, fold, type Values } from "./formula/fold.ts";
export { parseFormula } from "./formula/parse.ts";
export { type Formula, FormulaError, namesIn, nodesOf } from "./formula/syntax.ts";
export { exp, log } from "./math/exp-log.ts";
export { portableMath } from "./math/portable.ts";
export { computeHorizon } from "./model/arrivals.ts";
export { type Data, MAX_CONTENT, pack, sizeOf, unpack } from "./model/content.ts";
export { countedHorizon } from "./model/horizon.ts";
export { createInstanceSampler, type Instance } from "./model/instance.ts";
export {
  DATA_DRAWS,
  type DataPath,
  dataRuleOf,
  type Model,
  modelIdentity,
  type PathFormulas,
  type PathRule,
  pluginsIn,
} from "./model/model.ts";
export { createBufferPool } from "./model/room.ts";
export {
  checkTime,
  describeFault,
  InvalidValue,
  listOf,
  readAmounts,
  readOrder,
  readOrders,
} from "./plugins/checks.ts";
export { checkConformance } from "./plugins/conformance.ts";
export { defineModel, definePolicy, kindOf } from "./plugins/define.ts";
export {
  describeModel,
  describePolicy,
  modelManifest,
  policyFromManifest,
  policyManifest,
} from "./plugins/manifest.ts";
export { adaptPolicy } from "./plugins/plugin-policy.ts";
export { QueueLp } from "./plugins/queue-lp.ts";
export { hasPlugin, registerPlugin } from "./plugins/registry.ts";
export { retryHangs, withWatchdog } from "./plugins/watchdog.ts";
export { policyNamed, policyOf } from "./policies/find.ts";
export { POLICIES } from "./policies/list.ts";
export type { Options, PolicyChoice, PolicyDescription } from "./policies/policy.ts";
export { createStreams } from "./random/stream.ts";
export { checkAssumptions } from "./theory/assumptions/check.ts";
export type { Finding } from "./theory/assumptions/evidence.ts";
export { isKink, LEMMA_COARSER, quadratureCount, solveFluidSample } from "./theory/fluid-sample.ts";
export {
  checkpointsOf,
  fluidLayout,
  lemmaPointsOf,
  pathPointsOf,
  radiusOf,
  THEORY_VERSION,
  traceLayout,
} from "./theory/layout.ts";
export { squaredDistance } from "./theory/trace.ts";
