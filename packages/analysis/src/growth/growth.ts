import { grouped, InputError, listed, quote } from "@regretlab/base";
import {
  type Conclusion,
  concludeGrowth,
  type Estimate,
  FEWEST_HORIZONS,
  fitGrowth,
  type GrowthFit,
  type RegretAtHorizon,
} from "@regretlab/stats";
import { replicationsOf, type Store } from "@regretlab/store";
import { type Cell, type Series, type Study, splitIntoSeries } from "@regretlab/study";
import type { CoverageWarning } from "../estimates/coverage-warning.ts";
import { type Regrets, regretsOf, warningOn } from "../estimates/regrets.ts";
import { notesOn, verdictOn } from "./verdict.ts";

export interface HorizonRow {
  readonly n: number;
  readonly replications: number;
  readonly failed: number;
  readonly missing: number;
  readonly regret: Estimate;
  readonly warning: CoverageWarning | null;
}

/** One policy at one setting of the other axes, as the JSON output has it. */
export interface GrowthRow extends GrowthFit {
  readonly params: Cell["params"];
  readonly policy: string;
  readonly horizons: readonly HorizonRow[];
  readonly conclusion: Conclusion;
  /** The conclusion in words. */
  readonly verdict: string;
  readonly notes: readonly string[];
}

/** The JSON output of `growth`. */
export interface Growth {
  readonly study: string;
  readonly confidence: number;
  /** The axes that move with n. */
  readonly zipped: readonly string[];
  readonly results: readonly GrowthRow[];
  readonly notes: readonly string[];
}

/** `known` gives the regrets that have been read already. */
export async function analyseGrowth(
  study: Study,
  store: Store,
  known?: (key: string, last: number) => Regrets | undefined,
): Promise<Growth> {
  const { confidence } = study;
  const { zipped, series } = splitIntoSeries(study, "n");
  checkEnough(study, series);
  const results: GrowthRow[] = [];
  for (const { params, cells: unsorted } of series) {
    const cells = unsorted.toSorted((a, b) => a.params.n - b.params.n);
    const lasts = cells.map((cell) => replicationsOf(study, cell, store));
    for (const [at, { label: policy }] of cells[0].policies.entries()) {
      const read: (Regrets & { n: number })[] = [];
      for (const [k, { params, policies }] of cells.entries()) {
        const { key } = policies[at];
        const regrets = known?.(key, lasts[k]) ?? (await regretsOf(store, key, lasts[k]));
        read.push({ n: params.n, ...regrets });
      }
      results.push({ params, policy, ...fitted(study, read) });
    }
  }
  const notes = [
    zipped.length > 0 &&
      `${listed(["n", ...zipped])} move together, so this is the growth along their joint path.`,
    study.nodeLimit !== undefined &&
      'Regret is against a bound on the integer optimum, so any growth of "gap" is in the fits.',
    "A form that is not rejected is not proved, a rejected one may lack only a term of lower order, " +
      "and none says what lies beyond these horizons.",
  ].filter((note) => note !== false);
  return { study: study.name, confidence, zipped, results, notes };
}

function fitted(
  study: Study,
  read: readonly (Regrets & { n: number })[],
): Omit<GrowthRow, "params" | "policy"> {
  const { confidence } = study;
  const horizons = read.map(({ n, values, failed, missing, rounding }): HorizonRow => {
    const regret = values.estimate(confidence);
    const warning = warningOn(study, values, rounding);
    return { n, replications: values.count, failed, missing, regret, warning };
  });
  const usable = horizons.flatMap(({ n, replications: count, regret }, at): RegretAtHorizon[] => {
    const { mean, se } = regret;
    return mean === null || se === null
      ? []
      : [{ n, mean, se, count, rounding: read[at].rounding }];
  });
  const { exponent, fits, powerLaw } = fitGrowth(usable, confidence);
  const fit = { exponent, fits, powerLaw };
  const conclusion = concludeGrowth(fit, usable);
  const verdict = verdictOn(fit, conclusion, usable.length);
  return { ...fit, horizons, conclusion, verdict, notes: notesOn(horizons, usable) };
}

/** Refuses a study that could give no fit even when it is done. */
function checkEnough({ name, cells, replications }: Study, series: readonly Series[]): void {
  const needs = `growth needs at least ${FEWEST_HORIZONS} horizons (values of n)`;
  const all = [...new Set(cells.map(({ params }) => params.n))].sort((a, b) => a - b);
  if (all.length < FEWEST_HORIZONS) {
    const more = [...all];
    while (more.length <= FEWEST_HORIZONS) more.push(2 * more[more.length - 1]);
    throw new InputError(
      `${needs}, but ${quote(name)} has only n = ${listed(all.map(grouped))}. ` +
        `Run it with more, as with --set n=${more.join(",")}`,
    );
  }
  if (series.every((one) => one.cells.length < FEWEST_HORIZONS)) {
    throw new InputError(
      `${needs} at one setting of the other axes, ` +
        `but "zip", "exclude" or a design leaves ${quote(name)} fewer at each`,
    );
  }
  if (replications < 2) {
    throw new InputError(
      `growth weighs each horizon by its standard error, but ${quote(name)} has one replication. ` +
        "Run it with more, as with --set replications=100",
    );
  }
}
