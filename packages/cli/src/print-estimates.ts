import { caveats, fullGrid, readableGrid } from "@regretlab/report";
import type { Estimates } from "./answers.ts";
import { type Format, print, say } from "./output.ts";

export function printEstimates(
  estimates: Estimates,
  { format, db }: { format: Format; db: string },
  computed: number,
  gridOf = readableGrid,
): void {
  const { name, confidence, rows } = estimates;
  print(format, {
    json: () => ({ study: name, computed, confidence, results: rows }),
    csv: () => fullGrid(estimates, rows),
    table: (round) => gridOf(estimates, rows, round),
  });
  for (const caveat of caveats(rows, name, db)) say(caveat);
}
