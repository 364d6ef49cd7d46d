export {
  type Difference,
  intervalOf,
  isConstant,
  pairedDifference,
  welchDifference,
} from "./difference.ts";
export { type Estimate, Moments } from "./estimate.ts";
export {
  FEWEST_HORIZONS,
  type Form,
  fitGrowth,
  type GrowthFit,
  type Horizon,
  hasRegret,
  hasSpread,
  SHAPES,
} from "./growth.ts";
export { type Conclusion, closestFit, concludeGrowth } from "./growth-conclusion.ts";
export { type Corrected, correctFamily, selectBestSubset } from "./multiple.ts";
export {
  cochranMinimum,
  nextSampleSize,
  SkewedMoments,
  type Target,
  targetHalfWidth,
} from "./precision.ts";
export { quantile, quantileRanks, type Ranked } from "./quantile.ts";
export { RatioOfMeans } from "./ratio.ts";
export { select } from "./select.ts";
export { morrisEffects, type Spread, sobolIndices } from "./sensitivity.ts";
export { SOBOL_DIMENSIONS, SobolCoordinate } from "./sobol.ts";
