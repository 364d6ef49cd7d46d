import { type SolverName, UnconfirmedError } from "@regretlab/lp";
import { ReplicationFailure } from "./failure.ts";
import type { Instance } from "./instance.ts";
import { solveOffline } from "./offline.ts";
import { playPolicy } from "./play.ts";
import type { PolicyChoice } from "./policies/policy.ts";

/** Part of every result's key. Raise it with any change that alters a bit of any result. */
export const RESULT_VERSION = 2;

/** One policy's result in one replication. After a failure, what is not known is NaN. */
export interface Result {
  readonly offline: number;
  readonly reward: number;
  /** Solves behind this result, the offline optimum's too, that fell back on HiGHS. */
  readonly fallbacks: number;
  readonly failure?: string;
}

/** How far rounding and the tolerance on stock can take a reward above the offline optimum. */
const OVERSHOOT = 1e-9;

/** Draws one instance and plays every policy on it. No result depends on the other policies. */
export function replicate(
  draw: () => Instance,
  policies: readonly PolicyChoice[],
  solver: SolverName,
): Result[] {
  try {
    const instance = draw();
    const offline = solveOffline(instance.orders, instance.capacity, solver);
    return policies.map((policy) => {
      try {
        const { reward, fallbacks } = playPolicy(instance, policy, solver);
        checkReward(reward, offline.value, instance);
        return { offline: offline.value, reward, fallbacks: fallbacks + offline.fallbacks };
      } catch (error) {
        return failed(error, offline.value);
      }
    });
  } catch (error) {
    const result = failed(error, Number.NaN);
    return policies.map(() => result);
  }
}

/** No policy can beat the offline optimum, so a result that does is wrong. */
export function checkReward(reward: number, offline: number, { orders }: Instance): void {
  if (reward <= offline) return;
  const size = orders.rewards.reduce((sum, u) => sum + Math.abs(u), 0);
  if (reward - offline <= OVERSHOOT * size) return;
  throw new ReplicationFailure(
    `the reward ${reward} is above the offline optimum ${offline}; ` +
      "a resource's amounts may span too many orders of magnitude",
  );
}

export function isFailure(error: unknown): error is Error {
  return error instanceof ReplicationFailure || error instanceof UnconfirmedError;
}

function failed(error: unknown, offline: number): Result {
  if (!isFailure(error)) throw error;
  return { offline, reward: Number.NaN, fallbacks: 0, failure: error.message };
}
