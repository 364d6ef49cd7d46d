export { type Estimate, Moments } from "./estimate.ts";
export { quantile } from "./quantile.ts";
export { SOBOL_DIMENSIONS, SobolCoordinate } from "./sobol.ts";
