import { countCoefficients, whyTooLargeForHighs } from "@regretlab/lp";
import { createInstanceSampler, isFailure, type Model, pluginsIn } from "@regretlab/simulation";

/** A path with this n × m is drawn to estimate the share of consumptions that are 0. */
const PROBE_ENTRIES = 50_000;

/** Says why `solver: highs` cannot take the model's offline LP, if it cannot. */
export function whyHighsRefuses(model: Model, seed: number): string | undefined {
  const { n, capacity } = model;
  if (!whyTooLargeForHighs(n * (capacity.length + 1))) return undefined;
  return whyTooLargeForHighs(Math.round(n * estimateCoefficientsPerOrder(model, seed)));
}

/** If no path can be drawn here, only the reward counts. The solver checks the size again. */
function estimateCoefficientsPerOrder(model: Model, seed: number): number {
  if (pluginsIn(model, []).length > 0) return 1;
  const n = Math.min(model.n, Math.ceil(PROBE_ENTRIES / model.capacity.length));
  try {
    const { orders } = createInstanceSampler({ ...model, n }, seed)(1);
    return countCoefficients(orders) / orders.count;
  } catch (error) {
    if (isFailure(error)) return 1;
    throw error;
  }
}
