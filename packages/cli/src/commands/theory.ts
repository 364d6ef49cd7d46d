import {
  caveats,
  isWhole,
  theoryGrid,
  theoryIn,
  theoryTables,
  theoryText,
} from "@regretlab/report";
import { Store } from "@regretlab/store";
import { describeCell, readStudy, theoryOf } from "@regretlab/study";
import type { Command } from "commander";
import { EXIT } from "../exit.ts";
import { withExamples } from "../options.ts";
import { print, printForPaper, say, warn } from "../output.ts";
import { prepareRun, type RunFlags, sayShortfall, withRunFlags } from "../run-to-end.ts";
import { requestOf, type TheoryFlags, withTheoryFlags } from "../theory-flags.ts";

export function addTheory(program: Command): void {
  const command = program
    .command("theory")
    .description("measure the paper's quantities: prices, the δ-path, and where regret arises")
    .action(theory);
  withExamples(
    withRunFlags(withTheoryFlags(command)),
    "theory study.yaml --no-paths",
    "theory study.yaml --radius 0.05 --format json",
  );
}

async function theory(file: string, flags: RunFlags & TheoryFlags): Promise<void> {
  const written = readStudy(file, flags.set, warn);
  if (written.nodeLimit)
    say("The theory is about the LP relaxation, so it is measured against that.");
  const asked = theoryOf(written, requestOf(flags));
  const work = prepareRun(asked, file, flags);
  const store = Store.open(flags.db);
  try {
    const summary = await work(store);
    if (!summary) {
      process.exitCode = EXIT.interrupted;
      return;
    }
    const { study, computed, crashes } = summary;
    const { axes, confidence } = study;
    const { results, failures } = await theoryIn(study, store);
    if (flags.format === "table") {
      process.stdout.write(results.map((cell) => theoryText(cell, confidence)).join("\n"));
    } else if (flags.format === "markdown" || flags.format === "latex") {
      printForPaper(flags.format, (round) => theoryTables(axes, results, round));
    } else {
      print(flags.format, {
        json: () => ({ study: written.name, computed, confidence, results, failures }),
        csv: () => theoryGrid(axes, results),
      });
    }
    const rows = results.flatMap(({ params, policies }) =>
      policies.map((row) => ({ params, ...row })),
    );
    for (const caveat of caveats(rows, study.name, flags.db)) say(caveat);
    for (const { params, message } of failures) {
      say(`error: the population problem of the cell ${describeCell(params)}: ${message}`);
    }
    sayShortfall(asked, summary);
    if (!isWhole(rows) || failures.length + crashes.length > 0) process.exitCode = EXIT.failed;
  } finally {
    store.close();
  }
}
