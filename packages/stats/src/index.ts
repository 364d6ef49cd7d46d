export { type Estimate, Moments } from "./estimate.ts";
