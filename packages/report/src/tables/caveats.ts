import { coverageNotes, leftOutNotes, pilotNotes, tieNotes } from "@regretlab/analysis";
import type { ResultRow } from "@regretlab/api";
import { firstFew, grouped } from "@regretlab/base";
import { describeCell } from "@regretlab/study";
import { replayCommand } from "../command-lines.ts";

const FAILURES_SHOWN = 5;

/** What a reader must know before trusting the estimates. */
export function caveats(
  rows: readonly ResultRow[],
  study: string,
  db: string,
  metric = "regret",
): string[] {
  const total = (count: "failed" | "missing" | "fallbacks"): number =>
    rows.reduce((sum, row) => sum + row[count], 0);
  const notes: string[] = [];
  if (rows.some((row) => row.replications === 1)) {
    notes.push("One replication gives a mean, but no standard error and no interval.");
  }
  notes.push(
    ...tieNotes(rows),
    ...coverageNotes(rows, metric),
    ...leftOutNotes(rows),
    ...pilotNotes(rows),
  );
  if (total("missing") > 0) notes.push(`Results not computed yet: ${grouped(total("missing"))}.`);
  const capped = rows.filter(({ precision }) => precision?.hitMax);
  if (capped.length > 0) {
    const cells = [...new Set(capped.map(({ params }) => describeCell(params)))];
    notes.push(`Cells that hit max before the target: ${firstFew(cells, FAILURES_SHOWN)}.`);
  }
  if (total("fallbacks") > 0) {
    notes.push(
      `Solves that fell back on HiGHS: ${grouped(total("fallbacks"))}. They are exact too.`,
    );
  }
  if (rows.some(({ unproved }) => unproved)) {
    notes.push(
      "Not every integer optimum is proved. Regret is measured against its bound, " +
        'and so is too high by at most "gap"; a larger nodeLimit may narrow that.',
    );
  }
  if (rows.some(({ firstFailure }) => firstFailure?.hung)) {
    notes.push("Replications in which a plug-in hung are tried again by the next run.");
  }
  if (total("failed") > 0) {
    notes.push(
      `Results that failed: ${grouped(total("failed"))}. The estimates leave them out, and may be biased. ` +
        "They are stored, and --retry-failed computes them again.",
    );
  }
  const failing = rows.flatMap(({ params, policy, firstFailure }) => {
    if (!firstFailure) return [];
    const [cell, { replication, message, worker }] = [describeCell(params), firstFailure];
    const replay = replayCommand(study, { params, policy, replication }, db);
    const place = worker ? `\n    It failed on ${worker}.` : "";
    return `  ${cell}, ${policy}, replication ${replication}: ${message}\n    ${replay}${place}`;
  });
  const more = failing.length - FAILURES_SHOWN;
  return [
    ...notes,
    ...failing.slice(0, FAILURES_SHOWN),
    ...(more > 0 ? [`  and in ${grouped(more)} more rows`] : []),
  ];
}
