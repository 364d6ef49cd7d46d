import type * as Api from "@regretlab/api";
import { loadHighs } from "@regretlab/lp";
import { checkConformance } from "@regretlab/simulation";
import { choiceOf } from "./choice.ts";

export const checkPolicy: typeof Api.checkPolicy = async (policy, options) => {
  const faults = await checkConformance(choiceOf(policy, options));
  // A hang drops HiGHS, on which the program's LPs and live policies count.
  if (faults.length > 0) await loadHighs();
  return faults;
};
