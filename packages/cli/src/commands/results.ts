import { readEstimates } from "@regretlab/analysis";
import { wideEstimates } from "@regretlab/report";
import type { Command } from "commander";
import { withExamples } from "../flags/examples.ts";
import { dbOption, formatOption, metricOption, nameArgument } from "../flags/options.ts";
import { withRedisOptions } from "../flags/redis.ts";
import type { Format } from "../output/output.ts";
import { printEstimates } from "../output/print-estimates.ts";
import { requestAnalysis } from "../request-analysis.ts";

export function define(command: Command): void {
  command
    .addArgument(nameArgument())
    .addOption(metricOption())
    .addOption(dbOption())
    .addOption(formatOption())
    .action(results);
  withExamples(
    withRedisOptions(command),
    "results seasonal --format json",
    "results seasonal --metric leftover",
    "results seasonal --format latex > table.tex",
  );
}

async function results(
  name: string,
  { db, format, metric }: { db: string; format: Format; metric?: string },
  command: Command,
): Promise<void> {
  const estimates = await requestAnalysis(
    command,
    { kind: "results", name, metric },
    readEstimates,
  );
  printEstimates(estimates, { db, format }, 0, wideEstimates);
}
