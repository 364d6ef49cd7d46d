import { FEWEST_HORIZONS } from "@regretlab/stats";
import { replicationsOf, type Store } from "@regretlab/store";
import type { Results, Study } from "@regretlab/study";
import { splitIntoSeries } from "@regretlab/study";
import { contestFrom, type PairedComparison } from "../compare/compare.ts";
import { type InCell, inCell, joined } from "../compare/policies.ts";
import { type EstimateRow, estimatePolicy } from "../estimates/estimates.ts";
import { type Reader, type Regrets, regretsOf } from "../estimates/regrets.ts";
import { analyseGrowth, type Growth } from "../growth/growth.ts";

export interface Survey {
  readonly rows: readonly EstimateRow[];
  /** Each policy against the study's first, which was chosen before the data were seen. */
  readonly contest?: PairedComparison;
  readonly growth?: Growth;
}

/** A cell of no more results than this is held while it is analysed: 6 MB. */
const HELD = 1 << 18;

/** Reads each key once. In a study of many cells, the queries cost more than the statistics. */
function holding(store: Reader): Reader {
  const held = new Map<string, Results[]>();
  return {
    *results(key, last, skipped = 0) {
      const name = `${key} ${last} ${skipped}`;
      const all = held.get(name) ?? [...store.results(key, last, skipped)];
      held.set(name, all);
      yield* all;
    },
  };
}

/** What `results`, `compare` and `growth` give, from one walk over the cells. */
export async function surveyOf(study: Study, store: Store): Promise<Survey> {
  const [{ label: baseline }, rival] = study.cells[0].policies;
  const canGrow = splitIntoSeries(study, "n").series.some(
    ({ cells }) => cells.length >= FEWEST_HORIZONS,
  );
  const rows: EstimateRow[] = [];
  const contests: InCell[] = [];
  const regrets = new Map<string, Regrets>();
  for (const cell of study.cells) {
    const last = replicationsOf(study, cell, store);
    const reader = cell.policies.length * last <= HELD ? holding(store) : store;
    for (const policy of cell.policies) {
      rows.push({ params: cell.params, ...(await estimatePolicy(study, reader, policy, last)) });
      if (canGrow) regrets.set(`${policy.key} ${last}`, await regretsOf(reader, policy.key, last));
    }
    if (rival) contests.push(await inCell(study, reader, cell, last, baseline));
  }
  if (rows.every(({ replications }) => replications < 2)) return { rows };
  return {
    rows,
    contest: rival && contestFrom(study, joined(baseline, contests)),
    growth: canGrow
      ? await analyseGrowth(study, store, (key, last) => regrets.get(`${key} ${last}`))
      : undefined,
  };
}
