export { horizonOf, MAX_ENTRIES } from "./arrivals.ts";
export { checkAssumptions } from "./assumptions/check.ts";
export type { Finding } from "./assumptions/evidence.ts";
export { conformanceFaults } from "./conformance.ts";
export { type Data, MAX_CONTENT, pack, sizeOf, unpack } from "./data/content.ts";
export { toBytes, toDoubles } from "./data/doubles.ts";
export { Decider } from "./decider.ts";
export { checkFormula, type Scope } from "./formula/check.ts";
export { evaluate, fold, type Values } from "./formula/fold.ts";
export { parseFormula } from "./formula/parse.ts";
export { type Formula, FormulaError, namesIn, nodesOf } from "./formula/syntax.ts";
export { countedHorizon } from "./horizon.ts";
export { type Instance, instancesOf } from "./instance.ts";
export { exp, log } from "./math/exp-log.ts";
export { portableMath } from "./math/portable.ts";
export {
  DATA_DRAWS,
  type DataPath,
  dataRuleOf,
  type Model,
  modelIdentity,
  type PathFormulas,
  type PathRule,
  pluginsIn,
} from "./model.ts";
export { type Offline, regretOf, solveOffline } from "./offline.ts";
export { Play, playPolicy } from "./play.ts";
export {
  checkTime,
  faultOf,
  listOf,
  Nonsense,
  readAmounts,
  readOrder,
  readOrders,
} from "./plugins/checks.ts";
export { defineModel, definePolicy, kindOf } from "./plugins/define.ts";
export {
  describedPolicy,
  modelOutline,
  modelOutlineOf,
  outlineOf,
  policyOutline,
} from "./plugins/outline.ts";
export { adaptPolicy } from "./plugins/plugin-policy.ts";
export { QueueLp } from "./plugins/queue-lp.ts";
export { hasPlugin, registerPlugin } from "./plugins/registry.ts";
export { retryHangs, unlessHung } from "./plugins/watchdog.ts";
export { policyNamed, policyOf } from "./policies/find.ts";
export { POLICIES } from "./policies/list.ts";
export type { Options, PolicyChoice, PolicyDescription } from "./policies/policy.ts";
export { populationOf } from "./population/population.ts";
export { whyModelUnserved, whyUnserved } from "./population/probe.ts";
export {
  checkReward,
  type Extras,
  failed,
  isFailure,
  RESULT_VERSION,
  type Result,
  replicate,
} from "./replication.ts";
export { reusedRoom } from "./room.ts";
export { streamsOf } from "./stream.ts";
export { suggest } from "./suggest.ts";
export {
  checkpointsOf,
  lemmaPointsOf,
  pathPointsOf,
  problemLayout,
  radiusOf,
  THEORY_VERSION,
  traceLayout,
} from "./theory/layout.ts";
export { cloudsFor, isKink, LEMMA_COARSER, solveProblem } from "./theory/problem.ts";
export { squaredDistance } from "./theory/trace.ts";
