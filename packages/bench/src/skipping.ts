import { withHighs } from "@regretlab/lp";
import {
  createInstanceSampler,
  Episode,
  type Instance,
  type PolicyChoice,
} from "@regretlab/simulation";
import { modelOf, parseStudy } from "@regretlab/study";
import { record } from "./measure.ts";
import { ALL_TIED, EXAMPLE_1, seasonalModel, TWENTY_TYPES } from "./models.ts";

interface Kind {
  readonly model: object;
  /** Solving at every order is slow on long paths with many ties or many resources. */
  readonly longest: number;
}

const kind = (longest: number, resources: number, formulas: object): Kind => ({
  model: { ...seasonalModel(resources), ...formulas },
  longest,
});

export const KINDS: Readonly<Record<string, Kind>> = {
  "Example 1": { model: EXAMPLE_1, longest: 100_000 },
  seasonal: kind(20_000, 5, {}),
  "negative amounts": kind(20_000, 2, {
    consumption: "uniform(-0.5, 1)",
    reward: "uniform(-2, 8)",
  }),
  "heavy tails in mixed units": kind(10_000, 2, {
    capacity: "0.2 * n * [1e-6, 1e6][i]",
    consumption: "pareto(0.2, 1.2) * [1e-6, 1e6][i]",
    reward: "lognormal(0, 2)",
  }),
  "dependent and slack resources": kind(10_000, 3, {
    let: { size: "uniform(0, 1)" },
    capacity: "[0.2, 0.4, 0.5][i] * n",
    consumption: "[size, 2 * size, uniform(0, 1)][i]",
  }),
  "tenths and zeros": kind(1000, 2, {
    capacity: "0.05 * n",
    consumption: "integer(0, 3) / 10",
    reward: "integer(0, 30) / 10",
  }),
  "20 order types": { model: TWENTY_TYPES, longest: 400 },
  "reward = Σa": { model: { ...ALL_TIED, resources: 2 }, longest: 400 },
  "sparse stays": kind(1000, 12, {
    let: { from: "integer(1, m)", nights: "integer(1, 3)" },
    capacity: "0.08 * n",
    consumption: "i >= from && i < from + nights",
    reward: "nights * uniform(50, 150)",
  }),
};

const POLICIES = ["single-sample", "ahdla"].flatMap((name) =>
  ["reject", "accept"].map((ties) => ({ name, ties, label: `${name}-${ties}` })),
);

export interface Tally {
  orders: number;
  accepted: number;
  different: number;
}

/** Plays as `run` does and as `replay` does, side by side. */
function compare(instance: Instance, policy: PolicyChoice): Tally {
  const quick = new Episode(instance, policy, "auto", false);
  const plain = new Episode(instance, policy, "auto", true);
  const tally = { orders: instance.orders.count, accepted: 0, different: 0 };
  try {
    while (!quick.isOver) {
      quick.step(true);
      plain.step(false);
      tally.accepted += Number(plain.simulator.accepted);
      tally.different += Number(quick.simulator.accepted !== plain.simulator.accepted);
    }
    return tally;
  } finally {
    quick.simulator.dispose();
    plain.simulator.dispose();
  }
}

/** Compares at least so many decisions, shared evenly among two lengths and the policies. */
export async function compareSkipping({ model, longest }: Kind, orders: number): Promise<Tally> {
  const grid = { n: [longest / 4, longest] };
  const text = JSON.stringify({ grid, model, policies: POLICIES, replications: 1 });
  const study = parseStudy(text, "bench");
  const total = { orders: 0, accepted: 0, different: 0 };
  for (const cell of study.cells) {
    const drawn = modelOf(study, cell);
    const draw = createInstanceSampler(drawn, study.seed);
    const replications = Math.ceil(orders / study.cells.length / POLICIES.length / drawn.n);
    for (let replication = 1; replication <= replications; replication++) {
      const instance = draw(replication);
      for (const policy of cell.policies) {
        const tally = await withHighs(() => compare(instance, policy));
        for (const key of ["orders", "accepted", "different"] as const) total[key] += tally[key];
      }
    }
  }
  return total;
}

/** Fails the benchmark if skipping solves changes any decision. */
export async function checkSkipping(): Promise<void> {
  for (const [name, each] of Object.entries(KINDS)) {
    const { orders, different } = await compareSkipping(each, 10_000_000);
    record(`${name}, decided differently`, different, `of ${orders} orders`);
    if (different > 0) process.exitCode = 1;
  }
}
