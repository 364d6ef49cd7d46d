import { analyseStudy, estimateStudy, listResults } from "@regretlab/analysis";
import { InputError, quote, runSync } from "@regretlab/base";
import { exportCsv, fullEstimates, replayText, toCsv } from "@regretlab/report";
import { composeReport, type Report, renderReport } from "@regretlab/report/html";
import type { Store } from "@regretlab/store";
import { findRunNamed } from "@regretlab/store";
import { openReader, type Selection, tabulateWorst } from "./cell.ts";
import { failuresCsv } from "./failures.ts";
import { type ReplayTarget, replayTarget } from "./replay.ts";

export type DownloadRequest =
  | ({ readonly what: "replay" } & ReplayTarget)
  | ({ readonly what: "table"; readonly id: string } & Selection)
  | ({ readonly what: "worst" } & Required<Selection>)
  | ({ readonly what: "report" | "results" | "estimates" | "failures" } & Selection);

/** Produces a file in pieces. Any refusal is thrown before the first piece. */
export async function produceDownload(
  wanted: DownloadRequest,
  store: Store,
  plugins: readonly string[],
): Promise<Iterable<string>> {
  const reader = openReader(wanted, store);
  const { study, metric } = reader;
  const compose = (): Report =>
    composeReport(analyseStudy(findRunNamed(study.name, store), store, { metric }));
  switch (wanted.what) {
    case "results":
      return exportCsv(study, listResults(reader));
    case "failures":
      return failuresCsv(reader);
    case "estimates":
      return [toCsv(fullEstimates({ ...study, metric }, runSync(estimateStudy(reader))))];
    case "worst":
      return [toCsv(tabulateWorst(reader))];
    case "replay":
      // The page from which it is asked for has the warnings.
      return replayText(await replayTarget(wanted, store, plugins, () => undefined), "csv");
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
