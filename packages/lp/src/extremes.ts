// Optimisation-based bound tightening, with constraint generation.
import type { Model } from "highs";
import { powerOfTwo } from "./highs-model.ts";
import { afterTrap, highs, isTrap } from "./highs-runtime.ts";
import { UnconfirmedError } from "./lp.ts";

export interface Interval {
  low: number;
  high: number;
}

/** It bounds a·d, where a starts at `offset`. */
export interface Constraint extends Interval {
  readonly offset: number;
}

const OPTIONS = {
  output_flag: false,
  presolve: "off",
  solver: "simplex",
  // A new objective leaves the last basis feasible, which suits the primal simplex.
  simplex_strategy: 4,
  primal_feasibility_tolerance: 1e-10,
  dual_feasibility_tolerance: 1e-9,
  small_matrix_value: 1e-12,
};
const FIRST_ROWS = 1000;
/** In the scaled LP, a smaller step is rounding. */
const ZERO = 1e-9;

/** The least and the greatest of each dᵢ within `bounds` and the constraints, which d = 0 meets. */
export function extremesOf(
  matrix: Float64Array,
  constraints: readonly Constraint[],
  bounds: readonly Interval[],
): Interval[] {
  const box = bounds.map((bound) => ({ ...bound }));
  const free = [...box.keys()].filter((i) => box[i].low < box[i].high);
  let open = constraints.filter((constraint) => !tighten(box, free, matrix, constraint));
  const canCut = ({ offset, low, high }: Constraint): boolean => {
    let [least, most] = [0, 0];
    for (const i of free) {
      const entry = matrix[offset + i];
      if (entry === 0) continue;
      least += entry * (entry > 0 ? box[i].low : box[i].high);
      most += entry * (entry > 0 ? box[i].high : box[i].low);
    }
    return least < low || most > high;
  };
  open = open.filter(canCut);
  if (open.length === 0) return box;

  const lp = new ScaledLp(matrix, open, box, free);
  try {
    // The nearest constraints shrink the box, and few of the others reach into what is left.
    const distances = new Map(open.map((constraint) => [constraint, lp.distance(constraint)]));
    open.sort((a, b) => (distances.get(a) as number) - (distances.get(b) as number));
    for (let rows = FIRST_ROWS; open.length > 0; rows *= 2) {
      for (const constraint of open.slice(0, rows)) lp.add(constraint);
      for (const i of free)
        box[i] = { low: box[i].low && lp.extreme(i, -1), high: box[i].high && lp.extreme(i, 1) };
      open = open.slice(rows).filter(canCut);
    }
  } catch (error) {
    if (isTrap(error)) throw afterTrap(error);
    lp.dispose();
    throw error;
  }
  lp.dispose();
  return box;
}

/** Takes a constraint on one variable into the box, and says whether it was one. */
function tighten(
  box: Interval[],
  free: readonly number[],
  matrix: Float64Array,
  { offset, low, high }: Constraint,
): boolean {
  let only = -1;
  for (const i of free) {
    if (matrix[offset + i] === 0) continue;
    if (only >= 0) return false;
    only = i;
  }
  if (only < 0) return true;
  const ends = [low / matrix[offset + only], high / matrix[offset + only]];
  box[only].low = Math.max(box[only].low, Math.min(...ends));
  box[only].high = Math.min(box[only].high, Math.max(...ends));
  return true;
}

/** HiGHS's tolerances are absolute, so the entries and the steps are scaled to be near 1. */
class ScaledLp {
  private readonly model: Model;
  private readonly matrix: Float64Array;
  private readonly free: readonly number[];
  /** Of each variable's entries, and of a·d. */
  private readonly units: number[];
  private readonly unit: number;

  constructor(
    matrix: Float64Array,
    constraints: readonly Constraint[],
    box: readonly Interval[],
    free: readonly number[],
  ) {
    const typical = (sizes: readonly number[]): number => {
      const sorted = Float64Array.from(sizes.filter((size) => size > 0 && size < Infinity)).sort();
      return powerOfTwo(sorted[sorted.length >> 1]);
    };
    const stride = Math.ceil(constraints.length / FIRST_ROWS);
    const some = constraints.filter((_, k) => k % stride === 0);
    this.matrix = matrix;
    this.free = free;
    this.units = box.map((_, i) => typical(some.map(({ offset }) => Math.abs(matrix[offset + i]))));
    this.unit = typical([
      ...some.flatMap(({ low, high }) => [-low, high]),
      ...box.flatMap(({ low, high }, i) => [-low * this.units[i], high * this.units[i]]),
    ]);
    this.model = highs().createModel();
    this.model.options.set(OPTIONS);
    const scaled = (end: keyof Interval): Float64Array =>
      Float64Array.from(box, (bound, i) => (bound[end] * this.units[i]) / this.unit);
    this.model.addVars(scaled("low"), scaled("high"));
  }

  /** From d = 0 to the nearer of its sides. */
  distance({ offset, low, high }: Constraint): number {
    return Math.min(-low, high) / this.largestEntry(offset);
  }

  add({ offset, low, high }: Constraint): void {
    const size = powerOfTwo(this.largestEntry(offset));
    const indices = this.free.filter((i) => this.matrix[offset + i] !== 0);
    const values = indices.map((i) => this.matrix[offset + i] / this.units[i] / size);
    this.model.addRow(low / size / this.unit, high / size / this.unit, { indices, values });
  }

  extreme(i: number, direction: 1 | -1): number {
    const { model } = this;
    const { optimal, unbounded, unboundedOrInfeasible } = highs().constants.modelStatus;
    model.changeColCost(i, -direction);
    let { modelStatus } = model.run();
    if (modelStatus !== optimal) {
      // A cold start confirms that there is no optimum.
      model.clearSolver();
      ({ modelStatus } = model.run());
    }
    const step = modelStatus === optimal ? model.getSolution().colValue[i] : direction * Infinity;
    model.changeColCost(i, 0);
    if (
      modelStatus !== optimal &&
      modelStatus !== unbounded &&
      modelStatus !== unboundedOrInfeasible
    ) {
      throw new UnconfirmedError(`HiGHS ended with model status ${modelStatus}`);
    }
    return direction * step > ZERO ? (step * this.unit) / this.units[i] : 0;
  }

  dispose(): void {
    this.model.dispose();
  }

  private largestEntry(offset: number): number {
    let largest = 0;
    for (const i of this.free)
      largest = Math.max(largest, Math.abs(this.matrix[offset + i]) / this.units[i]);
    return largest;
  }
}
