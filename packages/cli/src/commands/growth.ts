import { analyseGrowth } from "@regretlab/analysis";
import { runSync } from "@regretlab/base";
import {
  aboutRow,
  fullGrowth,
  printable,
  readableGrowth,
  readableHorizons,
} from "@regretlab/report";
import type { Command } from "commander";
import { withExamples } from "../flags/examples.ts";
import { dbOption, formatOption, metricOption, nameArgument } from "../flags/options.ts";
import { withRedisOptions } from "../flags/redis.ts";
import { type Format, printTables, say } from "../output/output.ts";
import { requestWithNotes } from "../request-analysis.ts";

export function define(command: Command): void {
  command
    .addArgument(nameArgument())
    .addOption(metricOption())
    .addOption(dbOption())
    .addOption(formatOption())
    .action(growth);
  withExamples(withRedisOptions(command), "growth log-or-log-squared");
}

async function growth(
  name: string,
  { format, metric }: { format: Format; metric?: string },
  command: Command,
): Promise<void> {
  const { found, notes } = await requestWithNotes(
    command,
    { kind: "growth", name, metric },
    (reader) => runSync(analyseGrowth(reader)),
  );
  printTables(format, { json: () => found, csv: () => fullGrowth(found) }, (round) => [
    ...(found.metric ? [readableHorizons(found, round)] : []),
    readableGrowth(found, round),
  ]);
  // The verdicts are results, but would spoil a format that a program reads.
  const verdicts = found.results.map((row) => aboutRow(row, row.verdict));
  if (format === "table") process.stdout.write(printable(`\n${verdicts.join("\n")}\n`));
  else if (format !== "json") for (const verdict of verdicts) say(verdict);
  for (const row of found.results) for (const note of row.notes) say(aboutRow(row, note));
  for (const note of [...found.notes, ...notes]) say(note);
}
