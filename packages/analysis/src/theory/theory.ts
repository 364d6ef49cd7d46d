import type { CellTheory, ResultRow, Theory } from "@regretlab/api";
import type { Coroutine } from "@regretlab/base";
import {
  checkAssumptions,
  computeHorizon,
  drawParameters,
  hasPlugin,
  isFailure,
  pluginsIn,
  quadratureCount,
  radiusOf,
} from "@regretlab/simulation";
import type { ResultReader } from "@regretlab/store";
import { type Cell, modelOf } from "@regretlab/study";
import { estimatePolicy } from "../estimates/estimates.ts";
import { toResultRow } from "../estimates/result-row.ts";
import { combineFluidSolutions } from "./fluid-solution.ts";
import { summarisePaths } from "./paths.ts";

/** Folds what a run of the theory has stored, and checks each model against the assumptions. */
export function* analyseTheory(
  reader: ResultReader,
  cells = reader.study.cells,
): Coroutine<Theory> {
  const results: CellTheory[] = [];
  const failures: Theory["failures"][number][] = [];
  for (const cell of cells) {
    let found: CellTheory | string;
    try {
      found = yield* analyseCell(reader, cell);
    } catch (error) {
      if (!isFailure(error)) throw error;
      found = error.message;
    }
    if (typeof found === "string") failures.push({ params: cell.params, message: found });
    else results.push(found);
  }
  return { results, failures };
}

/** Each policy's estimates, as `results` would give them. */
export function theoryRows({ results }: Theory): ResultRow[] {
  return results.flatMap(({ params, policies }) => policies.map((row) => ({ params, ...row })));
}

/** A string says why the cell's fluid LP has no solution. */
function* analyseCell(reader: ResultReader, cell: Cell): Coroutine<CellTheory | string> {
  const { study } = reader;
  const { params } = cell;
  const model = drawParameters(modelOf(study, cell), study.seed, 1);
  const { capacity } = model;
  const solved = combineFluidSolutions(
    model,
    reader.readFluid(cell, quadratureCount(capacity.length)),
  );
  if (typeof solved === "string") return solved;
  const { solution, checkpointDeltas: deltas } = solved;
  const { n } = computeHorizon(model);
  const [mean, error] = [solution.price, solution.priceError].map((list) =>
    Float64Array.from(list),
  );
  // The checks draw from the model, and a report runs no plug-in.
  const findings = pluginsIn(model, []).every(hasPlugin)
    ? checkAssumptions(model, { mean, error, isUnique: solution.isUnique })
    : [];
  const reference = { n, price: solution.price, deltas, confidence: study.confidence };
  const policies: CellTheory["policies"][number][] = [];
  for (const policy of cell.policies) {
    const { params: _, ...row } = toResultRow(yield* estimatePolicy(reader, cell, policy));
    policies.push({ ...row, ...summarisePaths(reader.read(cell, policy), reference) });
  }
  return {
    params,
    capacity,
    ...solution,
    radius: radiusOf(study.theory ?? {}, capacity, n),
    assumptions: { hold: findings.length > 0 && findings.every(({ holds }) => holds), findings },
    policies,
  };
}
