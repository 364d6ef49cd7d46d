import type { PolicyResults } from "@regretlab/analysis";
import type { Study } from "@regretlab/study";
import { toCsv, type Value } from "../tables/table.ts";
import { tunedHeader, tunedValues } from "../tables/tuned.ts";
import { listMeasures, listTuned, readMeasure } from "./columns.ts";

const PIECE_LENGTH = 1 << 16;

/** CSV in small pieces. What a replication lacks is empty. */
export function* exportCsv(study: Study, all: Iterable<PolicyResults>): Generator<string> {
  const [measures, options] = [listMeasures(study), [...listTuned(study).keys()]];
  const line = (values: Value[]): string => toCsv([values]).slice(0, -1);
  let piece = toCsv([
    [...study.axes, "policy", "replication", ...measures, ...tunedHeader(options)],
  ]);
  for (const results of all) {
    const start = line([...study.axes.map((name) => results.params[name]), results.policy]);
    const end = options.length > 0 ? line([null, ...tunedValues(options, results)]) : "";
    for (const block of results.blocks) {
      const columns = measures.map((name) => readMeasure(block, name));
      for (let at = 0; at < block.reward.length; at++) {
        let row = `${start},${block.first + at}`;
        for (const column of columns) row += Number.isNaN(column[at]) ? "," : `,${column[at]}`;
        piece += `${row}${end}\n`;
        if (piece.length < PIECE_LENGTH) continue;
        yield piece;
        piece = "";
      }
    }
  }
  yield piece;
}
