import { grouped, runSync, spaceEvenly } from "@regretlab/base";
import type { ResultReader } from "@regretlab/store";
import { estimateStudy } from "../estimates/estimates.ts";
import { pilotNotes } from "../estimates/metric-notes.ts";
import { tieNotes } from "../estimates/tie-warning.ts";

/** A design has thousands of cells, and these few show what is common among them. */
const CHECKED_CELLS = 200;

/** The notes on ties and on failed pilots, which a design's effects do not show. */
export function listDesignNotes(reader: ResultReader): string[] {
  const { cells } = reader.study;
  const checked = spaceEvenly(cells, CHECKED_CELLS);
  const rows = runSync(estimateStudy(reader, checked));
  const start = `Of the design's ${grouped(cells.length)} cells, ${grouped(checked.length)} were checked.`;
  return [...tieNotes(rows), ...pilotNotes(rows)].map((note) => `${start} ${note}`);
}
