import type { Orders } from "@regretlab/lp";
import { classify, MAX_TYPES } from "../fluid/order-types.ts";
import { loadData } from "../model/data-path.ts";
import { dataRuleOf, type Model } from "../model/model.ts";
import { drawParameters } from "../model/parameters.ts";
import { drawProbe } from "../model/quasi-monte-carlo.ts";
import type { PolicyDescription } from "./policy.ts";

/** Why the policy cannot serve orders like these, if so. */
export function whyUnsupported(
  { name, needsFew }: PolicyDescription,
  orders: Orders,
): string | undefined {
  if (!needsFew || classify(orders, needsFew === "types")) return undefined;
  const kinds = needsFew === "types" ? "types of order" : needsFew;
  const parts = needsFew === "types" ? "rewards and consumptions" : "consumptions";
  return `${name} needs finitely many ${kinds}, at most ${MAX_TYPES}, and here there are more; make the ${parts} discrete`;
}

export function whyModelUnsupported(policy: PolicyDescription, model: Model): string | undefined {
  if (!policy.needsFew) return undefined;
  const path = policy.knows === "sample" ? "sample" : "orders";
  const rule = dataRuleOf(model);
  if (rule) return whyUnsupported(policy, loadData(rule).orders);
  return whyUnsupported(policy, drawProbe(drawParameters(model, 1, 1), path, 4 * MAX_TYPES));
}
