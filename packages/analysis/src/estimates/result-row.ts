import type { ResultRow, StoredResults } from "@regretlab/api";
import type { EstimateRow, Estimates } from "./estimates.ts";

/** Names each public field, so that the internal row can change without breaking a user's program. */
export function toResultRow(row: EstimateRow): ResultRow {
  return {
    params: row.params,
    policy: row.policy,
    replications: row.replications,
    failed: row.failed,
    missing: row.missing,
    fallbacks: row.fallbacks,
    regret: row.regret,
    reward: row.reward,
    offline: row.offline,
    ...(row.gap && { incumbent: row.incumbent, gap: row.gap, unproved: row.unproved }),
    ...(row.firstFailure && { firstFailure: row.firstFailure }),
    ...(row.precision && { precision: row.precision }),
    share: row.share,
    regretQuantiles: row.regretQuantiles,
    regretSkewness: row.regretSkewness,
    warning: row.warning,
  };
}

export function toStudyResults({ name, confidence, rows }: Estimates, computed = 0): StoredResults {
  return { study: name, computed, confidence, results: rows.map(toResultRow) };
}
