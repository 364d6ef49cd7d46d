import { isWhole } from "@regretlab/report";
import { Store } from "@regretlab/store";
import { readStudy } from "@regretlab/study";
import type { Command } from "commander";
import { estimatesFor } from "../answers.ts";
import { EXIT } from "../exit.ts";
import { withExamples } from "../options.ts";
import { warn } from "../output.ts";
import { printEstimates } from "../print-estimates.ts";
import { takeoverNote } from "../run-of-file.ts";
import { prepareRun, type RunFlags, sayShortfall, withRunFlags } from "../run-to-end.ts";
import { otherFiles } from "../stored.ts";

export function addRun(program: Command): void {
  const command = program
    .command("run")
    .description("compute what the store lacks, and print the estimates")
    .action(run);
  withExamples(
    withRunFlags(command),
    "run study.yaml",
    "run study.yaml --set replications=5000 --set n=100,1000",
    "run study.yaml --redis redis://head:6379 --until 06:00",
  );
}

async function run(file: string, flags: RunFlags): Promise<void> {
  const study = readStudy(file, flags.set, warn);
  const work = prepareRun(study, file, flags);
  const store = Store.open(flags.db);
  try {
    const last = store.lastRun(study.name)?.file;
    if (last && otherFiles(study.name, file, store).includes(last)) {
      warn(takeoverNote(study.name, file, last));
    }
    const summary = await work(store);
    if (!summary) {
      process.exitCode = EXIT.interrupted;
      return;
    }
    const estimates = await estimatesFor(summary.study, store);
    printEstimates(estimates, flags, summary.computed);
    sayShortfall(study, summary);
    if (!isWhole(estimates.rows) || summary.crashes.length > 0) process.exitCode = EXIT.failed;
  } finally {
    store.close();
  }
}
