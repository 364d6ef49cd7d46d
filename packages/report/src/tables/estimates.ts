import { coverageNotes, type EstimateRow } from "@regretlab/analysis";
import type { ResultRow } from "@regretlab/api";
import {
  firstFew,
  grouped,
  percent,
  type Rounding,
  roundedTo,
  roundingFloor,
} from "@regretlab/base";
import { describeCell, type Study } from "@regretlab/study";
import { replayCommand } from "../command-lines.ts";
import { PARTS } from "./cells.ts";
import type { Table, Value } from "./table.ts";

const MEASURES = ["regret", "reward", "offline"] as const;
const OF_INTEGER = ["incumbent", "gap"] as const;
const QUANTILES = ["p5", "p50", "p95"] as const;
const FAILURES_SHOWN = 5;

/** Every number in full, for CSV. */
export function fullEstimates({ axes }: Pick<Study, "axes">, rows: readonly EstimateRow[]): Table {
  const measures = rows[0]?.gap ? [...MEASURES, ...OF_INTEGER] : MEASURES;
  const columnsOf = (measure: string): string[] => PARTS.map((part) => `${measure}_${part}`);
  return [
    [
      ...axes,
      "policy",
      "replications",
      "failed",
      ...measures.flatMap(columnsOf),
      ...(rows[0]?.precision ? ["target"] : []),
      ...columnsOf("share"),
      ...QUANTILES.flatMap((name) => columnsOf(`regret_${name}`)),
      "regret_skewness",
      "warning",
    ],
    ...rows.map((row) => [
      ...axes.map((name) => row.params[name]),
      row.policy,
      row.replications,
      row.failed,
      ...measures.flatMap((measure) => PARTS.map((part) => row[measure]?.[part] ?? null)),
      ...(row.precision ? [verdictOf(row.precision)] : []),
      ...PARTS.map((part) => row.share[part]),
      ...QUANTILES.flatMap((name) => PARTS.map((part) => row.regretQuantiles[name][part])),
      row.regretSkewness,
      row.warning,
    ]),
  ];
}

function verdictOf({ met, hitMax }: NonNullable<EstimateRow["precision"]>): string {
  return (met && "met") || (hitMax ? "hit max" : "not met");
}

/** The regret with its interval, rounded for reading. */
export function readableEstimates(
  { axes, confidence }: Pick<Study, "axes" | "confidence">,
  rows: readonly EstimateRow[],
  round: Rounding = roundedTo,
): Table {
  const counts = (["failed", "missing", "fallbacks"] as const).filter((count) =>
    rows.some((row) => row[count] > 0),
  );
  const interval = `${percent(confidence)} interval`;
  return [
    [
      ...axes,
      "policy",
      "replications",
      ...counts,
      "regret",
      "se",
      interval,
      "reward",
      "offline",
      ...(rows[0]?.gap ? ["gap"] : []),
      ...(rows[0]?.precision ? ["target"] : []),
    ],
    ...rows.map((row) => {
      const { mean, se, low, high } = row.regret;
      const none = mean === null ? null : "no interval";
      return [
        ...axes.map((name) => row.params[name]),
        row.policy,
        row.replications,
        ...counts.map((count) => row[count]),
        round(se, mean),
        round(se, se),
        se === null ? none : `[${round(se, low)}, ${round(se, high)}]`,
        round(row.reward.se, row.reward.mean),
        round(row.offline.se, row.offline.mean),
        ...(row.gap ? [round(row.gap.se, row.gap.mean)] : []),
        ...(row.precision ? [verdictOf(row.precision)] : []),
      ];
    }),
  ];
}

/** The same, and then the share earned and the regret's quantiles. */
export function wideEstimates(
  study: Pick<Study, "axes" | "confidence">,
  rows: readonly EstimateRow[],
  round: Rounding = roundedTo,
): Table {
  const [header, ...body] = readableEstimates(study, rows, round);
  return [
    [...header, "share", "share se", "p5", "median", "p95"],
    ...rows.map((row, at) => [
      ...body[at],
      ...shareCells(row, round),
      ...quantileCells(row, round),
    ]),
  ];
}

function shareCells({ share: { mean, se } }: EstimateRow, round: Rounding): Value[] {
  const error = se !== null && se <= roundingFloor(1) ? 0 : se;
  const inPercent = (value: number | null): Value =>
    value === null ? null : `${round(error && 100 * error, 100 * value)}%`;
  return [inPercent(mean), inPercent(error)];
}

function quantileCells(
  { regret, rounding, regretQuantiles }: EstimateRow,
  round: Rounding,
): Value[] {
  const real = (value: number | null): number | null =>
    value !== null && value <= rounding ? 0 : value;
  return QUANTILES.map((name) => {
    const { mean, se } = regretQuantiles[name];
    // Ties, or too few replications, leave a quantile no error of its own to round to.
    return round(real(se) || real(regret.se), real(mean));
  });
}

/** What a reader must know before trusting the estimates. */
export function caveats(rows: readonly ResultRow[], study: string, db: string): string[] {
  const total = (count: "failed" | "missing" | "fallbacks"): number =>
    rows.reduce((sum, row) => sum + row[count], 0);
  const notes: string[] = [];
  if (rows.some((row) => row.replications === 1)) {
    notes.push("One replication gives a mean, but no standard error and no interval.");
  }
  notes.push(...coverageNotes(rows));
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
