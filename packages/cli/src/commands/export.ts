import { exportCsv, statusOf } from "@regretlab/report";
import { grouped } from "@regretlab/study";
import { type Command, Option } from "commander";
import { dbOption, nameArgument, withExamples } from "../options.ts";
import { say, stream } from "../output.ts";
import { withStudy } from "../stored.ts";

export function addExport(program: Command): void {
  const command = program
    .command("export")
    .description("print a CSV row for each replication and policy")
    .addArgument(nameArgument())
    .addOption(dbOption())
    .addOption(
      new Option("--format <format>", "the form of the output").choices(["csv"]).default("csv"),
    )
    .action(exportStudy);
  withExamples(command, "export seasonal > seasonal.csv");
}

function exportStudy(name: string, { db }: { db: string }): Promise<void> {
  return withStudy(name, db, async (study, store) => {
    const { total, stored, failed } = statusOf(study, store);
    await stream(exportCsv(study, store));
    if (stored < total) say(`Results not computed yet, and left out: ${grouped(total - stored)}.`);
    if (failed > 0) say(`Results that failed, and have no reward or regret: ${grouped(failed)}.`);
  });
}
