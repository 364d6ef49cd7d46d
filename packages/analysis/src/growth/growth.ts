import type { Growth, GrowthRow } from "@regretlab/api";
import { type Coroutine, grouped, InputError, listed, quote } from "@regretlab/base";
import { concludeGrowth, FEWEST_HORIZONS, fitGrowth, type RegretAtHorizon } from "@regretlab/stats";
import type { ResultReader, Summary } from "@regretlab/store";
import { type Series, type Study, splitIntoSeries } from "@regretlab/study";
import { checkCoverage } from "../estimates/coverage-warning.ts";
import { describeGrowth, listCaveats } from "./verdict.ts";

/** Fits each form of growth to each policy's mean regrets, at each setting of the other axes. */
export function* analyseGrowth(reader: ResultReader): Coroutine<Growth> {
  const { study } = reader;
  const { confidence } = study;
  const { zipped, series } = splitIntoSeries(study, "n");
  checkEnough(study, series);
  const results: GrowthRow[] = [];
  for (const { params, cells: unsorted } of series) {
    const cells = unsorted.toSorted((a, b) => a.params.n - b.params.n);
    for (const [at, { label: policy }] of cells[0].policies.entries()) {
      const summaries = new Map<number, Summary>();
      for (const cell of cells)
        summaries.set(cell.params.n, yield* reader.summarise(cell, cell.policies[at]));
      results.push({ params, policy, ...fitSeries(study, summaries) });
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

/** The summaries are by rising horizon. */
function fitSeries(
  study: Study,
  summaries: ReadonlyMap<number, Summary>,
): Omit<GrowthRow, "params" | "policy"> {
  const { confidence } = study;
  const usable: RegretAtHorizon[] = [];
  const horizons = [...summaries].map(([n, { regret: values, failed, missing, rounding }]) => {
    const regret = values.estimate(confidence);
    const { mean, se } = regret;
    if (mean !== null && se !== null) usable.push({ n, mean, se, count: values.count, rounding });
    const warning = checkCoverage(study, values, rounding);
    return { n, replications: values.count, failed, missing, regret, warning };
  });
  const { exponent, fits, powerLaw } = fitGrowth(usable, confidence);
  const fit = { exponent, fits, powerLaw };
  const conclusion = concludeGrowth(fit, usable);
  const verdict = describeGrowth(fit, conclusion, usable.length);
  return { ...fit, horizons, conclusion, verdict, notes: listCaveats(horizons, usable) };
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
