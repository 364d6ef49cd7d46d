export { criticalValue, type Estimate, Moments } from "./estimate.ts";
export {
  countForSkew,
  halfWidthFor,
  nextLook,
  SkewedMoments,
  type Target,
} from "./precision.ts";
export { quantile } from "./quantile.ts";
export { SOBOL_DIMENSIONS, SobolCoordinate } from "./sobol.ts";
