import { checkCapacity } from "@regretlab/analysis";
import { rounded } from "@regretlab/base";
import {
  capacityHints,
  displayName,
  type Problem,
  readProblems,
  resolveCapacity,
  type TableSettings,
} from "@regretlab/datasets";
import {
  OutOfMemory,
  priceRanges,
  type SolverName,
  UnconfirmedError,
  withHighs,
} from "@regretlab/lp";
import type { Table } from "@regretlab/report";
import { type Offline, solveOffline } from "@regretlab/simulation";
import type { Command } from "commander";
import { withExamples } from "../flags/examples.ts";
import { capacityOption, formatOption, ordersArgument, solverOption } from "../flags/options.ts";
import { addTableOptions } from "../flags/table-flags.ts";
import { type Format, printTables, say, sayFallbacks, warn } from "../output/output.ts";

interface Options extends TableSettings {
  readonly capacity?: string;
  readonly solver: SolverName;
  readonly format: Format;
}

/** `high` is Infinity, and null in JSON, where no less of the resource can be had. */
interface PriceRange {
  readonly resource: string;
  readonly low: number;
  readonly high: number;
}

interface Solved extends Offline {
  readonly n: number;
  readonly resources: readonly string[];
  /** Null if they could not be found. */
  readonly priceRanges: readonly PriceRange[] | null;
}

export function define(command: Command): void {
  command
    .addArgument(ordersArgument())
    .addOption(capacityOption())
    .addOption(solverOption())
    .addOption(formatOption())
    .action(solve);
  addTableOptions(command, { times: false });
  withExamples(command, "solve orders.csv --capacity 10,20", "solve mknapcb1.txt --format json");
}

async function solve(file: string, options: Options): Promise<void> {
  const { capacity, solver, format } = options;
  const read = await readProblems(file, { ...options, ...capacityHints(capacity), times: false });
  const capacities = read.map((problem) => resolveCapacity(problem, capacity, displayName(file)));
  for (const note of read[0].notes) say(note);
  checkCapacity(read[0], capacities[0], say);
  const problems: Solved[] = [];
  for (const [at, problem] of read.entries()) {
    const { orders, resources } = problem;
    const offline = await withHighs(() => solveOffline(orders, capacities[at], solver));
    const ranges = await findRanges(problem, capacities[at], offline, at + 1);
    const { value, prices, fallbacks } = offline;
    problems.push({ value, prices, fallbacks, n: orders.count, resources, priceRanges: ranges });
  }
  const tables = readableSolutions(problems);
  printTables(
    format,
    { json: () => ({ problems }), csv: () => fullSolutions(problems) },
    () => tables,
  );
  if (tables.length > 1) {
    say(
      "The prices are not unique. More of a resource raises the value at its lowest price, " +
        "and less lowers it at its highest.",
    );
  }
  sayFallbacks(problems);
}

async function findRanges(
  { orders, resources }: Problem,
  capacity: Float64Array,
  { prices }: Offline,
  number: number,
): Promise<Solved["priceRanges"]> {
  try {
    const ranges = await withHighs(() => priceRanges(orders, capacity, Float64Array.from(prices)));
    return ranges.map((range, i) => ({ resource: resources[i], ...range }));
  } catch (error) {
    if (!(error instanceof UnconfirmedError || error instanceof OutOfMemory)) throw error;
    warn(
      `problem ${number} may have other optimal prices, whose ranges are left out: ${error.message}.`,
    );
    return null;
  }
}

function fullSolutions(problems: readonly Solved[]): Table {
  return [
    ["problem", "value", "resource", "price", "price_low", "price_high"],
    ...problems.flatMap(({ value, prices, resources, priceRanges: ranges }, at) =>
      prices.map((price, i) => [
        at + 1,
        value,
        resources[i],
        price,
        ranges?.[i].low ?? null,
        ranges?.[i].high ?? null,
      ]),
    ),
  ];
}

/** The problems, then the resources of those whose prices are not unique. */
function readableSolutions(problems: readonly Solved[]): Table[] {
  const shown = (price: number): string => (price < Infinity ? rounded(price, 6) : "unbounded");
  const optima = problems.map(({ n, value, prices }, at) => [
    at + 1,
    n,
    prices.length,
    rounded(value, 11),
    prices.map(shown).join(" "),
  ]);
  const ranges = problems.flatMap(({ prices, priceRanges: all }, at) =>
    all?.some(({ low, high }) => low < high)
      ? all.map(({ resource, low, high }, i) => [
          at + 1,
          resource,
          ...[prices[i], low, high].map(shown),
        ])
      : [],
  );
  return [
    [["problem", "n", "m", "value", "prices"], ...optima],
    ...(ranges.length > 0
      ? [[["problem", "resource", "price", "lowest", "highest"], ...ranges]]
      : []),
  ];
}
