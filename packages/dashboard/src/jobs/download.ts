import { estimateStudy } from "@regretlab/analysis";
import { InputError, quote } from "@regretlab/base";
import { exportCsv, fullEstimates, replayText, toCsv } from "@regretlab/report";
import { gather, renderReport } from "@regretlab/report/html";
import type { Store } from "@regretlab/store";
import { studyOf, worstGrid } from "./cell.ts";
import { failuresCsv } from "./failures.ts";
import { runNamed } from "./overview.ts";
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
  const study = studyOf(wanted, store);
  switch (wanted.what) {
    case "results":
      return exportCsv(study, store);
    case "failures":
      return failuresCsv(study, store);
    case "estimates":
      return [toCsv(fullEstimates(study, await estimateStudy(study, store)))];
    case "worst":
      return [toCsv(worstGrid(study, store))];
    case "replay":
      // The page from which it is asked for has the warnings.
      return replayText(await replayAt(wanted, store, plugins, () => undefined), "csv");
    case "report":
      return [renderReport(await gather(runNamed(study.name, store), store), store)];
    case "table": {
      const { sections } = await gather(runNamed(study.name, store), store);
      const table = sections.flatMap(({ tables }) => tables).find(({ id }) => id === wanted.id);
      if (table) return [toCsv(table.full())];
      throw new InputError(`the study has no table ${quote(wanted.id)}`);
    }
  }
}
