import { type SolverName, solveInteger } from "@regretlab/lp";
import { runEpisode } from "./engine/episode.ts";
import { checkReward, solveOffline } from "./engine/offline.ts";
import { Hang, isFailure } from "./failure.ts";
import type { Instance } from "./model/instance.ts";
import type { Model } from "./model/model.ts";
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
  /** How many solves fell back on HiGHS, including that of the offline optimum. */
  readonly fallbacks: number;
  /** The reward of the best integer solution, or the theory's quantities. */
  readonly details?: ArrayLike<number>;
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
        const { reward, fallbacks, details } = retryHangs(() =>
          theory
            ? tracePolicy(instance, policy, solver, relaxed, theory)
            : { ...runEpisode(instance, policy, solver), details: integer && [integer.incumbent] },
        );
        checkReward(reward, offline, instance);
        return { offline, reward, fallbacks: fallbacks + relaxed.fallbacks, details };
      } catch (error) {
        return failedResult(error, offline);
      }
    });
  } catch (error) {
    const result = failedResult(error, Number.NaN);
    return policies.map(() => result);
  }
}

/** Solves the fluid LP over one quadrature sample, which is stored as a replication would be. */
export function replicateFluidLp(model: Model, seed: number, number: number): Result {
  try {
    const { value, details } = retryHangs(() => solveFluidSample(model, seed, number));
    return { offline: value, reward: value, fallbacks: 0, details };
  } catch (error) {
    return failedResult(error, Number.NaN);
  }
}

function failedResult(error: unknown, offline: number): Result {
  if (!isFailure(error)) throw error;
  const result = { offline, reward: Number.NaN, fallbacks: 0, failure: error.message };
  return error instanceof Hang ? { ...result, hung: true } : result;
}
