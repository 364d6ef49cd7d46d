import { type BigIntStats, fstatSync, statSync } from "node:fs";
import { type BacktestOptions, runBacktest } from "@regretlab/analysis";
import { InputError } from "@regretlab/base";
import { STANDARD_INPUT } from "@regretlab/datasets";
import { decisionsCsv, fullBacktest, readableBacktest } from "@regretlab/report";
import type { Command } from "commander";
import { withExamples } from "../flags/examples.ts";
import {
  capacityOption,
  fileName,
  formatOption,
  ordersArgument,
  pluginOption,
  solverOption,
  wholeNumber,
} from "../flags/options.ts";
import { addTableOptions } from "../flags/table-flags.ts";
import { checkOut, type OutFile, writeOut } from "../output/out-file.ts";
import { type Format, type Output, printTables, say, sayFallbacks } from "../output/output.ts";
import { EXIT } from "../process/exit.ts";

interface Options extends BacktestOptions {
  readonly out?: string;
  readonly format: Format;
}

export function define(command: Command): void {
  command
    .addArgument(ordersArgument())
    .option("--sample <file>", "earlier orders, for the policies that know a sample", fileName)
    .addOption(capacityOption())
    .option("--policy <policy...>", "a name, or name:option=value,… (default: all that can run)")
    .option("--out <file>", "write every decision, with its prices, to this CSV file", fileName)
    .option("--origin <time>", "the date or number that counts as time 0 (default: the first date)")
    .option("--sample-origin <time>", "the date or number that counts as time 0 in the sample")
    .option("--sample-sheet <name>", "the sample's sheet (default: as for the orders)")
    .option("--problem <number>", "which problem of an OR-Library file", wholeNumber(1))
    .option("--sample-problem <number>", "which problem of the sample's file", wholeNumber(1))
    .option(
      "--seed <number>",
      "for ties=split, and policies that choose at random",
      wholeNumber(0),
      1,
    )
    .addOption(pluginOption())
    .addOption(solverOption())
    .addOption(formatOption())
    .action(backtest);
  addTableOptions(command, { times: true });
  withExamples(
    command,
    "backtest 2017.csv --sample 2016.csv --capacity 120 --policy single-sample greedy",
    "backtest orders.csv --capacity 10,20 --policy dual-descent:step=0.5",
    "backtest log.xlsx --reward fare --time booked --capacity seats=180 --out decisions.csv",
  );
}

async function backtest(file: string, options: Options): Promise<void> {
  const { format, plugin = [] } = options;
  const out = options.out && checkDecisionsFile(options.out, [file, options.sample, ...plugin]);
  const played = await runBacktest(file, { ...options, withPrices: Boolean(out) }, say);
  const { summary, failures, offline } = played;
  for (const failure of failures) say(`error: ${failure}`);
  if (failures.length > 0) process.exitCode = EXIT.failed;
  const output: Output = { json: () => summary, csv: () => fullBacktest(summary) };
  printTables(format, output, () => readableBacktest(summary));
  sayFallbacks([offline, ...summary.results]);
  if (out && (await writeOut(out, decisionsCsv(played))))
    say(`Wrote the decisions to ${out.given}.`);
}

/** The decisions never replace an input, whatever link or redirection leads to it. */
function checkDecisionsFile(given: string, inputs: readonly (string | undefined)[]): OutFile {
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
