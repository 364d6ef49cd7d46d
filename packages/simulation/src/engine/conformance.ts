import { allocateOrders, copyOrder, type Orders, withHighs } from "@regretlab/lp";
import { isFailure, ReplicationFailure } from "../failure.ts";
import { createInstanceSampler, type Instance } from "../model/instance.ts";
import type { Model } from "../model/model.ts";
import { policyOf } from "../policies/find.ts";
import type { PolicyChoice } from "../policies/policy.ts";
import { whyModelUnsupported } from "../policies/unsupported.ts";
import { runEpisode } from "./episode.ts";
import { checkReward, solveOffline } from "./offline.ts";

interface TestModel {
  /** Each resource's capacity for each order. */
  readonly perOrder: readonly number[];
  readonly consumption: string;
  readonly reward: string;
  readonly arrivals?: string;
}

const TEST_MODELS: Readonly<Record<string, TestModel>> = {
  "continuous orders": {
    perOrder: [0.2, 0.3],
    consumption: "uniform(0, 1)",
    reward: "uniform(0, 2 + t)",
  },
  "a few types": {
    perOrder: [0.5, 0.25, 2],
    consumption: "integer(0, 2)",
    reward: "integer(0, 4)",
  },
  "orders that all tie": {
    perOrder: [0.05, 0.1],
    consumption: "integer(0, 3) / 10",
    reward: "sum(a)",
  },
  "a few sizes": {
    perOrder: [0.4],
    consumption: "integer(1, 2)",
    reward: "uniform(0, 1) + (t > 0.5)",
  },
  "negative amounts": {
    perOrder: [0.1, 0.2],
    consumption: "uniform(-0.5, 1)",
    reward: "uniform(-1, 3)",
  },
  "a resource with no capacity": {
    perOrder: [0, 0.25],
    consumption: "integer(-1, 2)",
    reward: "integer(-1, 3)",
  },
  "Poisson arrivals": {
    perOrder: [0.3, 0.3],
    consumption: "bernoulli(0.7)",
    reward: "integer(1, 3)",
    arrivals: "0.5 + t",
  },
};

/** Short paths reach the corner cases, and a long one reaches the LP's screening. */
const SIZES = [
  { n: 1, replications: 4 },
  { n: 20, replications: 6 },
  { n: 600, replications: 1 },
];

/** Runs the conformance suite. Gives a sentence for each test model that the policy fails. */
export async function checkConformance(choice: PolicyChoice): Promise<string[]> {
  const faults: string[] = [];
  for (const [kind, { perOrder, arrivals, ...formulas }] of Object.entries(TEST_MODELS)) {
    const orders = { let: [], ...formulas };
    let where = "";
    try {
      for (const { n, replications } of SIZES) {
        const capacity = perOrder.map((amount) => amount * n);
        const model: Model = { n, capacity, values: {}, orders, arrivals };
        if (whyModelUnsupported(policyOf(choice), model)) continue;
        const draw = createInstanceSampler(model, 1);
        where = `With ${kind} (n = ${n}, m = ${capacity.length})`;
        for (let replication = 1; replication <= replications; replication++) {
          await withHighs(() => checkInstance(choice, draw(replication), draw(replication + 1)));
        }
      }
    } catch (error) {
      if (!isFailure(error)) throw error;
      faults.push(`${where}: ${error.message}.`);
    }
  }
  return faults;
}

function fail(violation: string): never {
  throw new ReplicationFailure(violation);
}

/** Records each order's price and decision as text, and gives the reward. */
function recordEpisode(instance: Instance, choice: PolicyChoice): [string[], number] {
  const record: string[] = [];
  const { reward } = runEpisode(instance, choice, "auto", ({ j, price, accepted, stock }) => {
    if (price.some((entry) => entry < 0)) fail(`its price for order ${j} is negative`);
    if (!stock.left.every((amount) => amount >= 0)) fail(`it overspends at order ${j}`);
    record.push(price.join(), String(accepted));
  });
  return [record, reward];
}

function checkInstance(choice: PolicyChoice, instance: Instance, other: Instance): void {
  const [record, reward] = recordEpisode(instance, choice);
  checkReward(reward, solveOffline(instance.orders, instance.capacity, "auto").value, instance);
  // Another replication comes between, so that state kept outside start() shows.
  runEpisode(other, choice, "auto");
  const [again] = recordEpisode(instance, choice);
  if (again.join() !== record.join() || runEpisode(instance, choice, "auto").reward !== reward) {
    fail("it does not do the same again; keep its state inside start(), and draw from random()");
  }
  const shared = instance.orders.count >> 1;
  const orders = spliceOrders(instance.orders, shared, other.orders);
  const [changed] = recordEpisode({ ...instance, orders }, choice);
  // The price of the first order that differs is quoted before that order is seen.
  if (changed.slice(0, 2 * shared + 1).join() !== record.slice(0, 2 * shared + 1).join()) {
    fail(`what it does up to order ${shared + 1} depends on later orders`);
  }
}

/** Keeps the first `shared` orders and replaces the rest. A Poisson path is also cut short. */
function spliceOrders(orders: Orders, shared: number, others: Orders): Orders {
  const count = orders.times ? Math.min(orders.count, shared + 1) : orders.count;
  const mixed = allocateOrders(count, orders.resources);
  for (let k = 0; k < count; k++)
    copyOrder(k < shared || k >= others.count ? orders : others, k, mixed, k);
  return { ...mixed, times: orders.times?.slice(0, count) };
}
