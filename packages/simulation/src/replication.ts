import { type SolverName, solveInteger } from "@regretlab/lp";
import { runEpisode } from "./engine/episode.ts";
import { checkReward, solveOffline, valueOverdraft } from "./engine/offline.ts";
import { Hang, isFailure } from "./failure.ts";
import { estimateFluidValue } from "./fluid/value.ts";
import type { Metrics } from "./metrics/built-in.ts";
import type { Instance } from "./model/instance.ts";
import type { Model } from "./model/model.ts";
import { drawParameters } from "./model/parameters.ts";
import { retryHangs } from "./plugins/watchdog.ts";
import type { PolicyChoice } from "./policies/policy.ts";
import { solveFluidSample } from "./theory/fluid-sample.ts";
import type { TheorySettings } from "./theory/layout.ts";
import { tracePolicy } from "./theory/trace.ts";

/** Part of every result's key. Raise it with any change that alters a bit of any result. */
export const RESULT_VERSION = 2;

/** What a study asks for besides regret against the LP. It may ask for at most one of these. */
export interface Extras {
  /** With it, the offline optimum is the bound after this many nodes of branch and bound. */
  readonly nodeLimit?: number;
  readonly theory?: TheorySettings;
}

/** One policy's result in one replication. After a failure, what is not known is NaN. */
export interface Result {
  readonly offline: number;
  readonly reward: number;
  /** `fallbacks` includes those of the offline optimum. */
  readonly metrics: Metrics;
  readonly failure?: string;
  /** The failure is a hang, so another try may succeed. */
  readonly hung?: true;
}

/** Draws one instance and simulates every policy on it. No result depends on the other policies. */
export function replicate(
  draw: () => Instance,
  policies: readonly PolicyChoice[],
  solver: SolverName,
  { nodeLimit, theory }: Extras = {},
): Result[] {
  try {
    const instance = retryHangs(draw);
    const { orders, capacity } = instance;
    const relaxed = solveOffline(orders, capacity, solver);
    const { value, prices: price } = relaxed;
    const integer =
      nodeLimit === undefined
        ? undefined
        : solveInteger(orders, capacity, { value, price }, nodeLimit);
    const offline = integer?.bound ?? value;
    return policies.map((policy) => {
      try {
        const { reward, stock, metrics } = retryHangs(() =>
          theory
            ? tracePolicy(instance, policy, solver, relaxed, theory)
            : runEpisode(instance, policy, solver),
        );
        const hasOverspent = Number(metrics.violation) > 0;
        checkReward(
          reward,
          hasOverspent ? value + valueOverdraft(stock, relaxed) : offline,
          instance,
        );
        if (!integer && relaxed.fallbacks === 0) return { offline, reward, metrics };
        const fallbacks = Number(metrics.fallbacks) + relaxed.fallbacks;
        const own = { fallbacks, ...(integer && { incumbent: integer.incumbent }) };
        return { offline, reward, metrics: { ...metrics, ...own } };
      } catch (error) {
        return failedResult(error, offline);
      }
    });
  } catch (error) {
    const result = failedResult(error, Number.NaN);
    return policies.map(() => result);
  }
}

/** The fluid LP of a cell with one instance is solved over this many samples, unless for the theory. */
export const FLUID_SAMPLES = 8;

/**
 * Solves the fluid LP over one quadrature sample, and gives its value as both the optimum and the
 * reward. Under random instances, sample number r is drawn from the instance of replication r.
 */
export function replicateFluidLp(
  rule: Model,
  seed: number,
  number: number,
  { theory }: Extras,
): Result {
  try {
    const { value, metrics } = retryHangs(() => {
      const model = drawParameters(rule, seed, number);
      if (theory) return solveFluidSample(model, seed, number);
      return { value: estimateFluidValue(model, seed, number), metrics: {} };
    });
    return { offline: value, reward: value, metrics };
  } catch (error) {
    return failedResult(error, Number.NaN);
  }
}

function failedResult(error: unknown, offline: number): Result {
  if (!isFailure(error)) throw error;
  const result = { offline, reward: Number.NaN, metrics: {}, failure: error.message };
  return error instanceof Hang ? { ...result, hung: true } : result;
}
