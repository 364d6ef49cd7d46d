import type { Growth, GrowthRow } from "@regretlab/api";
import { type Coroutine, grouped, InputError, listed, quote } from "@regretlab/base";
import { concludeGrowth, FEWEST_HORIZONS, fitGrowth, type RegretAtHorizon } from "@regretlab/stats";
import type { ResultReader, Summary } from "@regretlab/store";
import { type Series, type Study, splitIntoSeries } from "@regretlab/study";
import { checkCoverage } from "../estimates/coverage-warning.ts";
import { describeMetrics, nameMetric } from "../estimates/estimates.ts";
import { describeGrowth, listCaveats } from "./verdict.ts";

/** Fits each form of growth to each policy's means, at each setting of the other axes. */
export function* analyseGrowth(reader: ResultReader): Coroutine<Growth> {
  const { study, metric } = reader;
  const { confidence } = study;
  const { zipped, series } = splitIntoSeries(study, "n");
  checkEnough(study, series);
  const results: GrowthRow[] = [];
  for (const { params, cells: unsorted } of series) {
    const cells = unsorted.toSorted((a, b) => a.params.n - b.params.n);
    for (const [at, { label: policy }] of cells[0].policies.entries()) {
      const summaries = new Map<number, readonly Summary[]>();
      const metrics = [...new Set(["regret", metric])];
      for (const cell of cells)
        summaries.set(cell.params.n, yield* reader.summariseEach(cell, cell.policies[at], metrics));
      results.push({ params, policy, ...fitSeries(reader, summaries) });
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
  return { study: study.name, confidence, ...nameMetric(reader), zipped, results, notes };
}

/** Each rising horizon has a summary of the regret and, if that is another, one of the metric. */
function fitSeries(
  { study, metric }: ResultReader,
  summaries: ReadonlyMap<number, readonly Summary[]>,
): Omit<GrowthRow, "params" | "policy"> {
  const { confidence } = study;
  const usable: RegretAtHorizon[] = [];
  const horizons = [...summaries].map(([n, [regret, own = regret]]) => {
    const { values, failed, missing, rounding } = own;
    const { mean, se } = own.estimate(confidence);
    if (mean !== null && se !== null) usable.push({ n, mean, se, count: values.count, rounding });
    return {
      n,
      replications: values.count,
      failed,
      missing,
      regret: regret.estimate(confidence),
      ...(own !== regret && describeMetrics([own], confidence)),
      warning: checkCoverage(study, values, rounding, metric),
    };
  });
  const { exponent, fits, powerLaw } = fitGrowth(usable, confidence);
  const fit = { exponent, fits, powerLaw };
  const conclusion = concludeGrowth(fit, usable);
  const verdict = describeGrowth(fit, conclusion, usable, metric);
  return { ...fit, horizons, conclusion, verdict, notes: listCaveats(horizons, usable, metric) };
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
