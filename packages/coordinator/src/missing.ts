import type { Span, Store } from "@regretlab/store";
import type { Cell, CellPolicy, Study } from "@regretlab/study";

/** Replications that the same policies of a cell lack. */
export interface Gap extends Span {
  readonly policies: readonly CellPolicy[];
}

export function resultsIn(gaps: readonly Gap[]): number {
  return gaps.reduce((sum, { first, end, policies }) => sum + (end - first) * policies.length, 0);
}

/** What the store lacks, cell by cell. A key that several cells share goes to the first. */
export function findMissing(study: Study, store: Store | undefined): Map<Cell, Gap[]> {
  const seen = new Set<string>();
  const all = [{ first: 1, end: study.replications + 1 }];
  return new Map(
    study.cells.map((cell) => {
      const spans = cell.policies.map(({ key }) => {
        if (seen.has(key)) return [];
        seen.add(key);
        return store?.missing(key, study.replications) ?? all;
      });
      return [cell, combine(cell.policies, spans)];
    }),
  );
}

/** Cuts at every end of a span, so that policies share a draw wherever they both lack it. */
function combine(policies: readonly CellPolicy[], spans: readonly Span[][]): Gap[] {
  const ends = spans.flat().flatMap(({ first, end }) => [first, end]);
  const cuts = [...new Set(ends)].sort((a, b) => a - b);
  return cuts.slice(1).flatMap((end, at) => {
    const first = cuts[at];
    const lacking = policies.filter((_, own) =>
      spans[own].some((span) => span.first <= first && first < span.end),
    );
    return lacking.length > 0 ? [{ first, end, policies: lacking }] : [];
  });
}

/** The most replications, up to `last`, that all these cells have without a hole. */
export function completeIn(cells: readonly Cell[], last: number, store: Store): number {
  let complete = last;
  for (const { key } of cells.flatMap(({ policies }) => policies)) {
    const [gap] = store.missing(key, complete);
    if (gap) complete = gap.first - 1;
  }
  return complete;
}
