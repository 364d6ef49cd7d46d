import { adaptiveAllocation } from "./adaptive-allocation.ts";
import { ahdla } from "./ahdla.ts";
import { bayesSelector } from "./bayes-selector.ts";
import { dualDescent } from "./dual-descent.ts";
import { dynamicLearning } from "./dynamic-learning.ts";
import { exponentialPricing } from "./exponential-pricing.ts";
import { fluidResolve } from "./fluid-resolve.ts";
import { geometricLearning } from "./geometric-learning.ts";
import { greedy } from "./greedy.ts";
import { informedDescent } from "./informed-descent.ts";
import { mirrorDescent } from "./mirror-descent.ts";
import { offlineToOnline } from "./offline-to-online.ts";
import { oneTimeLearning } from "./one-time-learning.ts";
import type { Policy } from "./policy.ts";
import { populationPrice } from "./population-price.ts";
import { quantileThreshold } from "./quantile-threshold.ts";
import { samplePrice } from "./sample-price.ts";
import { singleSample } from "./single-sample.ts";

export const POLICIES: readonly Policy[] = [
  singleSample,
  ahdla,
  samplePrice,
  dualDescent,
  greedy,
  populationPrice,
  fluidResolve,
  oneTimeLearning,
  dynamicLearning,
  geometricLearning,
  mirrorDescent,
  informedDescent,
  bayesSelector,
  adaptiveAllocation,
  exponentialPricing,
  quantileThreshold,
  offlineToOnline,
];
