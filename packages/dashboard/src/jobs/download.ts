import { analyseStudy, estimateStudy, listResults } from "@regretlab/analysis";
import { InputError, quote, runSync } from "@regretlab/base";
import { exportCsv, fullEstimates, replayText, toCsv } from "@regretlab/report";
import { composeReport, type Report, renderReport } from "@regretlab/report/html";
import type { Store } from "@regretlab/store";
import { findRunNamed } from "@regretlab/store";
import { openReader, tabulateWorst } from "./cell.ts";
import { failuresCsv } from "./failures.ts";
import { type Place, replayAt } from "./replay.ts";

export type Wanted =
  | ({ readonly what: "replay" } & Place)
  | { readonly what: "table"; readonly name: string; readonly id: string }
  | { readonly what: "worst"; readonly name: string; readonly cell: string }
  | {
      readonly what: "report" | "results" | "estimates" | "failures";
      readonly name: string;
      readonly cell?: string;
    };

/** A file, in pieces. All that can be refused is refused before the first. */
export async function piecesOf(
  wanted: Wanted,
  store: Store,
  plugins: readonly string[],
): Promise<Iterable<string>> {
  const reader = openReader(wanted, store);
  const { study } = reader;
  const compose = (): Report => composeReport(analyseStudy(findRunNamed(study.name, store), store));
  switch (wanted.what) {
    case "results":
      return exportCsv(study, listResults(reader));
    case "failures":
      return failuresCsv(reader);
    case "estimates":
      return [toCsv(fullEstimates(study, runSync(estimateStudy(reader))))];
    case "worst":
      return [toCsv(tabulateWorst(reader))];
    case "replay":
      // The page from which it is asked for has the warnings.
      return replayText(await replayAt(wanted, store, plugins, () => undefined), "csv");
    case "report":
      return [renderReport(compose())];
    case "table": {
      const { sections } = compose();
      const table = sections.flatMap(({ tables }) => tables).find(({ id }) => id === wanted.id);
      if (table) return [toCsv(table.full())];
      throw new InputError(`the study has no table ${quote(wanted.id)}`);
    }
  }
}
