import { type CompareRequest, compare } from "@regretlab/analysis";
import { runSync } from "@regretlab/base";
import { fullComparison, readableComparison } from "@regretlab/report";
import type { Command } from "commander";
import { withExamples } from "../flags/examples.ts";
import { dbOption, formatOption, metricOption, nameArgument } from "../flags/options.ts";
import { withRedisOptions } from "../flags/redis.ts";
import { type Format, print, say } from "../output/output.ts";
import { requestWithNotes } from "../request-analysis.ts";

export function define(command: Command): void {
  command
    .addArgument(nameArgument())
    .option(
      "--baseline <policy>",
      "the policy to compare with; with --axis, a value of the axis (default: its first)",
    )
    .option("--axis <name>", "compare each policy with itself along this axis of the grid")
    .addOption(metricOption())
    .addOption(dbOption())
    .addOption(formatOption())
    .action(printComparison);
  withExamples(
    withRedisOptions(command),
    "compare seasonal --baseline ahdla",
    "compare seasonal --axis swing --baseline 0",
  );
}

async function printComparison(
  name: string,
  { format, metric, baseline, axis }: CompareRequest & { format: Format; metric?: string },
  command: Command,
): Promise<void> {
  const request = { kind: "compare", name, metric, baseline, axis } as const;
  const { found: comparison, notes } = await requestWithNotes(
    command,
    request,
    (reader) => runSync(compare(reader, request)).comparison,
  );
  print(format, {
    json: () => comparison,
    csv: () => fullComparison(comparison),
    table: (round) => readableComparison(comparison, round),
  });
  for (const note of [...comparison.notes, ...notes]) say(note);
}
