// Global sensitivity analysis of a noisy response: Sobol's indices and Morris's elementary effects.
import { bootstrap, Terms } from "./bootstrap.ts";
import { type Estimate, NO_ESTIMATE } from "./estimate.ts";

/** For each point of a design and each cell at it, the mean response in each group of replications. */
type Responses = readonly (readonly Float64Array[])[];

interface Resampling {
  readonly confidence: number;
  readonly uniform: () => number;
  /** Responses that differ by less differ by rounding. */
  readonly rounding: number;
}

/** How the response varies over the design. */
export interface ResponseVariance {
  /** The variance of the expected response, which leaves out the simulation noise. */
  readonly variance: Estimate;
  /** The share of the observed variance that is simulation noise. It needs two groups. */
  readonly noise: Estimate;
}

/** The terms are the variance without the noise, then with it, and then the parameters' own. */
const [VARIANCE, OBSERVED, EFFECTS] = [0, 1, 2];
/** A mean squared step below this is the rounding of resampled zeros. */
const NO_WEIGHT = 1e-12;

export function sobolIndices(
  responses: Responses,
  { confidence, uniform, rounding }: Resampling,
): ResponseVariance & { indices: { first: Estimate; total: Estimate }[] } {
  const count = responses[0].length - 2;
  const terms = new Terms(responses.length, responses[0][0].length, EFFECTS + 2 * count);
  const centres = addVariances(terms, responses, 2);
  const [centred, change] = [centres.slice(), centres.slice()];
  for (const [point, [a, b, ...mixed]] of responses.entries()) {
    subtract(b, centres, centred);
    for (const [i, cell] of mixed.entries()) {
      subtract(cell, a, change);
      // Saltelli's estimator gives the first-order index, and Jansen's the total one.
      terms.addProduct(point, EFFECTS + 2 * i, centred, change, 1);
      terms.addProduct(point, EFFECTS + 2 * i + 1, change, change, 0.5);
    }
  }
  const derive = (means: Float64Array): number[] => {
    const variance = means[VARIANCE] > rounding * rounding ? means[VARIANCE] : Number.NaN;
    return [
      ...deriveVariance(means, rounding),
      ...means.subarray(EFFECTS).map((part) => part / variance),
    ];
  };
  const [variance, noise, ...own] = bootstrap(terms, derive, confidence, uniform);
  const indices = Array.from({ length: count }, (_, i) => ({
    first: own[2 * i],
    total: own[2 * i + 1],
  }));
  return { variance, noise: terms.groups > 1 ? noise : NO_ESTIMATE, indices };
}

/**
 * Morris's elementary effects. `steps` has, for each point and range, the share of the range that
 * it was moved by. Each effect is weighted by its step's square: a short step magnifies noise and
 * jumps, which would otherwise have no finite variance. Equal steps give the plain means.
 */
export function morrisEffects(
  responses: Responses,
  steps: readonly (readonly number[])[],
  { confidence, uniform, rounding }: Resampling,
): ResponseVariance & { effects: { mu: Estimate; muStar: Estimate; sigma: Estimate }[] } {
  const [points, count, groups] = [responses.length, steps[0].length, responses[0][0].length];
  const terms = new Terms(points, groups, EFFECTS + 4 * count);
  const change = addVariances(terms, responses, 1);
  const ones = new Float64Array(groups).fill(1);
  for (const [point, [a, ...moved]] of responses.entries()) {
    for (const [i, cell] of moved.entries()) {
      const [at, step] = [EFFECTS + 4 * i, steps[point][i]];
      const whole = sum(subtract(cell, a, change));
      // With its own sign, a group's noise would always count as an effect.
      const sizes = change.map((own) => own * Math.sign(groups > 1 ? whole - own : own));
      terms.addProduct(point, at, change, ones, step);
      terms.addProduct(point, at + 1, sizes, ones, Math.abs(step));
      terms.addProduct(point, at + 2, change, change, 1);
      terms.addProduct(point, at + 3, ones, ones, step * step);
    }
  }
  const derive = (means: Float64Array): number[] => [
    ...deriveVariance(means, rounding),
    ...steps[0].flatMap((_, i) => {
      const at = EFFECTS + 4 * i;
      // A range of whole numbers may not have moved at any point.
      const weight = means[at + 3] > NO_WEIGHT ? means[at + 3] : Number.NaN;
      const [mu, muStar, square] = means.subarray(at, at + 3).map((total) => total / weight);
      const variance = (Math.max(0, square - mu * mu) * points) / (points - 1);
      return [mu, Math.max(0, muStar), Math.sqrt(variance)];
    }),
  ];
  const [variance, noise, ...own] = bootstrap(terms, derive, confidence, uniform);
  const effects = steps[0].map((_, i) => ({
    mu: own[3 * i],
    muStar: atLeast(own[3 * i + 1], Math.abs(Number(own[3 * i].mean))),
    sigma: own[3 * i + 2],
  }));
  return { variance, noise: groups > 1 ? noise : NO_ESTIMATE, effects };
}

/** Signs from the other groups can take an estimate of muStar below |mu|, where it cannot be. */
function atLeast(estimate: Estimate, least: number): Estimate {
  const { mean, high } = estimate;
  if (mean === null || mean >= least) return estimate;
  return { ...estimate, mean: least, high: Math.max(Number(high), least) };
}

function deriveVariance(means: Float64Array, rounding: number): number[] {
  const variance = Math.max(0, means[VARIANCE]);
  const varies = means[OBSERVED] > rounding * rounding;
  return [variance, varies ? Math.max(0, 1 - variance / means[OBSERVED]) : Number.NaN];
}

/**
 * Adds both variances, from the first `cells` at each point. Gives each group's mean, which holds
 * the noise that all points share.
 */
function addVariances(terms: Terms, responses: Responses, cells: number): Float64Array {
  const { groups, width, ofPoints, ofPairs } = terms;
  const centres = new Float64Array(groups);
  const count = cells * responses.length;
  for (const cell of responses.flatMap((point) => point.slice(0, cells))) {
    for (let group = 0; group < groups; group++) centres[group] += cell[group] / count;
  }
  const centred = centres.slice();
  for (const [point, all] of responses.entries()) {
    for (const cell of all.slice(0, cells)) {
      const mean = sum(subtract(cell, centres, centred)) / groups;
      terms.addProduct(point, VARIANCE, centred, centred, 1 / cells);
      ofPoints[point * width + OBSERVED] += (mean * mean) / cells;
    }
  }
  ofPairs[OBSERVED].set(ofPairs[VARIANCE]);
  return centres;
}

function subtract(x: Float64Array, y: Float64Array, out: Float64Array): Float64Array {
  for (let at = 0; at < x.length; at++) out[at] = x[at] - y[at];
  return out;
}

function sum(values: Float64Array): number {
  let total = 0;
  for (let at = 0; at < values.length; at++) total += values[at];
  return total;
}
