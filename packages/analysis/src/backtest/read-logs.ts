import type { Backtest } from "@regretlab/api";
import { InputError, quote, rounded } from "@regretlab/base";
import {
  alignSample,
  asFlag,
  capacityHints,
  checkTimesOverlap,
  displayName,
  type Problem,
  readProblems,
  resolveCapacity,
  STANDARD_INPUT,
  type TableOptions,
  type TableSettings,
} from "@regretlab/datasets";
import type { Orders } from "@regretlab/lp";

/** Hears what was assumed of a file. A warning starts with "warning: ". */
export type Say = (note: string) => void;

export interface LogOptions extends TableSettings {
  readonly capacity?: string;
  readonly problem?: number;
  readonly origin?: string;
  readonly sample?: string;
  readonly sampleProblem?: number;
  readonly sampleOrigin?: string;
  readonly sampleSheet?: string;
}

/** A backtest's files, read and matched. */
export interface Logs {
  readonly problem: Problem;
  readonly capacity: Float64Array;
  readonly sample?: Orders;
  readonly alignment: Backtest["alignment"];
  readonly notes: readonly string[];
}

export async function readLogs(file: string, options: LogOptions, say: Say): Promise<Logs> {
  checkFlags(file, options);
  const table = { ...options, ...capacityHints(options.capacity), times: true };
  const problem = await readProblem(file, table, options.problem, "--problem", say);
  const capacity = resolveCapacity(problem, options.capacity, displayName(file));
  checkCapacity(problem, capacity, say);
  const notes = [
    ...problem.notes,
    ...timeNotes(displayName(file), problem, options.origin, "--origin"),
  ];
  if (!options.sample) return { problem, capacity, alignment: null, notes };

  const name = displayName(options.sample);
  const earlier = await readProblem(
    options.sample,
    {
      ...table,
      like: problem,
      origin: options.sampleOrigin,
      sheet: options.sampleSheet ?? options.sheet,
      showSetting: (setting, value) => asFlag(setting, value).replace(/^--sheet/, "--sample-sheet"),
    },
    options.sampleProblem,
    "--sample-problem",
    say,
  );
  const sample = alignSample(earlier, problem, name);
  notes.push(
    ...earlier.notes,
    ...timeNotes(name, earlier, options.sampleOrigin, "--sample-origin"),
  );
  const [ours, theirs] = [problem.clock, earlier.clock];
  if (
    ours?.kind === "dates" &&
    theirs?.kind === "dates" &&
    !options.origin !== !options.sampleOrigin
  ) {
    throw new InputError(
      "both logs have dates, so give both --origin and --sample-origin, or neither",
    );
  }
  const by = ours && theirs ? "time" : "position";
  const why = by === "time" ? "" : " (one file or both have no times)";
  notes.push(
    `The sample is aligned by ${by}${why}.`,
    ...alignmentWarnings(problem, earlier, options),
  );
  const alignment = {
    by,
    origin: ours?.origin ?? null,
    sampleOrigin: theirs?.origin ?? null,
  } as const;
  return { problem, capacity, sample, alignment, notes };
}

function checkFlags(file: string, { sample, sampleOrigin, sampleSheet }: LogOptions): void {
  if (file === STANDARD_INPUT && sample === STANDARD_INPUT) {
    throw new InputError("standard input can hold the orders or the sample, but not both");
  }
  if (!sample && (sampleOrigin ?? sampleSheet) !== undefined) {
    throw new InputError("--sample-origin and --sample-sheet need --sample FILE");
  }
}

async function readProblem(
  file: string,
  options: TableOptions,
  number: number | undefined,
  flag: string,
  say: Say,
): Promise<Problem> {
  const problems = await readProblems(file, options);
  const problem = problems[(number ?? 1) - 1];
  if (!problem) {
    throw new InputError(
      `${flag} ${number}: ${displayName(file)} ends with problem ${problems.length}`,
    );
  }
  if (number === undefined && problems.length > 1) {
    say(`${displayName(file)}: taking problem 1 of ${problems.length}; ${flag} chooses another.`);
  }
  return problem;
}

const spanOf = (times: Float64Array): string =>
  `${rounded(times[0])} to ${rounded(times[times.length - 1])}`;

function timeNotes(
  file: string,
  { orders, clock }: Problem,
  given: string | undefined,
  flag: string,
): string[] {
  if (!clock || !orders.times) {
    if (given === undefined) return [];
    throw new InputError(`${flag} ${given}: ${file} has no times; --time NAME names their column`);
  }
  const { kind, origin, dateOrder } = clock;
  const first = origin === "midnight" ? origin : `its first date, ${origin}`;
  const from = given === undefined ? first : `the origin ${origin}`;
  const how =
    kind === "dates"
      ? `${origin === "midnight" ? "times" : "dates"}${dateOrder ? ` (${dateOrder})` : ""} are counted in days from ${from}`
      : `times are ${origin === undefined ? "used as they stand" : `counted from ${from}`}`;
  return [`${file}: ${how}: ${spanOf(orders.times)}.`];
}

function alignmentWarnings(problem: Problem, earlier: Problem, options: LogOptions): string[] {
  const [ours, theirs] = [problem.orders.times, earlier.orders.times];
  if (!ours || !theirs) return [];
  const advice = "Name the same point of each season with --origin and --sample-origin.";
  const apart = checkTimesOverlap(theirs, ours[0], ours[ours.length - 1]);
  if (apart) {
    const serial =
      problem.clock?.kind === "numbers" && ours[0] > 30_000 && ours[0] < 70_000
        ? " If they are Excel's numbers for days, give --dates serial."
        : "";
    return [`warning: ${apart} ${advice}${serial}`];
  }
  if (problem.clock?.kind === earlier.clock?.kind || options.origin || options.sampleOrigin)
    return [];
  return [`warning: one log has dates, and the other numbers, which are taken for days. ${advice}`];
}

/** A column that is no resource, such as a price or a code, often shows in its size. */
export function checkCapacity(
  { orders, resources, rows }: Problem,
  capacity: Float64Array,
  say: Say,
): void {
  if (!rows) return;
  const { count, consumption } = orders;
  for (const [i, name] of resources.entries()) {
    let k = 0;
    while (k < count && consumption[k * resources.length + i] > capacity[i]) k++;
    if (k < count || capacity[i] === 0) continue;
    say(
      `warning: every order needs more ${quote(name)} than its capacity of ${capacity[i]}. ` +
        `If that column is no resource, give ${asFlag("ignore", quote(name))}.`,
    );
  }
}
