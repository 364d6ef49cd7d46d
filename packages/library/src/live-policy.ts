import type * as Api from "@regretlab/api";
import { InputError, LIMITS } from "@regretlab/base";
import { checkTimesOverlap } from "@regretlab/datasets";
import { allocateOrders, loadHighs, type Orders } from "@regretlab/lp";
import {
  checkTime,
  countedHorizon,
  listOf,
  type PolicyChoice,
  policyOf,
  readAmounts,
  readOrder,
  readOrders,
  Simulator,
  whyUnsupported,
} from "@regretlab/simulation";
import { checkKeys } from "./check-keys.ts";
import { choiceOf } from "./choice.ts";
import { emitWarning } from "./emit-warning.ts";

export const livePolicy: typeof Api.livePolicy = async (setup) => {
  checkKeys(setup, "the setup", ["policy", "options", "capacity", "sample", "n", "seed"]);
  const { policy = "single-sample", options, seed = 1 } = setup;
  if (!Number.isSafeInteger(seed)) throw new InputError("the seed must be a whole number");
  const choice = choiceOf(policy, options);
  const m = setup.capacity?.length || 1;
  const capacity = new Float64Array(m);
  readAmounts(setup.capacity, "the capacity", 0, m, capacity);
  const sample = setup.sample && readOrders(setup.sample, m, "the sample");
  checkKnown(choice, sample);
  const n = setup.n ?? sample?.count ?? 0;
  if (!(Number.isInteger(n) && n >= 1 && n * m <= LIMITS.entries)) {
    const most = Math.floor(LIMITS.entries / m);
    throw new InputError(
      `n, the number of orders expected, must be a whole number from 1 to ${most}`,
    );
  }
  // A decision cannot wait, so the solver's reserve is loaded now.
  await loadHighs();
  const horizon = countedHorizon(n, 2 * n + 1000);
  const setting = { capacity, seed, replication: 1, horizon, sample: () => sample as Orders };
  const times = policyOf(choice).knows === "sample" ? sample?.times : undefined;
  return createLivePolicy(new Simulator(setting, choice, "auto"), times);
};

function checkKnown(choice: PolicyChoice, sample: Orders | undefined): void {
  const policy = policyOf(choice);
  const cause =
    (policy.knows === "distributions" && "needs a model's distributions, so it cannot run live") ||
    (policy.knows === "sample" && !sample && "needs a sample") ||
    (!choice.plugin &&
      Number(choice.options.samples) > 1 &&
      "has one sample, so samples must be 1");
  if (cause) throw new InputError(`${policy.name} ${cause}`);
  const unserved = sample && whyUnsupported(policy, sample);
  if (unserved) throw new InputError(unserved);
}

/** Later orders are not known yet, so they are taken to last as long as the sample. */
function warnOfTimes(sample: Float64Array, first: number): void {
  const warning = checkTimesOverlap(sample, first, first + sample[sample.length - 1] - sample[0]);
  if (!warning) return;
  const advice = "Count the times of both from the same point of their seasons.";
  emitWarning(`${warning} The first order's time is ${first}. ${advice}`);
}

function createLivePolicy(
  simulator: Simulator,
  sampleTimes: Float64Array | undefined,
): Api.LivePolicy {
  const shown = {
    ...allocateOrders(1, simulator.price.length),
    consumption: simulator.consumption,
  };
  let before: number | undefined;
  let failure: { cause: unknown } | undefined;
  return {
    decide(order) {
      // Its state is half changed, so later decisions could not be trusted.
      if (failure) throw new Error("The policy has failed, and decides no more.", failure);
      readOrder(order, shown, 0);
      if (simulator.j > 0) checkTime(order.time, before);
      else if (sampleTimes && order.time !== undefined) warnOfTimes(sampleTimes, order.time);
      before = order.time;
      try {
        simulator.decide(shown.rewards[0], order.time, false);
      } catch (cause) {
        failure = { cause };
        throw cause;
      }
      const { wanted, accepted, price } = simulator;
      return { wanted, accepted, price: Number.isNaN(price[0]) ? undefined : listOf(price) };
    },
    get stock() {
      return listOf(simulator.stock.left);
    },
    get reward() {
      return simulator.reward;
    },
  };
}
