import gammaQuantile from "@stdlib/stats-base-dists-gamma-quantile";
import normalCdf from "@stdlib/stats-base-dists-normal-cdf";
import normalQuantile from "@stdlib/stats-base-dists-normal-quantile";
import { exp, log } from "../math/exp-log.ts";

// Quantile functions that are also accurate where those of @stdlib are not.

/** @stdlib works on 2p − 1, which loses a small p: below 1e-16 it gives −∞. */
export function standardNormalQuantile(p: number): number {
  if (!(p < 1e-3)) return normalQuantile(p, 0, 1);
  // log Φ is concave and this start is below the root, so Newton's method rises to it.
  let z = -Math.sqrt(-2 * log(p));
  for (let step = 0; step < 5; step++) {
    const below = normalCdf(z, 0, 1);
    const density = exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);
    z -= log(below / p) * (below / density);
  }
  return z;
}

/** @stdlib is off by some hundredths of a standard deviation at large shapes. */
export function standardGammaQuantile(p: number, shape: number): number {
  if (shape < 150) return gammaQuantile(p, shape, 1);
  // The Cornish–Fisher expansion, in powers of 1 / √shape.
  const z = standardNormalQuantile(p);
  const s = z * z;
  const terms = [
    z,
    (s - 1) / 3,
    (z * (s - 7)) / 36,
    -((3 * s + 7) * s - 16) / 810,
    (z * ((9 * s + 256) * s - 433)) / 38_880,
    (((12 * s - 243) * s - 923) * s + 1472) / 204_120,
    (-z * (((3753 * s + 4353) * s - 289_517) * s - 289_717)) / 146_966_400,
  ];
  const root = Math.sqrt(shape);
  return shape + root * terms.reduceRight((sum, term) => term + sum / root);
}
