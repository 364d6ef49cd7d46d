import { type SolverName, withHighs } from "@regretlab/lp";
import { rounded } from "@regretlab/report";
import { type Offline, solveOffline } from "@regretlab/simulation";
import {
  capacityHints,
  capacityOf,
  nameOf,
  readProblems,
  type TableSettings,
} from "@regretlab/study";
import type { Command } from "commander";
import {
  capacityOption,
  formatOption,
  ordersArgument,
  solverOption,
  withExamples,
} from "../options.ts";
import { type Format, print, say } from "../output.ts";
import { addTableOptions, sayFallbacks, warnOfMisfits } from "../recorded.ts";

interface Options extends TableSettings {
  readonly capacity?: string;
  readonly solver: SolverName;
  readonly format: Format;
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
  const capacities = read.map((problem) => capacityOf(problem, capacity, nameOf(file)));
  for (const note of read[0].notes) say(note);
  warnOfMisfits(read[0], capacities[0]);
  const problems: (Offline & { n: number; resources: readonly string[] })[] = [];
  for (const [at, { orders, resources }] of read.entries()) {
    const offline = await withHighs(() => solveOffline(orders, capacities[at], solver));
    problems.push({ ...offline, n: orders.count, resources });
  }
  print(format, {
    json: () => ({ problems }),
    csv: () => [
      ["problem", "value", "resource", "price"],
      ...problems.flatMap(({ value, prices, resources }, at) =>
        prices.map((price, i) => [at + 1, value, resources[i], price]),
      ),
    ],
    table: () => [
      ["problem", "n", "m", "value", "prices"],
      ...problems.map(({ n, value, prices }, at) => [
        at + 1,
        n,
        prices.length,
        rounded(value, 11),
        prices.map((price) => rounded(price, 6)).join(" "),
      ]),
    ],
  });
  sayFallbacks(problems);
}
