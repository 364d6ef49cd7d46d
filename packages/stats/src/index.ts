export { criticalValue, type Estimate, Moments } from "./estimate.ts";
export {
  countForSkew,
  halfWidthFor,
  nextLook,
  SkewedMoments,
  type Target,
} from "./precision.ts";
export { quantile, quantileRanks, type Ranked } from "./quantile.ts";
export { RatioOfMeans } from "./ratio.ts";
export { select } from "./select.ts";
export { SOBOL_DIMENSIONS, SobolCoordinate } from "./sobol.ts";
