import { readEstimates } from "@regretlab/analysis";
import { wideEstimates } from "@regretlab/report";
import { withResults } from "@regretlab/store";
import type { Command } from "commander";
import { withExamples } from "../flags/examples.ts";
import { dbOption, formatOption, metricOption, nameArgument } from "../flags/options.ts";
import { withRedisOptions } from "../flags/redis.ts";
import type { Format } from "../output/output.ts";
import { say } from "../output/output.ts";
import { printEstimates } from "../output/print-estimates.ts";
import { readReference, sendRequest } from "../rpc-client.ts";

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
  const estimates = await sendRequest(command, {
    request: async () => ({ kind: "results", ...(await readReference(name)), metric }),
    locally: () => withResults({ name, db, metric, note: say }, readEstimates),
  });
  printEstimates(estimates, { db, format }, 0, wideEstimates);
}
