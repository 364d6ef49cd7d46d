import {
  type CompareRequest,
  comparisonOf,
  fullComparison,
  readableComparison,
} from "@regretlab/report";
import type { Command } from "commander";
import { withExamples } from "../examples.ts";
import { inquire, subjectOf } from "../inquire.ts";
import { dbOption, formatOption, nameArgument } from "../options.ts";
import { type Format, print, say } from "../output.ts";
import { withRedisOptions } from "../redis.ts";
import { withStudy } from "../stored.ts";

export function define(command: Command): void {
  command
    .addArgument(nameArgument())
    .option(
      "--baseline <policy>",
      "the policy to compare with; with --axis, a value of the axis (default: its first)",
    )
    .option("--axis <name>", "compare each policy with itself along this axis of the grid")
    .addOption(dbOption())
    .addOption(formatOption())
    .action(compare);
  withExamples(
    withRedisOptions(command),
    "compare seasonal --baseline ahdla",
    "compare seasonal --axis swing --baseline 0",
  );
}

async function compare(
  name: string,
  { db, format, baseline, axis }: CompareRequest & { db: string; format: Format },
  command: Command,
): Promise<void> {
  const request = { baseline, axis };
  const comparison = await inquire(command, {
    question: async () => ({ kind: "compare", ...(await subjectOf(name)), ...request }),
    locally: () => withStudy(name, db, (study, store) => comparisonOf(study, store, request)),
  });
  print(format, {
    json: () => comparison,
    csv: () => fullComparison(comparison),
    table: (round) => readableComparison(comparison, round),
  });
  for (const note of comparison.notes) say(note);
}
