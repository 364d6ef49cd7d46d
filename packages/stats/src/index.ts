export {
  type Difference,
  isConstant,
  pairedDifference,
  type StandardError,
  welchDifference,
  widen,
} from "./difference.ts";
export { type Estimate, intervalOf, Moments } from "./estimate.ts";
export {
  FEWEST_HORIZONS,
  type Form,
  fitGrowth,
  type GrowthFit,
  hasRegret,
  hasSpread,
  type RegretAtHorizon,
  SHAPES,
  signOfMeans,
} from "./growth.ts";
export { type Conclusion, closestFit, concludeGrowth } from "./growth-conclusion.ts";
export { correctFamily, selectBestSubset } from "./multiple-comparisons.ts";
export { quantile, quantileRanks, type Ranked } from "./quantile.ts";
export { RatioOfMeans } from "./ratio.ts";
export { select } from "./select.ts";
export { morrisEffects, type ResponseVariance, sobolIndices } from "./sensitivity.ts";
export { SOBOL_DIMENSIONS, SobolCoordinate } from "./sobol-sequence.ts";
export {
  cochranMinimum,
  nextSampleSize,
  SkewedMoments,
  type Target,
  targetHalfWidth,
} from "./stopping-rule.ts";
