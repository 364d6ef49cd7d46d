import { FINE_GRID, roundCore, SAFE_GRID, searchCore } from "./integer-core.ts";
import { type Column, type Problem, prepare, roundDown, totalSize } from "./integer-problem.ts";
import { Selection } from "./integer-selection.ts";
import { UnconfirmedError } from "./lp.ts";
import type { Orders } from "./orders.ts";

/** A gap under this share of Σ|u| is closed. */
const CLOSED = 1e-11;

/** A solution that beats a bound by this share of Σ|u| shows that the bound is wrong. */
const CONTRADICTION = 1e-9;

/** Columns in the first core, besides two for each resource. Small cores find solutions soonest. */
const FIRST_CORE = 10;

/** The limit on nodes does not limit the work at the root, so this does. */
const LARGEST_CORE = 2000;

/** Tied columns in one LP. With 100,000 at once, HiGHS takes from seconds to minutes. */
const BATCH = 500;

/** maximise Σ uₖxₖ subject to Σ aₖxₖ ≤ capacity, x ∈ {0, 1}, by HiGHS with a limit on nodes. */
export function solveInteger(
  orders: Orders,
  capacity: Float64Array,
  relaxation: { value: number; price: ArrayLike<number> },
  nodeLimit: number,
): { incumbent: number; bound: number } {
  const problem = prepare(orders, capacity, relaxation.price);
  const play = CLOSED * problem.size;
  let width = FIRST_CORE + 2 * orders.resources;
  let bound = attainable(problem, Math.min(relaxation.value, problem.ceiling));
  let best = firstSolution(problem, width);

  for (let nodes = nodeLimit; nodes >= 1 && bound - best.value > play; width *= 2) {
    const { core, outside } = chooseCore(problem, best, Math.min(width, LARGEST_CORE));
    const search = searchCore(problem, core, best, nodes, SAFE_GRID);
    checkBound(search.bound, best.value, problem.size);
    nodes -= search.nodes;
    const found = new Selection(problem, search.taken);
    const overspent = !found.fits();
    best = better(best, found.settle());
    if (overspent && nodes >= 1) {
      const again = searchCore(problem, core, best, nodes, FINE_GRID);
      nodes -= again.nodes;
      best = better(best, new Selection(problem, again.taken).settle());
    }
    bound = Math.min(bound, attainable(problem, Math.max(search.bound, outside)));
    // A wider core lowers only the bound on what lies outside it.
    if (search.bound >= outside || width >= LARGEST_CORE) break;
  }

  // Orders that fit nowhere still add to the rounding in the relaxation's value.
  checkBound(bound, best.value, totalSize(orders));
  return { incumbent: best.value, bound: bound - best.value > play ? bound : best.value };
}

/** Rounds a bound down to a reward that can occur, with room so that its error costs no step. */
function attainable({ size, step }: Problem, bound: number): number {
  return Math.min(bound, roundDown(bound + CONTRADICTION * size + step / 1024, step));
}

function better(one: Selection, other: Selection): Selection {
  return other.value > one.value ? other : one;
}

function checkBound(bound: number, earned: number, size: number): void {
  if (earned - bound <= CONTRADICTION * size) return;
  throw new UnconfirmedError(
    `an integer solution earns ${earned}, above the bound ${bound}; ` +
      "the rewards or consumptions may span too many orders of magnitude",
  );
}

/** The LP's solution, rounded. The price gives it, except among the orders that tie. */
function firstSolution(problem: Problem, width: number): Selection {
  const { columns } = problem;
  const wanted = Int32Array.from(columns, ({ margin, tied, count }) =>
    margin > 0 && !tied ? count : 0,
  );
  const start = new Selection(problem, wanted);
  const ties = columns.filter(({ tied }) => tied);
  if (ties.length > width) shareAmong(problem, ties, start);
  start.settle();
  // Orders that lose money to return stock may be left with nothing to pay for them.
  return start.value >= 0 ? start : new Selection(problem, new Int32Array(columns.length)).settle();
}

/** Deals the ties into batches, each of which fills its share of the stock that is left. */
function shareAmong(problem: Problem, ties: readonly Column[], selection: Selection): void {
  const batches = Array.from({ length: Math.ceil(ties.length / BATCH) }, (): Column[] => []);
  ties.forEach((column, j) => {
    batches[j % batches.length].push(column);
  });
  batches.forEach((batch, done) => {
    const saved = 1 - 1 / (batches.length - done);
    const limit = problem.limit.map((most, i) => most - saved * selection.used.leftOf(most, i));
    const taken = roundCore({ ...problem, limit }, batch, selection);
    for (const column of batch) selection.accept(column, taken[column.index]);
  });
}

/**
 * The columns in which it costs least to depart from `best`, and a bound on every solution that
 * departs from it in another. A column that cannot change without falling below `best` is fixed.
 */
function chooseCore(
  { columns, ceiling }: Problem,
  best: Selection,
  width: number,
): { core: Column[]; outside: number } {
  const cost = ({ index, margin, count }: Column): number =>
    best.taken[index] === (margin > 0 ? count : 0) ? Math.abs(margin) : 0;
  const open = columns
    .filter((column) => ceiling - cost(column) > best.value)
    .sort((one, other) => cost(one) - cost(other));
  const outside = open.length > width ? ceiling - cost(open[width]) : best.value;
  return { core: open.slice(0, width), outside };
}
