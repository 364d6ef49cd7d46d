import type { Estimates } from "@regretlab/coordinator";
import { caveats, fullEstimates, readableEstimates } from "@regretlab/report";
import { type Format, print, say } from "./output.ts";

export function printEstimates(
  estimates: Estimates,
  { format, db }: { format: Format; db: string },
  computed: number,
  gridOf = readableEstimates,
): void {
  const { name, confidence, rows } = estimates;
  print(format, {
    json: () => ({ study: name, computed, confidence, results: rows }),
    csv: () => fullEstimates(estimates, rows),
    table: (round) => gridOf(estimates, rows, round),
  });
  for (const caveat of caveats(rows, name, db)) say(caveat);
}
