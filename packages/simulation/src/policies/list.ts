import { ahdla } from "./ahdla.ts";
import { dualDescent } from "./dual-descent.ts";
import { greedy } from "./greedy.ts";
import type { Policy } from "./policy.ts";
import { samplePrice } from "./sample-price.ts";
import { singleSample } from "./single-sample.ts";

export const POLICIES: readonly Policy[] = [singleSample, ahdla, samplePrice, dualDescent, greedy];

/** For a name that has been checked. */
export function policyNamed(name: string): Policy {
  const policy = POLICIES.find((candidate) => candidate.name === name);
  if (!policy) throw new Error(`This version of regretlab has no policy "${name}".`);
  return policy;
}
