import { wideGrid } from "@regretlab/report";
import type { Command } from "commander";
import { estimatesFor } from "../answers.ts";
import { withExamples } from "../examples.ts";
import { inquire, subjectOf } from "../inquire.ts";
import { dbOption, formatOption, nameArgument } from "../options.ts";
import type { Format } from "../output.ts";
import { printEstimates } from "../print-estimates.ts";
import { withRedisOptions } from "../redis.ts";
import { withStudy } from "../stored.ts";

export function define(command: Command): void {
  command
    .addArgument(nameArgument())
    .addOption(dbOption())
    .addOption(formatOption())
    .action(results);
  withExamples(
    withRedisOptions(command),
    "results seasonal --format json",
    "results seasonal --format latex > table.tex",
  );
}

async function results(
  name: string,
  { db, format }: { db: string; format: Format },
  command: Command,
): Promise<void> {
  const estimates = await inquire(command, {
    question: async () => ({ kind: "results", ...(await subjectOf(name)) }),
    locally: () => withStudy(name, db, estimatesFor),
  });
  printEstimates(estimates, { db, format }, 0, wideGrid);
}
