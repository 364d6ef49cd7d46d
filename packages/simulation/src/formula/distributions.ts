import pow from "@stdlib/math-base-special-pow";
import betaQuantile from "@stdlib/stats-base-dists-beta-quantile";
import normalCdf from "@stdlib/stats-base-dists-normal-cdf";
import normalQuantile from "@stdlib/stats-base-dists-normal-quantile";
import { exp, log } from "../math/exp-log.ts";
import type { Operation } from "./functions.ts";
import { standardGammaQuantile, standardNormalQuantile } from "./quantiles.ts";
import { FormulaError } from "./syntax.ts";

// Inverse transform sampling: each draw is the quantile of one uniform u. It rises with u, so cells
// with different parameters get common random numbers that move together.

type Quantile = (u: number) => number;

function refuse(name: string, need: string, ...given: number[]): never {
  throw new FormulaError(`${name}(${given.join(", ")}) needs ${need}`);
}

function uniform(u: number, low: number, high: number): number {
  if (!(low <= high)) refuse("uniform", "low ≤ high", low, high);
  return low + u * (high - low);
}

function normal(u: number, mean: number, sd: number): number {
  if (!(sd >= 0)) refuse("normal", "sd ≥ 0", mean, sd);
  return normalQuantile(u, mean, sd);
}

function truncnormal(u: number, mean: number, sd: number, low: number, high: number): number {
  return fixedTruncnormal(mean, sd, low, high)(u);
}

function fixedTruncnormal(mean: number, sd: number, low: number, high: number): Quantile {
  if (!(sd >= 0 && low <= high))
    refuse("truncnormal", "sd ≥ 0 and low ≤ high", mean, sd, low, high);
  const clamped = (x: number): number => Math.min(high, Math.max(low, x));
  if (sd === 0 || low === high) return () => clamped(mean);
  // The CDF is accurate only in the lower tail, so an interval above the mean is mirrored.
  const sign = low > mean ? -1 : 1;
  const from = normalCdf(sign * low, sign * mean, sd);
  const to = normalCdf(sign * high, sign * mean, sd);
  if (!(Math.max(from, to) > 1e-290)) {
    refuse("truncnormal", "an interval within 36 sd of the mean", mean, sd, low, high);
  }
  // The CDF cannot resolve so narrow an interval, and the density is flat across it.
  if (high - low < 1e-8 * sd) return (u) => low + u * (high - low);
  return (u) => clamped(mean + sign * sd * standardNormalQuantile((1 - u) * from + u * to));
}

function lognormal(u: number, mu: number, sigma: number): number {
  if (!(sigma >= 0)) refuse("lognormal", "sigma ≥ 0", mu, sigma);
  return exp(normalQuantile(u, mu, sigma));
}

function exponential(u: number, rate: number): number {
  if (!(rate > 0)) refuse("exponential", "rate > 0", rate);
  return -log(1 - u) / rate;
}

function beta(u: number, alpha: number, b: number): number {
  if (!(alpha > 0 && b > 0 && alpha + b < Infinity))
    refuse("beta", "finite alpha > 0 and beta > 0", alpha, b);
  return betaQuantile(u, alpha, b);
}

function gamma(u: number, shape: number, scale: number): number {
  if (!(shape > 0 && shape < Infinity && scale > 0))
    refuse("gamma", "finite shape > 0 and scale > 0", shape, scale);
  return scale * standardGammaQuantile(u, shape);
}

function pareto(u: number, scale: number, shape: number): number {
  if (!(scale > 0 && shape > 0)) refuse("pareto", "scale > 0 and shape > 0", scale, shape);
  return scale * pow(1 - u, -1 / shape);
}

function triangular(u: number, low: number, mode: number, high: number): number {
  if (!(low <= mode && mode <= high)) refuse("triangular", "low ≤ mode ≤ high", low, mode, high);
  const width = high - low;
  return u * width < mode - low
    ? low + Math.sqrt(u * width * (mode - low))
    : high - Math.sqrt((1 - u) * width * (high - mode));
}

function bernoulli(u: number, p: number): number {
  if (!(p >= 0 && p <= 1)) refuse("bernoulli", "0 ≤ p ≤ 1", p);
  return u > 1 - p ? 1 : 0;
}

function integer(u: number, low: number, high: number): number {
  if (!(Number.isInteger(low) && Number.isInteger(high) && low <= high)) {
    refuse("integer", "whole numbers with low ≤ high", low, high);
  }
  return Math.min(high, low + Math.floor(u * (high - low + 1)));
}

function categorical(u: number, weights: ArrayLike<number>): number {
  let total = 0;
  for (let k = 0; k < weights.length; k++) total += weights[k] >= 0 ? weights[k] : Number.NaN;
  if (!(total > 0 && total < Infinity)) {
    refuse("categorical", "finite weights ≥ 0, not all 0", ...Array.from(weights));
  }
  let last = 0;
  for (let k = 0, below = 0; k < weights.length && below <= u * total; k++) {
    below += weights[k];
    if (weights[k] > 0) last = k;
  }
  return last + 1;
}

/** Chen and Asau's guide table, whose time for a draw does not grow with the list. */
function fixedCategorical(weights: readonly number[]): Quantile {
  const picks = weights.flatMap((weight, k) => (weight > 0 ? k + 1 : []));
  let total = 0;
  const ends = Float64Array.from(picks, (pick) => (total += weights[pick - 1]));
  ends[ends.length - 1] = Infinity;
  const scan = (u: number, from: number): number => {
    let at = from;
    while (ends[at] <= u * total) at++;
    return at;
  };
  // With a power of two, no rounding puts a u below the start of its slot.
  const slots = 8 << (32 - Math.clz32(picks.length));
  const starts = new Int32Array(slots + 1);
  for (let slot = 1; slot <= slots; slot++) starts[slot] = scan(slot / slots, starts[slot - 1]);
  return (u) => picks[scan(u, starts[(u * slots) | 0])];
}

/** `apply` takes the uniform first, then the parameters. */
export const DRAWS: ReadonlyMap<string, Operation> = new Map<string, Operation>([
  ["uniform", { apply: uniform, parameters: ["low", "high"] }],
  ["normal", { apply: normal, parameters: ["mean", "sd"] }],
  [
    "truncnormal",
    { apply: truncnormal, fixed: fixedTruncnormal, parameters: ["mean", "sd", "low", "high"] },
  ],
  ["lognormal", { apply: lognormal, parameters: ["mu", "sigma"] }],
  ["exponential", { apply: exponential, parameters: ["rate"] }],
  ["beta", { apply: beta, parameters: ["alpha", "beta"] }],
  ["gamma", { apply: gamma, parameters: ["shape", "scale"] }],
  ["pareto", { apply: pareto, parameters: ["scale", "shape"] }],
  ["triangular", { apply: triangular, parameters: ["low", "mode", "high"] }],
  ["bernoulli", { apply: bernoulli, parameters: ["p"] }],
  ["integer", { apply: integer, parameters: ["low", "high"] }],
  ["categorical", { apply: categorical, fixed: fixedCategorical, parameters: ["[weights]"] }],
]);
