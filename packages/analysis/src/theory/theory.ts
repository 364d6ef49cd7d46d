import {
  checkAssumptions,
  computeHorizon,
  type Finding,
  hasPlugin,
  isFailure,
  pluginsIn,
  radiusOf,
} from "@regretlab/simulation";
import { replicationsOf, type Store } from "@regretlab/store";
import { type Cell, modelOf, type Study } from "@regretlab/study";
import { type EstimateRow, estimatePolicy } from "../estimates/estimates.ts";
import { type FluidSolution, readFluidSolution } from "./fluid-solution.ts";
import { type Paths, summarisePaths } from "./paths.ts";

/** The paper's quantities in one cell, as the JSON output has them. */
export interface CellTheory extends FluidSolution {
  readonly params: Cell["params"];
  readonly capacity: readonly number[];
  /** Of the ball around the δ-path. */
  readonly radius: number;
  readonly assumptions: { readonly hold: boolean; readonly findings: readonly Finding[] };
  readonly policies: readonly (Omit<EstimateRow, "params"> & Paths)[];
}

export interface Theory {
  readonly results: readonly CellTheory[];
  /** The cells whose population problem has no solution. */
  readonly failures: readonly { params: Cell["params"]; message: string }[];
}

/** Folds what a study of the theory has stored, and checks each model against the assumptions. */
export async function analyseTheory(study: Study, store: Store): Promise<Theory> {
  const results: CellTheory[] = [];
  const failures: Theory["failures"][number][] = [];
  for (const cell of study.cells) {
    const found = await cellTheory(study, cell, store).catch((error: unknown) => {
      if (isFailure(error)) return error.message;
      throw error;
    });
    if (typeof found === "string") failures.push({ params: cell.params, message: found });
    else results.push(found);
  }
  return { results, failures };
}

async function cellTheory(study: Study, cell: Cell, store: Store): Promise<CellTheory | string> {
  const { params, capacity } = cell;
  const model = modelOf(study, cell);
  const solved = readFluidSolution(model, String(cell.problem), store);
  if (typeof solved === "string") return solved;
  const { problem, checkpointDeltas: deltas } = solved;
  const { n } = computeHorizon(model);
  const [mean, error] = [problem.price, problem.priceError].map((list) => Float64Array.from(list));
  // The checks draw from the model, and a report runs no plug-in.
  const findings = pluginsIn(model, []).every(hasPlugin)
    ? checkAssumptions(model, { mean, error, isUnique: problem.isUnique })
    : [];
  const reference = { n, price: problem.price, deltas, confidence: study.confidence };
  const policies: CellTheory["policies"][number][] = [];
  const last = replicationsOf(study, cell, store);
  for (const policy of cell.policies) {
    const paths = summarisePaths(store.results(policy.key, last), reference);
    policies.push({ ...(await estimatePolicy(study, store, policy, last)), ...paths });
  }
  return {
    params,
    capacity,
    ...problem,
    radius: radiusOf(study.theory ?? {}, capacity, n),
    assumptions: { hold: findings.length > 0 && findings.every(({ holds }) => holds), findings },
    policies,
  };
}
