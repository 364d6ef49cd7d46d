import type { Model, ModelData } from "highs";
import { powerOfTwo } from "./highs-model.ts";
import { afterTrap, highs, isTrap } from "./highs-runtime.ts";
import type { Column, Problem } from "./integer-problem.ts";
import type { Selection } from "./integer-selection.ts";
import { UnconfirmedError } from "./lp.ts";

/** Cores are small, so plain branching beats heuristics, strong branching and cuts below the root. */
const OPTIONS = {
  output_flag: false,
  presolve: "off",
  small_matrix_value: 1e-12,
  mip_feasibility_tolerance: 1e-9,
  mip_rel_gap: 0,
  mip_abs_gap: 0,
  mip_allow_restart: false,
  mip_detect_symmetry: false,
  mip_allow_cut_separation_at_nodes: false,
  mip_heuristic_run_feasibility_jump: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_pscost_minreliable: 0,
};

/** HiGHS's tolerances are absolute. Larger rewards make them finer. */
const MAGNIFY = 1024;

/**
 * Consumptions are rounded down to this many steps of their row's unit. Where sums differ by little
 * more than its tolerance, HiGHS can cut off the optimum and report a worse solution as proved.
 */
export const SAFE_GRID = 0x10_0000;

/** For a second try at a solution that fits. It is too fine to trust a bound. */
export const FINE_GRID = 0x1000_0000;

export interface Search {
  /** The best solution that HiGHS saw. It may overspend, since consumptions are rounded down. */
  readonly taken: Int32Array;
  /** No solution that differs from the start only in the core earns more. */
  readonly bound: number;
  readonly nodes: number;
}

/** Branch and bound over the `core` columns, with the others left as they are in `start`. */
export function searchCore(
  problem: Problem,
  core: readonly Column[],
  start: Selection,
  nodeLimit: number,
  grid: number,
): Search {
  const { constants } = highs();
  const { data, rewardUnit } = describe(problem, core, start, grid);
  return withModel((model) => {
    model.options.set({ mip_max_nodes: Math.min(Math.floor(nodeLimit), 0x7fffffff) });
    model.passModel({ ...data, integrality: core.map(() => constants.variableType.integer) });
    model.setSolution({ colValue: core.map(({ index }) => start.taken[index]) });
    const { modelStatus } = model.run();
    const { optimal, solutionLimit } = constants.modelStatus;
    if (modelStatus !== optimal && modelStatus !== solutionLimit) {
      throw new UnconfirmedError(`HiGHS ended with model status ${modelStatus}`);
    }
    const found = model.info.get("primal_solution_status") === constants.solutionStatus.feasible;
    const before = core.reduce((sum, { index, reward }) => sum + reward * start.taken[index], 0);
    return {
      taken: found ? readSolution(model, core, start) : start.taken.slice(),
      bound: start.value - before + rewardUnit * Number(model.info.get("mip_dual_bound")),
      nodes: Math.max(1, Number(model.info.get("mip_node_count"))),
    };
  });
}

/** The same problem without integrality, its solution rounded. */
export function roundCore(problem: Problem, core: readonly Column[], start: Selection): Int32Array {
  return withModel((model) => {
    model.options.set({ solver: "simplex", simplex_iteration_limit: 10_000 });
    model.passModel(describe(problem, core, start, SAFE_GRID).data);
    const solved = model.run().modelStatus === highs().constants.modelStatus.optimal;
    // This is only a first guess, so the search can do without it.
    return solved ? readSolution(model, core, start) : start.taken.slice();
  });
}

function withModel<T>(work: (model: Model) => T): T {
  const runtime = highs();
  try {
    const model = runtime.createModel();
    let trapped = false;
    try {
      model.options.set(OPTIONS);
      return work(model);
    } catch (error) {
      trapped = isTrap(error);
      throw error;
    } finally {
      if (!trapped) model.dispose();
    }
  } catch (error) {
    if (isTrap(error)) throw afterTrap(error);
    if (!(error instanceof runtime.errors.HighsError)) throw error;
    throw new UnconfirmedError(`HiGHS stopped: ${(error as Error).message}`);
  }
}

function readSolution(model: Model, core: readonly Column[], start: Selection): Int32Array {
  const { colValue } = model.getSolution();
  const taken = start.taken.slice();
  core.forEach(({ index, count }, j) => {
    taken[index] = Math.max(0, Math.min(count, Math.round(colValue[j])));
  });
  return taken;
}

/** The core as a model whose entries are near 1. Each change only admits more solutions. */
function describe(
  { consumption, limit }: Problem,
  core: readonly Column[],
  start: Selection,
  grid: number,
): { data: ModelData; rewardUnit: number } {
  const starts = [0];
  const indices: number[] = [];
  const values: number[] = [];
  const rowUpper = limit.map((amount, i) => {
    const uses = core.map(({ offset }) => consumption[offset + i]);
    const unit = unitOf(uses);
    let room = start.used.leftOf(amount, i);
    core.forEach(({ index }, j) => {
      room += uses[j] * start.taken[index];
      const steps = Math.floor((uses[j] / unit) * grid);
      if (steps === 0) return;
      indices.push(j);
      values.push(steps / grid);
    });
    starts.push(values.length);
    if (uses.every((use) => use === 0)) return Infinity;
    // Half a step keeps rounding in `room` from costing a whole one.
    return Math.floor((room / unit) * grid + 0.5) / grid;
  });
  const rewardUnit = unitOf(core.map(({ reward }) => reward)) / MAGNIFY;
  const shape = { numCols: core.length, numRows: limit.length };
  const data: ModelData = {
    ...shape,
    sense: highs().constants.objectiveSense.maximize,
    colCost: core.map(({ reward }) => reward / rewardUnit),
    colLower: new Float64Array(core.length),
    colUpper: core.map(({ count }) => count),
    rowLower: limit.map(() => -Infinity),
    rowUpper,
    matrix: { format: "csr", ...shape, starts, indices, values },
  };
  return { data, rewardUnit };
}

function unitOf(amounts: readonly number[]): number {
  return powerOfTwo(amounts.reduce((most, amount) => Math.max(most, Math.abs(amount)), 0));
}
