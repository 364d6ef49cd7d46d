import {
  caveats,
  isWhole,
  theoryGrid,
  theoryIn,
  theoryTables,
  theoryText,
} from "@regretlab/report";
import { describeCell, theoryOf } from "@regretlab/study";
import type { Command } from "commander";
import { withExamples } from "../examples.ts";
import { print, printForPaper, say } from "../output.ts";
import { type RunFlags, runToEnd, withRunFlags } from "../run-to-end.ts";
import { readSource } from "../source.ts";
import { requestOf, type TheoryFlags, withTheoryFlags } from "../theory-flags.ts";

export function define(command: Command): void {
  command.action(theory);
  withExamples(
    withRunFlags(withTheoryFlags(command)),
    "theory study.yaml --no-paths",
    "theory study.yaml --radius 0.05 --format json",
  );
}

async function theory(file: string, flags: RunFlags & TheoryFlags): Promise<void> {
  const { study: written, source } = await readSource(file, flags.set);
  if (written.nodeLimit)
    say("The theory is about the LP relaxation, so it is measured against that.");
  const asked = theoryOf(written, requestOf(flags));
  await runToEnd(asked, { ...source, file }, flags, async ({ study, computed }, store) => {
    const { axes, confidence } = study;
    const { results, failures } = await theoryIn(study, store);
    if (flags.format === "table") {
      process.stdout.write(results.map((cell) => theoryText(cell, confidence)).join("\n"));
    } else if (flags.format === "markdown" || flags.format === "latex") {
      printForPaper(flags.format, (round) => theoryTables(axes, results, round));
    } else {
      print(flags.format, {
        json: () => ({ study: study.name, computed, confidence, results, failures }),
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
    return isWhole(rows) && failures.length === 0;
  });
}
