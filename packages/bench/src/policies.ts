import {
  buildFluidLp,
  createInstanceSampler,
  POLICIES,
  policyOf,
  replicate,
} from "@regretlab/simulation";
import { modelOf, parseStudy } from "@regretlab/study";
import { record } from "./measure.ts";
import { seasonalStudy } from "./models.ts";

/** For the policies that need few types: any set of three resources at four fares, the dear ones late. */
const TYPES = [
  "model.resources=3",
  "model.consumption=bernoulli(0.5)",
  "model.reward=sum(a) * categorical([3 - 2 * t, 2, 1, t])",
];

/** Microseconds for one order of a whole replication, apart from the cell's set-up. */
function timePerOrder(name: string, n: number): number {
  const settings = policyOf({ name }).needsFew ? TYPES : [];
  const study = parseStudy(seasonalStudy(name, n, 1), "bench", settings);
  const [cell] = study.cells;
  const model = modelOf(study, cell);
  if (policyOf({ name }).knows === "distributions") buildFluidLp(model, "orders", study.seed);
  const draw = createInstanceSampler(model, study.seed);
  const replications = Math.ceil(300_000 / n);
  // The least of three rounds, the first of which warms up.
  const rounds = [1, 2, 3].map(() => {
    const start = performance.now();
    for (let r = 1; r <= replications; r++) {
      const [{ failure }] = replicate(() => draw(r), cell.policies, "auto");
      if (failure) throw new Error(`${name} failed: ${failure}`);
    }
    return performance.now() - start;
  });
  return (1000 * Math.min(...rounds)) / replications / n;
}

export function measurePolicies(): void {
  const small = new Map(POLICIES.map(({ name }) => [name, timePerOrder(name, 10_000)]));
  for (const [name, time] of small) {
    record(`${name}, n = 10,000`, time, "µs per order");
    record(`${name}, n = 1,000,000 against that`, timePerOrder(name, 1_000_000) / time, "times");
  }
}
