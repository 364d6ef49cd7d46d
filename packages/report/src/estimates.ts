import { setImmediate as turn } from "node:timers/promises";
import { regretOf } from "@regretlab/simulation";
import { type Estimate, Moments } from "@regretlab/stats";
import type { Store } from "@regretlab/store";
import type { Cell, Failure, Study } from "@regretlab/study";

/** One policy's estimates in one cell, as the JSON output has them. */
export interface Row {
  readonly params: Cell["params"];
  readonly policy: string;
  /** Those behind the estimates: neither failed nor missing. */
  readonly replications: number;
  readonly failed: number;
  /** Not computed yet. */
  readonly missing: number;
  readonly fallbacks: number;
  readonly regret: Estimate;
  readonly reward: Estimate;
  readonly offline: Estimate;
  readonly firstFailure?: Failure;
}

/** Folds the stored results in replication order, so the order of their arrival changes no bit. */
export async function estimatesOf(study: Study, store: Store): Promise<Row[]> {
  const rows: Row[] = [];
  for (const { params, policies } of study.cells) {
    for (const { label, key } of policies) {
      rows.push({ params, policy: label, ...(await fold(study, store, key)) });
    }
  }
  return rows;
}

async function fold(
  study: Study,
  store: Store,
  key: string,
): Promise<Omit<Row, "params" | "policy">> {
  const [regret, reward, offline] = [new Moments(), new Moments(), new Moments()];
  let failed = 0;
  let fallbacks = 0;
  let firstFailure: Failure | undefined;
  for (const results of store.results(key, study.replications)) {
    // A coordinator that is asked for results must go on renewing its locks.
    await turn();
    failed += results.failures.length;
    firstFailure ??= results.failures[0];
    for (let at = 0; at < results.reward.length; at++) {
      if (Number.isNaN(results.reward[at])) continue;
      regret.add(regretOf(results.offline[at], results.reward[at]));
      reward.add(results.reward[at]);
      offline.add(results.offline[at]);
      fallbacks += results.fallbacks[at];
    }
  }
  return {
    replications: regret.count,
    failed,
    missing: study.replications - regret.count - failed,
    fallbacks,
    regret: regret.estimate(study.confidence),
    reward: reward.estimate(study.confidence),
    offline: offline.estimate(study.confidence),
    ...(firstFailure && { firstFailure }),
  };
}
