import type { ResultRow, StoredResults } from "@regretlab/api";
import type { EstimateRow, Estimates } from "./estimates.ts";

/** Names each public field, so that the internal row can change without breaking a user's program. */
export function toResultRow(row: EstimateRow, metric?: string): ResultRow {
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
    ...(row.metrics && { metrics: row.metrics }),
    ...(row.leftOut && { leftOut: row.leftOut }),
    ...(metric && { quantiles: row.quantiles, skewness: row.skewness }),
    ...(row.tuned && { tuned: row.tuned }),
    ...(row.failedPilots && { failedPilots: row.failedPilots }),
    ...(row.tieWarning && { tieWarning: row.tieWarning }),
  };
}

export function toStudyResults(
  { name, confidence, metric, rows }: Estimates,
  computed = 0,
): StoredResults {
  const results = rows.map((row) => toResultRow(row, metric));
  return { study: name, computed, confidence, ...(metric && { metric }), results };
}
