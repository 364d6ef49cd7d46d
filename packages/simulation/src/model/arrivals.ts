import { LIMITS } from "@regretlab/base";
import { LRUCache } from "lru-cache";
import { ReplicationFailure } from "../failure.ts";
import { Emitter } from "../formula/emit.ts";
import { foldConstants } from "../formula/fold.ts";
import { parseFormula } from "../formula/parse.ts";
import { canonical, FormulaError } from "../formula/syntax.ts";
import { log } from "../math/exp-log.ts";
import type { Uniforms } from "../random/stream.ts";
import { countedHorizon, type Horizon } from "./horizon.ts";
import { type Model, valuesOf } from "./model.ts";

/** The rate is constant within each step. Round times, such as 0.35 or 1/12, end a step. */
const STEPS = 30_000;

/** For each rate, its integral up to the end of each step. */
const integrals = new LRUCache<string, Float64Array>({ max: 100 });
const horizons = new WeakMap<Model, Horizon>();

export function computeHorizon(model: Model): Horizon {
  let horizon = horizons.get(model);
  if (!horizon) {
    const { arrivals, n } = model;
    horizon = arrivals === undefined ? countedHorizon(n) : poissonHorizon(model, arrivals);
    horizons.set(model, horizon);
  }
  return horizon;
}

/** A process of rate 1, moved to the horizon's own clock, so that cells share their gaps. */
export function arrivalTimes({ n, most, placeAt }: Horizon, stream: Uniforms): Float64Array {
  const times = new Float64Array(most);
  let position = 0;
  for (let count = 0; count < most; count++) {
    position -= log(1 - stream.uniform());
    if (position >= n) return times.subarray(0, count);
    times[count] = placeAt(position).t;
  }
  throw new ReplicationFailure(`over ${most} orders arrived, where ${n} were expected`);
}

function poissonHorizon(model: Model, text: string): Horizon {
  const integral = integralOf(model, text);
  const total = integral[STEPS];
  // Rounded, so that a rate whose mean is 1 gives n itself.
  const n = Number((model.n * total).toPrecision(9));
  if (!(n > 0 && n * model.capacity.length <= LIMITS.entries)) {
    const cause =
      n > 0 ? `that times m is over the limit of ${LIMITS.entries}` : "it must be above 0";
    throw new ReplicationFailure(`arrivals "${text}": ${n} orders are expected; ${cause}`);
  }
  return {
    n,
    // The chance of more is below 1e-20.
    most: Math.ceil(n + 10 * Math.sqrt(n) + 40),
    passed(_j, time = 0) {
      const step = Math.min(STEPS - 1, Math.floor(time * STEPS));
      const within = (time * STEPS - step) * (integral[step + 1] - integral[step]);
      return Math.min(n, ((integral[step] + within) / total) * n);
    },
    placeAt(position) {
      const target = (position / n) * total;
      let [step, end] = [0, STEPS];
      while (end - step > 1) {
        const middle = (step + end) >> 1;
        if (integral[middle] <= target) step = middle;
        else end = middle;
      }
      // Rounding can put the target in a last step whose rate is 0.
      const within = (target - integral[step]) / (integral[end] - integral[step]) || 0;
      return { j: Math.floor(position) + 1, t: (step + Math.min(1, within)) / STEPS };
    },
  };
}

function integralOf(model: Model, text: string): Float64Array {
  const formula = foldConstants(parseFormula(text), valuesOf(model));
  const identity = canonical(formula);
  const known = integrals.get(identity);
  if (known) return known;
  const emitter = new Emitter();
  emitter.variables.set("t", "t");
  const source = `let test = 0; return ${emitter.expression(formula)};`;
  const rateAt = emitter.compile("t", source) as (t: number) => number;
  const integral = new Float64Array(STEPS + 1);
  for (let step = 0; step < STEPS; step++) {
    const t = (step + 0.5) / STEPS;
    try {
      const rate = rateAt(t);
      if (!(rate >= 0 && rate < Infinity)) throw new FormulaError(`a rate cannot be ${rate}`);
      integral[step + 1] = integral[step] + rate / STEPS;
    } catch (error) {
      if (!(error instanceof FormulaError)) throw error;
      throw new ReplicationFailure(`arrivals "${text}" at t = ${t.toFixed(5)}: ${error.message}`);
    }
  }
  integrals.set(identity, integral);
  return integral;
}
