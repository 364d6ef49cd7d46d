// What a study's metrics need: which recorded ones they read, and how many fluid LPs.

import {
  FLUID_SAMPLES,
  hasRandomInstance,
  namesIn,
  parseFormula,
  quadratureCount,
  type Values,
} from "@regretlab/simulation";
import { type Cell, findScenario, type Study } from "./study.ts";

type WithMetrics = Pick<Study, "metrics" | "precision" | "tuning" | "axes" | "scenarios">;

/** Results have had these from the first release on, or they are stored apart from the results. */
const ALWAYS_KNOWN = ["regret", "reward", "offline", "incumbent", "fallbacks", "fluid"];

const MAXIMIZED = ["reward", "offline", "fluid", "incumbent", "accepted", "stockout"];

/** Whether more of the metric is better. */
export function isMaximized({ maximize = [] }: Pick<Study, "maximize">, metric: string): boolean {
  return MAXIMIZED.includes(metric) || maximize.includes(metric);
}

/** Multiplied by this, the best value is the least. */
export function signOfLoss(study: Pick<Study, "maximize">, metric: string): 1 | -1 {
  return isMaximized(study, metric) ? -1 : 1;
}

export function findFormula(
  { metrics }: Pick<Study, "metrics">,
  metric: string,
): string | undefined {
  return metrics?.find(({ name }) => name === metric)?.formula;
}

/** These metrics, and every name that their formulas read, however indirectly. */
export function traceNames(study: Pick<Study, "metrics">, metrics: readonly string[]): string[] {
  const names = new Set(metrics);
  for (const name of names) {
    const formula = findFormula(study, name);
    if (formula !== undefined) for (const read of namesIn(parseFormula(formula))) names.add(read);
  }
  return [...names];
}

/** The metrics without a formula that these metrics are, or are computed from. */
export function traceInputs(study: WithMetrics, metrics: readonly string[]): string[] {
  const { axes, scenarios = [] } = study;
  const isNumber = (name: string): boolean =>
    name === "m" ||
    axes.includes(name) ||
    scenarios.some((one) => Object.hasOwn(one.numbers, name));
  return traceNames(study, metrics).filter(
    // A metric that is asked for by name is the metric, even if an axis has that name too.
    (name) => (metrics.includes(name) || !isNumber(name)) && findFormula(study, name) === undefined,
  );
}

/** The inputs of all the metrics that a study asks for. */
export function traceAllInputs(study: WithMetrics): string[] {
  const { metrics = [], precision, tuning } = study;
  const asked = [...metrics.map(({ name }) => name), precision?.metric ?? [], tuning?.metric ?? []];
  return traceInputs(study, asked.flat());
}

/** Whether results that were stored before format 7 lack one of these inputs. */
export function needsRecord(inputs: readonly string[]): boolean {
  return inputs.some((name) => !ALWAYS_KNOWN.includes(name));
}

/** The numbers that a metric's formula may read in a cell. */
export function listNumbers(study: Pick<Study, "model" | "scenarios">, cell: Cell): Values {
  const all = { ...cell.params, ...findScenario(study, cell).numbers, m: cell.capacity.length };
  const isNumber = (entry: [string, unknown]): entry is [string, number] =>
    typeof entry[1] === "number";
  return new Map(Object.entries<unknown>(all).filter(isNumber));
}

/** How many quadrature samples a cell's fluid LP is solved over. Each random instance has one. */
export function countFluidSamples(study: Study, cell: Cell, replications: number): number {
  if (study.theory) return quadratureCount(cell.capacity.length);
  return hasRandomInstance(findScenario(study, cell).model) ? replications : FLUID_SAMPLES;
}
