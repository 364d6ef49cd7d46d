import { isFailure } from "../failure.ts";
import { FormulaFailure } from "./formula-failure.ts";
import type { Model } from "./model.ts";
import { drawParameters } from "./parameters.ts";
import { drawProbe } from "./quasi-monte-carlo.ts";

const INSTANCES = 8;
const ORDERS = 2000;

/**
 * Finds a fault that is the study's, and not bad luck: an index outside a vector or a matrix, or a
 * formula that fails in each of the first instances. Any other fails only its own replications.
 */
export function findInstanceFault(rule: Model, seed: number): FormulaFailure | undefined {
  for (let replication = 1; ; replication++) {
    let model: Model | undefined;
    try {
      model = drawParameters(rule, seed, replication);
      if ("let" in model.orders)
        for (const path of ["orders", "sample"] as const) drawProbe(model, path, ORDERS);
      return undefined;
    } catch (error) {
      if (!isFailure(error)) throw error;
      if (!(error instanceof FormulaFailure) || (model && !error.isOfShape)) return undefined;
      if (error.isOfShape || replication === INSTANCES) return error;
    }
  }
}
