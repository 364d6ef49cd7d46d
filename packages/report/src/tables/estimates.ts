import type { EstimateRow, Estimates } from "@regretlab/analysis";
import { percent, type Rounding, roundedTo, roundingFloor } from "@regretlab/base";
import type { Estimate } from "@regretlab/stats";
import { countNoValue } from "../metric-words.ts";
import { meanWithError, PARTS } from "./cells.ts";
import type { Table, Value } from "./table.ts";
import { listTunedOptions, tunedHeader, tunedText, tunedValues } from "./tuned.ts";

type Subject = Pick<Estimates, "axes" | "confidence" | "metric">;
type Column = readonly [header: string, cell: (row: EstimateRow) => Value];

/** A row has these metrics whether or not the study lists them. */
const MEASURES = ["regret", "reward", "offline"] as const;
const OF_INTEGER = ["incumbent", "gap"] as const;
const QUANTILES = ["p5", "p50", "p95"] as const;
const WIDE = ["share", "share se", "p5", "median", "p95"];

function tabulate(columns: readonly Column[], rows: readonly EstimateRow[]): Table {
  return [
    columns.map(([header]) => header),
    ...rows.map((row) => columns.map(([, cell]) => cell(row))),
  ];
}

function placeColumns(axes: readonly string[]): Column[] {
  return [
    ...axes.map((name): Column => [name, (row) => row.params[name]]),
    ["policy", (row) => row.policy],
  ];
}

function listMetrics(rows: readonly EstimateRow[]): string[] {
  return Object.keys(rows[0]?.metrics ?? {});
}

function estimateOf(row: EstimateRow, metric: string): Estimate {
  return { regret: row.regret, reward: row.reward, offline: row.offline, ...row.metrics }[
    metric
  ] as Estimate;
}

/** A study may call a metric "share" or "gap". Its column is then named by its place in the JSON. */
function nameColumn(metric: string, taken: readonly string[]): string {
  return taken.includes(metric) ? `metrics.${metric}` : metric;
}

/** Every number in full, for CSV. What a study adds comes last, so that no column moves. */
export function fullEstimates(
  { axes, metric = "regret" }: Omit<Subject, "confidence">,
  rows: readonly EstimateRow[],
): Table {
  const parts = (name: string, read: (row: EstimateRow) => Estimate | undefined): Column[] =>
    PARTS.map((part) => [`${name}_${part}`, (row) => read(row)?.[part] ?? null]);
  const shape = (
    name: string,
    quantiles: "regretQuantiles" | "quantiles",
    skewness: "regretSkewness" | "skewness",
  ): Column[] => [
    ...QUANTILES.flatMap((one) => parts(`${name}_${one}`, (row) => row[quantiles][one])),
    [`${name}_skewness`, (row) => row[skewness]],
  ];
  const measures = rows[0]?.gap ? [...MEASURES, ...OF_INTEGER] : MEASURES;
  const taken = [
    "share",
    ...(rows[0]?.gap ? ["gap"] : []),
    ...QUANTILES.flatMap((one) => [`regret_${one}`, `${metric}_${one}`]),
  ];
  const added = listMetrics(rows).filter(
    (name) => name === "gap" || !measures.some((one) => one === name),
  );
  const tuned = listTunedOptions(rows);
  const columns: Column[] = [
    ...placeColumns(axes),
    ["replications", (row) => row.replications],
    ["failed", (row) => row.failed],
    ...measures.flatMap((name) => parts(name, (row) => row[name])),
    ...(rows[0]?.precision ? [["target", verdictOf] as const] : []),
    ...parts("share", (row) => row.share),
    ...shape("regret", "regretQuantiles", "regretSkewness"),
    ["warning", (row) => row.warning],
    ...added.flatMap((name) => parts(nameColumn(name, taken), (row) => estimateOf(row, name))),
    ...(metric === "regret" ? [] : shape(nameColumn(metric, taken), "quantiles", "skewness")),
    ...tunedHeader(tuned).map((name, at): Column => [name, (row) => tunedValues(tuned, row)[at]]),
  ];
  return tabulate(columns, rows);
}

function verdictOf({ precision }: EstimateRow): string {
  return (precision?.met && "met") || (precision?.hitMax ? "hit max" : "not met");
}

/** The regret, or the metric that was asked for, with its interval, rounded for reading. */
export function readableEstimates(
  { axes, confidence, metric = "regret" }: Subject,
  rows: readonly EstimateRow[],
  round: Rounding = roundedTo,
): Table {
  const leftOut = (row: EstimateRow): number => countNoValue(row.leftOut, metric);
  const counts: Column[] = [
    ...(["failed", "missing", "fallbacks"] as const).map(
      (count): Column => [count, (row) => row[count]],
    ),
    ["no value", leftOut],
  ];
  const before: Column[] = [
    ...placeColumns(axes),
    ...(rows.some(({ tuned }) => tuned) ? [["tuned", tunedText] as const] : []),
    ["replications", (row) => row.replications - leftOut(row)],
    ...counts.filter(([, count]) => rows.some(count)),
  ];
  const isInteger = Boolean(rows[0]?.gap);
  const taken = [
    ...before.map(([name]) => name),
    "se",
    "target",
    ...WIDE,
    ...(isInteger ? ["gap"] : []),
  ];
  const main = (header: string, cell: (estimate: Estimate) => Value): Column => [
    header,
    (row) => cell(estimateOf(row, metric)),
  ];
  const mean = (one?: Estimate): Value => (one ? round(one.se, one.mean) : null);
  const listed = listMetrics(rows);
  const others = [...new Set([...MEASURES, ...listed])].filter((name) => name !== metric);
  const { precision } = rows[0] ?? {};
  const targeted = precision?.metric ?? "regret";
  const columns: Column[] = [
    ...before,
    main(nameColumn(metric, taken), mean),
    main("se", ({ se }) => round(se, se)),
    main(`${percent(confidence)} interval`, ({ mean, se, low, high }) => {
      const none = mean === null ? null : "no interval";
      return se === null ? none : `[${round(se, low)}, ${round(se, high)}]`;
    }),
    ...others.map(
      (name): Column =>
        name === "regret" || listed.includes(name)
          ? [
              `${nameColumn(name, taken)} (se)`,
              (row) => meanWithError(estimateOf(row, name), round),
            ]
          : [name, (row) => mean(estimateOf(row, name))],
    ),
  ];
  if (isInteger) columns.push(["gap", (row) => mean(row.gap)]);
  if (precision)
    columns.push([targeted === metric ? "target" : `target for ${targeted}`, verdictOf]);
  return tabulate(columns, rows);
}

/** The same, and then the share earned and the quantiles of the regret, or of the metric. */
export function wideEstimates(
  subject: Subject,
  rows: readonly EstimateRow[],
  round: Rounding = roundedTo,
): Table {
  const { metric = "regret" } = subject;
  const [header, ...body] = readableEstimates(subject, rows, round);
  // Among several metrics, a quantile must say whose it is.
  const quantiles = WIDE.slice(2).map((name) =>
    rows[0]?.metrics ? `${nameColumn(metric, WIDE)} ${name}` : name,
  );
  return [
    [...header, ...WIDE.slice(0, 2), ...quantiles],
    ...rows.map((row, at) => [
      ...body[at],
      ...shareCells(row, round),
      ...quantileCells(row, metric, round),
    ]),
  ];
}

function shareCells({ share: { mean, se } }: EstimateRow, round: Rounding): Value[] {
  const error = se !== null && se <= roundingFloor(1) ? 0 : se;
  const inPercent = (value: number | null): Value =>
    value === null ? null : `${round(error && 100 * error, 100 * value)}%`;
  return [inPercent(mean), inPercent(error)];
}

function quantileCells(row: EstimateRow, metric: string, round: Rounding): Value[] {
  const real = (value: number | null): number | null =>
    value !== null && Math.abs(value) <= row.rounding ? 0 : value;
  return QUANTILES.map((name) => {
    const { mean, se } = (metric === "regret" ? row.regretQuantiles : row.quantiles)[name];
    // Ties, or too few replications, leave a quantile no error of its own to round to.
    return round(real(se) || real(estimateOf(row, metric).se), real(mean));
  });
}
