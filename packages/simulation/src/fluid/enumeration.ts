// The exact quadrature of a discrete model, which lists every outcome with its probability.
import { allocateOrders, copyOrder, TypeIndex } from "@regretlab/lp";
import { DRAWS } from "../formula/distributions.ts";
import type { Operation } from "../formula/functions.ts";
import { operation } from "../formula/operations.ts";
import { computeHorizon } from "../model/arrivals.ts";
import { compileFormulaPath } from "../model/formula-path.ts";
import { dataRuleOf, isMemoryless, type Model, type PathName, reads } from "../model/model.ts";
import type { Uniforms } from "../random/stream.ts";
import { enumerateData } from "./data-enumeration.ts";
import { type Quadrature, unitEdges } from "./quadrature.ts";

/** The most outcomes that one order may have. */
const MAX_OUTCOMES = 10_000;
/** About the most outcomes over all orders. Beyond it, one order stands for a block of orders. */
const TOTAL_OUTCOMES = 1_000_000;

/** The most blocks under random arrivals, where t takes any value however few the orders are. */
const TIMED_BLOCKS = 30_000;

/** Thrown through the compiled formulas at a draw whose outcomes cannot be listed. */
const NOT_ENUMERABLE = new Error("A draw is continuous.");

/** Counts through every combination of an order's draws, as an odometer does. */
class Outcomes {
  chance = 1;
  private depth = 0;
  private readonly picks: number[] = [];
  private readonly sizes: number[] = [];

  /** Stands in for a draw with `size` outcomes. */
  pick(size: number, chanceOf: (pick: number) => number): number {
    if (size > MAX_OUTCOMES) throw NOT_ENUMERABLE;
    const at = this.depth++;
    let pick = this.picks[at] ?? 0;
    let last = size - 1;
    // An outcome that cannot happen might break a formula.
    while (chanceOf(pick) === 0) pick++;
    while (chanceOf(last) === 0) last--;
    [this.picks[at], this.sizes[at]] = [pick, last + 1];
    this.chance *= chanceOf(pick);
    return pick;
  }

  /** Moves to the next combination. After the last it gives false, and starts again. */
  next(): boolean {
    const { picks, sizes } = this;
    [this.chance, this.depth] = [1, 0];
    while (picks.length > 0 && ++picks[picks.length - 1] === sizes[picks.length - 1]) picks.pop();
    return picks.length > 0;
  }
}

function interceptDraws(outcomes: Outcomes): (name: string) => Operation {
  type Draw = (...parameters: never[]) => number;
  const discrete: Record<string, Draw> = {
    bernoulli: (p: number) => outcomes.pick(2, (pick) => (pick ? p : 1 - p)),
    integer: (low: number, high: number) =>
      low + outcomes.pick(high - low + 1, () => 1 / (high - low + 1)),
    categorical(weights: number[]) {
      const total = weights.reduce((sum, weight) => sum + weight, 0);
      return 1 + outcomes.pick(weights.length, (pick) => weights[pick] / total);
    },
  };
  return (name) => {
    const real = operation(name);
    if (!DRAWS.has(name)) return real;
    const quantile = real.apply as (u: number, ...parameters: never[]) => number;
    const apply = (_u: number, ...parameters: never[]): number => {
      // This also checks the parameters.
      const low = quantile(1e-9, ...parameters);
      if (name in discrete) return discrete[name](...parameters);
      if (low === quantile(1 - 1e-9, ...parameters)) return low;
      throw NOT_ENUMERABLE;
    };
    return { parameters: real.parameters, apply };
  };
}

/** Gives undefined for continuous draws, dependent orders or too many outcomes. */
export function enumerate(model: Model, path: PathName, jitter: Uniforms): Quadrature | undefined {
  const rule = dataRuleOf(model);
  if (rule) return enumerateData(model, rule);
  if (!isMemoryless(model, path)) return undefined;
  try {
    return enumerateFormulas(model, path, jitter);
  } catch (error) {
    if (error === NOT_ENUMERABLE) return undefined;
    throw error;
  }
}

function enumerateFormulas(model: Model, path: PathName, jitter: Uniforms): Quadrature {
  const { n, placeAt } = computeHorizon(model);
  const m = model.capacity.length;
  const outcomes = new Outcomes();
  const { purposes, fill } = compileFormulaPath(model, path, true, interceptDraws(outcomes));
  const unused = purposes.map(() => ({ uniform: (): number => 0.5 }));
  const order = allocateOrders(1, m);
  const places = { numbers: new Float64Array(1), times: new Float64Array(1) };
  const index = new TypeIndex(m);
  const [types, weights]: number[][] = [[], []];
  const enumerateAt = (position: number, mass: number): void => {
    const { j, t } = placeAt(position);
    [places.numbers[0], places.times[0]] = [j, t];
    const end = types.length + MAX_OUTCOMES;
    do {
      fill(order, unused, places);
      types.push(index.add(order.rewards[0], order.consumption));
      weights.push(mass * outcomes.chance);
      if (types.length > end || types.length * m > 20 * TOTAL_OUTCOMES) throw NOT_ENUMERABLE;
    } while (outcomes.next());
  };

  enumerateAt(n / 2, 1);
  const isCounted = model.arrivals === undefined;
  const finest = Math.min(countBlocks(types.length, m), isCounted ? Infinity : TIMED_BLOCKS);
  const blocks = reads(model, path, "j", "t") ? finest : 1;
  const whole = isCounted ? Math.round : Number;
  const edges =
    isCounted && n <= blocks
      ? unitEdges(n)
      : Float64Array.from({ length: blocks + 1 }, (_, b) => whole((b * n) / blocks));
  types.length = weights.length = 0;
  const starts = Int32Array.from(edges, (edge, b) => {
    const start = types.length;
    const mass = edges[b + 1] - edge;
    if (mass > 0) enumerateAt(edge + jitter.uniform() * mass, mass);
    return start;
  });
  const known = index.orders();
  const orders = allocateOrders(types.length, m);
  for (const [k, type] of types.entries()) copyOrder(known, type, orders, k);
  return { orders, weights: Float64Array.from(weights), edges, starts };
}

/** A multiple of 100, so that a jump at a round time falls between two blocks. */
function countBlocks(outcomes: number, m: number): number {
  return 100 * Math.ceil(TOTAL_OUTCOMES / outcomes / Math.max(1, m / 8) / 100);
}
