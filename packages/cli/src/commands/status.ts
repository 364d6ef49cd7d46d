import { type Grid, statusOf, toTable } from "@regretlab/report";
import type { Command } from "commander";
import { dbOption, formatOption, nameArgument, withExamples } from "../options.ts";
import { duration, type Format, print } from "../output.ts";
import { withStudy } from "../stored.ts";
import { statusGrid } from "./list.ts";

export function addStatus(program: Command): void {
  const command = program
    .command("status")
    .description("show how far a study is, and the record of its runs")
    .addArgument(nameArgument())
    .addOption(dbOption())
    .addOption(formatOption())
    .action(status);
  withExamples(command, "status seasonal");
}

function status(name: string, { db, format }: { db: string; format: Format }): Promise<void> {
  return withStudy(name, db, (study, store) => {
    const summary = statusOf(study, store);
    const runs = store.runs(study.name).map(({ id, study: _, definition, ...run }, at, all) => {
      const isLive = summary.state === "running" && at === all.length - 1;
      return { ...run, outcome: run.outcome ?? (isLive ? "running" : "cut off") };
    });
    print(format, { json: () => ({ ...summary, runs }), csv: () => statusGrid([summary]) });
    if (format !== "table") return;
    const record: Grid = [
      ["started", "outcome", "computed", "CPU time", "hosts", "regretlab", "node", "--set"],
      ...runs.map((run) => [
        `${run.startedAt.slice(0, 19)}Z`,
        run.outcome,
        run.computed,
        duration(run.cpuSeconds),
        run.hosts.join(" "),
        run.versions.regretlab,
        run.versions.node,
        run.settings.join(" "),
      ]),
    ];
    process.stdout.write(`\n${toTable(record)}`);
  });
}
