import { type Candidate, type CellPolicy, signOfLoss } from "@regretlab/study";
import type { CellResults } from "./cell-results.ts";
import { Summary } from "./summary.ts";

/** A policy as its own replications play it. */
export interface ChosenPolicy extends CellPolicy {
  readonly tuned?: Candidate["tuned"];
  /** The pilots of all its candidates that failed, or have no value of the metric. */
  readonly failedPilots?: number;
}

/** The key of a candidate whose pilots are not all stored, if there is one. */
export function findLackingPilot(
  results: CellResults,
  { candidates = [] }: CellPolicy,
): string | undefined {
  const count = Number(results.study.tuning?.replications);
  return candidates.find(({ pilot }) => results.missing(pilot, count).length > 0)?.pilot;
}

/**
 * Chooses a tuned policy's candidate from the stored pilots, or gives nothing until all are there.
 * A mean that leaves failures out would flatter, so the fewest failures count first. Among equals
 * the first listed wins.
 */
export function choosePolicy(results: CellResults, policy: CellPolicy): ChosenPolicy | undefined {
  const { candidates, ...untuned } = policy;
  const { study } = results;
  if (!(candidates && study.tuning)) return policy;
  if (findLackingPilot(results, policy)) return undefined;
  const { replications, metric = "regret" } = study.tuning;
  const sign = signOfLoss(study, metric);
  const scored = candidates.map((candidate) => {
    const summary = new Summary(metric);
    for (const block of results.read(candidate.pilot, replications)) summary.add(block);
    const { count, mean } = summary.values;
    return {
      candidate,
      failed: replications - count,
      loss: sign * mean,
      rounding: summary.rounding,
    };
  });
  const { candidate } = scored.reduce((best, one) => {
    if (one.failed !== best.failed) return one.failed < best.failed ? one : best;
    return one.loss < best.loss - best.rounding ? one : best;
  });
  const { key, options, tuned } = candidate;
  const failedPilots = scored.reduce((sum, { failed }) => sum + failed, 0);
  return { ...untuned, key, options, tuned, failedPilots };
}
