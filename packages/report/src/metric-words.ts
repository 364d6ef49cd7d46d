// How figures, findings and pages speak of the metric that they are about.

import type { EstimateRow } from "@regretlab/analysis";
import { conclusionLabel } from "@regretlab/analysis";
import type { Estimate, GrowthRow } from "@regretlab/api";
import { findFormula, type Study } from "@regretlab/study";
import { max, sum } from "d3-array";

const MEANINGS = new Map([
  ["reward", "what a policy earns"],
  ["offline", "the offline optimum"],
  ["fluid", "the value of the fluid LP"],
  ["accepted", "the number of orders accepted"],
  ["leftover", "the share of its capacity that a resource has left, averaged over the resources"],
  ["stockout", "the number of the first order that was wanted and did not fit, or else n + 1"],
  ["ties", "the number of orders that the tie rule decided"],
  ["solves", "the number of LPs that the policy's rule asks for"],
  ["violation", "the Euclidean norm of what was used beyond the capacity"],
  ["seconds", "the time spent in the policy, which differs from run to run"],
]);

/** A plug-in's metric has no meaning that we know of. */
export function defineMetric(study: Study, metric: string): string | undefined {
  const meaning = findFormula(study, metric) ?? MEANINGS.get(metric);
  return meaning && `The metric ${metric} is ${meaning}.`;
}

/** For the start of a title. Other names keep their case, since they are typed in commands. */
export function titleOf(metric: string): string {
  return metric === "regret" ? "Regret" : metric;
}

/** The estimate that a growth law was fitted to. */
export function fittedValue(horizon: GrowthRow["horizons"][number], metric: string): Estimate {
  return metric === "regret" ? horizon.regret : (horizon.metrics?.[metric] as Estimate);
}

export function hasNegativeMean({ horizons, conclusion }: GrowthRow, metric: string): boolean {
  // Without any regret, a mean is below 0 only by rounding.
  if (conclusion.outcome === "no regret") return false;
  return horizons.some((one) => Number(fittedValue(one, metric).mean) < 0);
}

/** Where the means are negative, the conclusion and the exponent are of their magnitude. */
export function isOfMagnitude({ horizons, exponent }: GrowthRow, metric: string): boolean {
  const means = horizons.map((one) => fittedValue(one, metric).mean);
  // Only means of one sign, but for rounding, have an exponent.
  return sum(means) < 0 && (exponent.mean !== null || Number(max(means, Number)) <= 0);
}

export function growthLabel(row: GrowthRow, metric: string): string {
  const label = conclusionLabel(row.conclusion, metric);
  const isOpen = ["too few", "too short", "no regret"].includes(row.conclusion.outcome);
  return isOfMagnitude(row, metric) && !isOpen ? `${label}, in magnitude` : label;
}

/** The results of a row that lack the metric, for either cause. */
export function countNoValue(leftOut: EstimateRow["leftOut"], metric: string): number {
  const { notRecorded = 0, noValue = 0 } = leftOut?.[metric] ?? {};
  return notRecorded + noValue;
}
