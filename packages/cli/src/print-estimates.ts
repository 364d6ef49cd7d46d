import { caveats, estimatesOf, fullGrid, type Row, readableGrid } from "@regretlab/report";
import type { Store } from "@regretlab/store";
import type { Study } from "@regretlab/study";
import { type Format, print, say } from "./output.ts";

export function printEstimates(
  study: Study,
  store: Store,
  format: Format,
  computed: number,
): Row[] {
  const results = estimatesOf(study, store);
  print(format, {
    json: () => ({ study: study.name, computed, confidence: study.confidence, results }),
    csv: () => fullGrid(study, results),
    table: () => readableGrid(study, results),
  });
  for (const caveat of caveats(results)) say(caveat);
  return results;
}
