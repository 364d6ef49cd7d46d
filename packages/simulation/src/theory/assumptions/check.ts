import type { Model } from "../../model/model.ts";
import { probeModel } from "./probe.ts";
import {
  checkBinding,
  checkFullRank,
  checkInterior,
  checkUnique,
  computeBids,
  type PriceEstimate,
} from "./resources.ts";
import { checkBounded, checkContinuous, checkDensityFloor } from "./rewards.ts";
import { checkIndependent, checkSmooth } from "./time.ts";
import { fails, type Verdict } from "./verdict.ts";

export interface Finding extends Verdict {
  readonly check: string;
  /** Its number in the paper. */
  readonly assumption: string;
}

/** Checks a model against the paper's assumptions. This is numerical evidence, and proves nothing. */
export function checkAssumptions(model: Model, price: PriceEstimate): Finding[] {
  const probe = probeModel(model);
  const otherSample = "The sample is drawn from another model than the orders.";
  const verdicts: [check: string, assumption: string, verdict: Verdict | false][] = [
    ["count", "1", model.arrivals !== undefined && fails("The number of orders is random.")],
    ["sample", "2", model.sample !== undefined && fails(otherSample)],
    ["bounded", "3", checkBounded(probe)],
    ["independent", "3(a)", checkIndependent(probe)],
    ["rank", "3(b)", checkFullRank(probe)],
    ["smooth", "3(c, d)", checkSmooth(probe)],
    ["continuous", "3(d)", checkContinuous(probe)],
    ["floor", "3(d)", checkDensityFloor(probe, computeBids(probe.orders, price.mean))],
    ["binding", "4", checkBinding(price)],
    ["interior", "4", checkInterior(probe, price.mean)],
    ["unique", "3, 4", checkUnique(price)],
  ];
  return verdicts.flatMap(([check, assumption, verdict]) =>
    verdict ? { check, assumption, ...verdict } : [],
  );
}
