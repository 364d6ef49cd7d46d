import type { Command } from "commander";
import { dbOption, formatOption, nameArgument, withExamples } from "../options.ts";
import type { Format } from "../output.ts";
import { printEstimates } from "../print-estimates.ts";
import { withStudy } from "../stored.ts";

export function addResults(program: Command): void {
  const command = program
    .command("results")
    .description("print a study's estimates, also while it runs")
    .addArgument(nameArgument())
    .addOption(dbOption())
    .addOption(formatOption())
    .action(results);
  withExamples(command, "results seasonal --format json");
}

function results(name: string, { db, format }: { db: string; format: Format }): Promise<void> {
  return withStudy(name, db, (study, store) => {
    printEstimates(study, store, format, 0);
  });
}
