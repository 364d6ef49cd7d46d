import type { Store } from "@regretlab/store";
import type { Batch, BatchResult, Cell, Study } from "@regretlab/study";
import { buildBatch } from "./backlog.ts";
import { countResults, type Gap, Planner } from "./planner.ts";

export interface CellForecast {
  readonly cell: Cell;
  /** The results that the store lacks. */
  readonly missing: number;
  /** On one thread. */
  readonly seconds: number;
  /** Why a replication failed in the cell's trial, if one did. */
  readonly failure: string | undefined;
}

interface Trial {
  /** Seconds for one order of one result. */
  readonly secondsPerOrder: number;
  readonly failure: string | undefined;
}

type Compute = (batch: Batch) => Promise<BatchResult>;

const TRIALS = 12;
const TRIAL_SECONDS = 0.1;
/** A cell forecast to need this many seconds gets a longer trial. */
const COSTLY_SECONDS = 300;
const LONG_TRIAL_SECONDS = 0.4;
/** The largest n × m of a trial. */
const ENTRIES = { highs: 1000, short: 20_000, long: 2_000_000 };

/** What a run would compute, and for how long, from short trials of a few cells. */
export async function forecast(
  study: Study,
  store: Store | undefined,
  compute: Compute,
): Promise<CellForecast[]> {
  const cells = [...new Planner(study, store, { isForecast: true }).start()]
    .flatMap((part) => [...part])
    .map(([cell, groups]) => [cell, groups.flat()] as const);
  const open = cells.filter(([, gaps]) => gaps.length > 0);
  const trials = new Map<Cell, Trial>();
  // Cells are tried in order of size; each trial stands for the cells just below it.
  open.sort(([a], [b]) => b.capacity.length - a.capacity.length || b.params.n - a.params.n);
  // Cells of one size need few trials, but longer ones: a thread takes a while to warm up.
  const sizes = new Set(open.map(([{ params, capacity }]) => `${params.n} ${capacity.length}`));
  const isAlike = sizes.size === 1 && open.length > TRIALS;
  const stride = isAlike ? open.length : Math.ceil(open.length / TRIALS);
  const seconds = isAlike ? 4 * TRIAL_SECONDS : TRIAL_SECONDS;
  for (let at = 0; at < open.length; at += stride) {
    const [cell, gaps] = open[at];
    const orders = countOrders(study.solver === "highs" ? ENTRIES.highs : ENTRIES.short, cell);
    // The first trial also pays for compiling, so it is done twice.
    if (at === 0) await timeCell(study, cell, gaps, { orders, seconds }, compute);
    const short = await timeCell(study, cell, gaps, { orders, seconds }, compute);
    const trial = isAlike ? short : await refineTrial(short, study, cell, gaps, compute);
    for (const [other] of open.slice(at, at + stride)) {
      trials.set(other, other === cell ? trial : { ...trial, failure: undefined });
    }
  }
  return cells.map(([cell, gaps]) => {
    const { secondsPerOrder = 0, failure } = trials.get(cell) ?? {};
    const missing = countResults(gaps);
    return {
      cell,
      missing,
      seconds: missing * secondsPerOrder * relativeCost(study, cell.params.n),
      failure,
    };
  });
}

/** How a replication's time grows: with HiGHS each solve costs more as n does. */
function relativeCost({ solver, nodeLimit }: Study, n: number): number {
  // A search for the integer optimum takes about as long at any n that is not small.
  if (nodeLimit) return Math.min(n, 4000) + n / 100;
  return solver === "highs" ? n * (1 + n / 1000) : n;
}

function countOrders(entries: number, { capacity }: Cell): number {
  return Math.ceil(entries / Math.max(2, capacity.length));
}

/** A short trial can be ten times too slow: its code is cold, and an order costs less at large n. */
async function refineTrial(
  short: Trial,
  study: Study,
  cell: Cell,
  gaps: readonly Gap[],
  compute: Compute,
): Promise<Trial> {
  const isLinear = study.solver !== "highs" && !study.nodeLimit;
  if (!isLinear || countResults(gaps) * short.secondsPerOrder * cell.params.n < COSTLY_SECONDS)
    return short;
  let { secondsPerOrder } = short;
  for (let round = 0; round < 2; round++) {
    const affordable = Math.ceil(LONG_TRIAL_SECONDS / secondsPerOrder / cell.policies.length);
    if (affordable < Math.min(cell.params.n, countOrders(ENTRIES.short, cell))) break;
    const orders = Math.min(affordable, countOrders(ENTRIES.long, cell));
    ({ secondsPerOrder } = await timeCell(
      study,
      cell,
      gaps,
      { orders, seconds: LONG_TRIAL_SECONDS },
      compute,
    ));
  }
  return { ...short, secondsPerOrder };
}

async function timeCell(
  study: Study,
  cell: Cell,
  gaps: readonly Gap[],
  allowed: { readonly orders: number; readonly seconds: number },
  compute: Compute,
): Promise<Trial> {
  const policies = [...new Set(gaps.flatMap((gap) => gap.policies))];
  const keys = policies.length > 0 ? policies.map(({ key }) => key) : gaps[0].keys;
  const batch = buildBatch(study, cell, { keys, policies, first: 1, end: 10_001 }, allowed.seconds);
  const { model } = batch;
  const n = Math.min(model.n, allowed.orders);
  const capacity = model.capacity.map((amount) => amount * (n / model.n));
  const reduced = await compute({ ...batch, model: { ...model, n, capacity } }).catch(() => null);
  // A model may fail at a reduced n and yet work at the real one.
  const isUsable =
    reduced && (n === model.n || !reduced.results.some(({ failures }) => failures[0]));
  const { count, seconds, results } = isUsable ? reduced : await compute(batch);
  const [failure] = results.flatMap(({ failures }) => failures);
  return {
    secondsPerOrder: seconds / count / results.length / relativeCost(study, isUsable ? n : model.n),
    failure: failure && failure.replication <= study.replications ? failure.message : undefined,
  };
}
