import { cloudsFor } from "@regretlab/simulation";
import type { Span, Store } from "@regretlab/store";
import type { Cell, CellPolicy, Study } from "@regretlab/study";

/** Replications that the same keys of a cell lack. The population problem's key has no policy. */
export interface Gap extends Span {
  readonly keys: readonly string[];
  readonly policies: readonly CellPolicy[];
}

export function resultsIn(gaps: readonly Gap[]): number {
  return gaps.reduce((sum, { first, end, keys }) => sum + (end - first) * keys.length, 0);
}

/**
 * What the store lacks, cell by cell, in groups that never share a batch: a plug-in's policy has
 * its own, so that it cannot take others down with it. A key that cells share goes to the first.
 */
export function findMissing(study: Study, store: Store | undefined): Map<Cell, Gap[][]> {
  const seen = new Set<string>();
  const lacking = (key: string, last: number): Span[] => {
    if (seen.has(key)) return [];
    seen.add(key);
    return store?.missing(key, last) ?? [{ first: 1, end: last + 1 }];
  };
  const groupsOf = ({ policies, problem, capacity }: Cell): Gap[][] => {
    const own = policies.filter(({ plugin }) => plugin).map((policy) => [policy]);
    const groups = [policies.filter(({ plugin }) => !plugin), ...own].map((group) =>
      combine(
        group,
        group.map(({ key }) => lacking(key, study.replications)),
      ),
    );
    if (!problem) return groups;
    const clouds = lacking(problem, cloudsFor(capacity.length));
    return [clouds.map((span) => ({ ...span, keys: [problem], policies: [] })), ...groups];
  };
  return new Map(
    study.cells.map((cell) => [cell, groupsOf(cell).filter((gaps) => gaps.length > 0)]),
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
    const keys = lacking.map(({ key }) => key);
    return keys.length > 0 ? [{ first, end, keys, policies: lacking }] : [];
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
