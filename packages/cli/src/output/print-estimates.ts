import type { Estimates } from "@regretlab/analysis";
import { toStudyResults } from "@regretlab/analysis";
import { caveats, fullEstimates, readableEstimates } from "@regretlab/report";
import { type Format, print, say } from "./output.ts";

export function printEstimates(
  estimates: Estimates,
  { format, db }: { format: Format; db: string },
  computed: number,
  tabulate = readableEstimates,
): void {
  const { name, rows, metric } = estimates;
  print(format, {
    json: () => toStudyResults(estimates, computed),
    csv: () => fullEstimates(estimates, rows),
    table: (round) => tabulate(estimates, rows, round),
  });
  for (const caveat of caveats(rows, name, db, metric)) say(caveat);
}
