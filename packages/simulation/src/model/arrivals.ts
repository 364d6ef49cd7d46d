// Nonhomogeneous Poisson arrivals, drawn by inverting the integral of the rate.

import { LIMITS } from "@regretlab/base";
import { LRUCache } from "lru-cache";
import { ReplicationFailure } from "../failure.ts";
import { Emitter } from "../formula/emit.ts";
import { foldConstants } from "../formula/fold.ts";
import { parseFormula } from "../formula/parse.ts";
import { canonical, FormulaError } from "../formula/syntax.ts";
import { log } from "../math/exp-log.ts";
import type { Uniforms } from "../random/stream.ts";
import { explainFailure, toFormulaFailure } from "./formula-failure.ts";
import { countedHorizon, type Horizon } from "./horizon.ts";
import { type Model, valuesOf } from "./model.ts";

/** The rate is taken as constant on each interval. Round times, such as 0.35 or 1/12, end one. */
const INTERVALS = 30_000;

/** For each rate, its integral up to the end of each interval. */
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

/** Draws a process of rate 1 and changes its time scale, so that cells share their draws. */
export function drawArrivals({ n, most, placeAt }: Horizon, stream: Uniforms): Float64Array {
  const times = new Float64Array(most);
  let position = 0;
  for (let count = 0; count < most; count++) {
    position -= log(1 - stream.uniform());
    if (position >= n) return times.subarray(0, count);
    times[count] = placeAt(position).t;
  }
  throw new ReplicationFailure(`over ${most} orders arrived, where ${n} were expected`);
}

/** A Poisson count with this mean passes the bound with a probability below 1e-20. */
export function poissonBound(mean: number): number {
  return Math.ceil(mean + 10 * Math.sqrt(mean) + 40);
}

function poissonHorizon(model: Model, text: string): Horizon {
  const integral = integrateRate(model, text);
  const total = integral[INTERVALS];
  // The count is rounded, so that a rate whose mean is 1 gives n itself.
  const n = Number((model.n * total).toPrecision(9));
  if (!(n > 0 && n * model.capacity.length <= LIMITS.entries)) {
    const cause =
      n > 0 ? `that times m is over the limit of ${LIMITS.entries}` : "it must be above 0";
    throw new ReplicationFailure(`arrivals "${text}": ${n} orders are expected; ${cause}`);
  }
  return {
    n,
    most: poissonBound(n),
    passed(_j, time = 0) {
      const interval = Math.min(INTERVALS - 1, Math.floor(time * INTERVALS));
      const within = (time * INTERVALS - interval) * (integral[interval + 1] - integral[interval]);
      return Math.min(n, ((integral[interval] + within) / total) * n);
    },
    placeAt(position) {
      const target = (position / n) * total;
      let [interval, end] = [0, INTERVALS];
      while (end - interval > 1) {
        const middle = (interval + end) >> 1;
        if (integral[middle] <= target) interval = middle;
        else end = middle;
      }
      // Rounding can put the target in a last interval whose rate is 0.
      const within = (target - integral[interval]) / (integral[end] - integral[interval]) || 0;
      return { j: Math.floor(position) + 1, t: (interval + Math.min(1, within)) / INTERVALS };
    },
  };
}

function integrateRate(model: Model, text: string): Float64Array {
  const formula = explainFailure("arrivals", text, () =>
    foldConstants(parseFormula(text), valuesOf(model)),
  );
  const identity = canonical(formula);
  const known = integrals.get(identity);
  if (known) return known;
  const emitter = new Emitter();
  emitter.variables.set("t", "t");
  const source = `let test = 0; return ${emitter.expression(formula)};`;
  const rateAt = emitter.compile("t", source) as (t: number) => number;
  const integral = new Float64Array(INTERVALS + 1);
  for (let interval = 0; interval < INTERVALS; interval++) {
    const t = (interval + 0.5) / INTERVALS;
    try {
      const rate = rateAt(t);
      if (!(rate >= 0 && rate < Infinity)) throw new FormulaError(`a rate cannot be ${rate}`);
      integral[interval + 1] = integral[interval] + rate / INTERVALS;
    } catch (error) {
      throw toFormulaFailure(error, "arrivals", text, ` at t = ${t.toFixed(5)}`);
    }
  }
  integrals.set(identity, integral);
  return integral;
}
