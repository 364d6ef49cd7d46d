import { type BigIntStats, fstatSync, statSync } from "node:fs";
import { InputError, rounded } from "@regretlab/base";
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
import type { Backtest } from "@regretlab/report";
import { warnOfMisfits } from "./flags/recorded.ts";
import { checkOut, type OutFile } from "./output/out-file.ts";
import { say } from "./output/output.ts";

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
  readonly alignment?: Backtest["alignment"];
  readonly notes: readonly string[];
}

export async function readLogs(file: string, options: LogOptions): Promise<Logs> {
  checkFlags(file, options);
  const table = { ...options, ...capacityHints(options.capacity), times: true };
  const problem = await readProblem(file, table, options.problem, "--problem");
  const capacity = resolveCapacity(problem, options.capacity, displayName(file));
  warnOfMisfits(problem, capacity);
  const notes = [
    ...problem.notes,
    ...timeNotes(displayName(file), problem, options.origin, "--origin"),
  ];
  if (!options.sample) return { problem, capacity, notes };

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

/** The decisions never replace an input, whatever link or redirection leads to it. */
export function checkDecisionsFile(
  given: string,
  inputs: readonly (string | undefined)[],
): OutFile {
  if (given === "-" || /\.(xlsx?|ods|parquet|json)$/i.test(given)) {
    throw new InputError(
      `--out ${given}: the decisions are CSV, so name a file such as decisions.csv`,
    );
  }
  const target = statOf(given);
  for (const input of inputs) {
    const source = input === undefined ? undefined : statOf(input);
    if (target?.isFile() && source?.dev === target.dev && source.ino === target.ino) {
      throw new InputError(`--out ${given}: it is an input, and was left as it is`);
    }
  }
  return checkOut(given, "");
}

function statOf(file: string): BigIntStats | undefined {
  try {
    return file === STANDARD_INPUT
      ? fstatSync(0, { bigint: true })
      : statSync(file, { bigint: true });
  } catch {
    return undefined;
  }
}
