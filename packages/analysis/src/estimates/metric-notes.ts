import type { ResultRow } from "@regretlab/api";
import { counted, firstFew, grouped, quote } from "@regretlab/base";

const POLICIES_NAMED = 5;

type Row = Pick<ResultRow, "policy" | "leftOut">;

/** Says which results a metric's estimates leave out, and why. */
export function leftOutNotes(rows: readonly Row[]): string[] {
  const metrics = new Set(rows.flatMap(({ leftOut = {} }) => Object.keys(leftOut)));
  return [...metrics].flatMap((metric) => {
    const count = (row: Row, cause: "notRecorded" | "noValue"): number =>
      row.leftOut?.[metric]?.[cause] ?? 0;
    const [notRecorded, noValue] = (["notRecorded", "noValue"] as const).map((cause) =>
      rows.reduce((sum, row) => sum + count(row, cause), 0),
    );
    const policies = new Set(rows.filter((row) => count(row, "noValue")).map((row) => row.policy));
    const cause =
      rows.map((row) => row.leftOut?.[metric]?.fluidFailure).find(Boolean) ??
      "the policy or this kind of run does not report it, or it is not a finite number";
    return [
      notRecorded > 0 &&
        `The metric ${quote(metric)} was not recorded in ${counted(notRecorded, "result")}, which it leaves out. ` +
          'If the study lists it under "metrics", the next run fills it in.',
      noValue > 0 &&
        `The metric ${quote(metric)} has no value in ${counted(noValue, "result")}, of ${firstFew([...policies], POLICIES_NAMED)}: ` +
          `${cause}. An estimate from the rest may be biased.`,
    ].filter((note) => note !== false);
  });
}

export function pilotNotes(rows: readonly Pick<ResultRow, "policy" | "failedPilots">[]): string[] {
  const failed = rows.reduce((sum, { failedPilots = 0 }) => sum + failedPilots, 0);
  if (failed === 0) return [];
  const policies = [...new Set(rows.filter((row) => row.failedPilots).map((row) => row.policy))];
  return [
    `Pilot replications that failed: ${grouped(failed)}, of ${firstFew(policies, POLICIES_NAMED)}. ` +
      "Tuning chose among the values with the fewest failures.",
  ];
}
