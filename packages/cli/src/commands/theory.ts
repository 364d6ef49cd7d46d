import { analyseTheory, isWhole, theoryRows } from "@regretlab/analysis";
import { runSync } from "@regretlab/base";
import { caveats, fullTheory, readableTheory, theoryText } from "@regretlab/report";
import { deriveTheory, describeCell } from "@regretlab/study";
import type { Command } from "commander";
import { withExamples } from "../flags/examples.ts";
import { requestOf, type TheoryFlags, withTheoryFlags } from "../flags/theory-flags.ts";
import { print, printForPaper, say } from "../output/output.ts";
import { readSource } from "../read-source.ts";
import { type RunFlags, runToEnd, withRunFlags } from "../run-to-end.ts";

export function define(command: Command): void {
  command.action(theory);
  withExamples(
    withRunFlags(withTheoryFlags(command)),
    "theory study.yaml --no-paths",
    "theory study.yaml --radius 0.05 --format json",
  );
}

async function theory(file: string, flags: RunFlags & TheoryFlags): Promise<void> {
  const request = requestOf(flags);
  const { study: written, source } = await readSource(file, flags.set, { theory: request });
  if (written.nodeLimit)
    say("The theory is about the LP relaxation, so it is measured against that.");
  const asked = deriveTheory(written, request);
  await runToEnd(asked, { ...source, file }, flags, ({ study, computed }, reader) => {
    const { axes, confidence } = study;
    const found = runSync(analyseTheory(reader));
    const { results, failures } = found;
    if (flags.format === "table") {
      process.stdout.write(results.map((cell) => theoryText(cell, confidence)).join("\n"));
    } else if (flags.format === "markdown" || flags.format === "latex") {
      printForPaper(flags.format, (round) => readableTheory(axes, results, round));
    } else {
      print(flags.format, {
        json: () => ({ study: study.name, computed, confidence, results, failures }),
        csv: () => fullTheory(axes, results),
      });
    }
    const rows = theoryRows(found);
    for (const caveat of caveats(rows, study.name, flags.db)) say(caveat);
    for (const { params, message } of failures) {
      say(`error: the fluid LP of the cell ${describeCell(params)}: ${message}`);
    }
    return isWhole(rows) && failures.length === 0;
  });
}
