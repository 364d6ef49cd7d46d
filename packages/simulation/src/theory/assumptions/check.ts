import type { Model } from "../../model/model.ts";
import { type Finding, gather } from "./probe.ts";
import { binding, costsOf, fullRank, interior, type Price, unique } from "./resources.ts";
import { bounded, continuous, floored } from "./rewards.ts";
import { independent, smooth } from "./time.ts";

/** Holds a model against the paper's assumptions. It is numerical evidence, and proves nothing. */
export function checkAssumptions(model: Model, price: Price): Finding[] {
  const evidence = gather(model);
  const extensions = [
    model.arrivals !== undefined && {
      check: "count",
      assumption: "1",
      holds: false,
      evidence: "The number of orders is random.",
    },
    model.sample !== undefined && {
      check: "sample",
      assumption: "2",
      holds: false,
      evidence: "The sample is drawn from another model than the orders.",
    },
  ];
  return [
    ...extensions.filter((finding) => finding !== false),
    bounded(evidence),
    independent(evidence),
    fullRank(evidence),
    smooth(evidence),
    continuous(evidence),
    floored(evidence, costsOf(evidence.orders, price.mean)),
    binding(price),
    interior(evidence, price.mean),
    unique(price),
  ];
}
