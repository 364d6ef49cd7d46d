// The benchmark's models, as they are written in a study file.

export const RESOLVING_POLICIES = ["single-sample", "ahdla"];

const SEASON = "(1 + 0.5 * sin(2 * pi * t))";

export function seasonalModel(resources: number): object {
  return {
    resources,
    capacity: "0.2 * n",
    consumption: "uniform(0, 1)",
    reward: `uniform(0, m * ${SEASON})`,
  };
}

/** Three different resources of 100. As in the seasonal model, capacity is 40% of demand. */
export const SPARSE = {
  resources: 100,
  capacity: "0.006 * n",
  let: {
    first: "integer(1, m)",
    second: "(first + integer(0, 48)) % m + 1",
    third: "(first + integer(49, 98)) % m + 1",
  },
  consumption: "if(i == first || i == second || i == third, uniform(0, 1), 0)",
  reward: `uniform(0, 3 * ${SEASON})`,
};

/** Type k uses the resources of the binary digits of k + 10, at a fare that its type fixes. */
export const TWENTY_TYPES = {
  resources: 5,
  capacity: "0.2 * n",
  let: { kind: "integer(1, 20)" },
  consumption: "floor((kind + 10) / [1, 2, 4, 8, 16][i]) % 2",
  reward: "sum(a) * (1 + (7 * kind) % 10 / 4)",
};

/** At the price of 1 for every resource, every order ties. */
export const ALL_TIED = { ...seasonalModel(5), reward: "sum(a)" };

export const EXAMPLE_1 = {
  capacity: "0.25 * n",
  consumption: 1,
  reward: "uniform(0, 1) + if(t > 0.5, 2, 0)",
};

/** Without `n`, a model from a file has the file's. */
export function studyText(model: object, policy: string, n?: number, replications = 1): string {
  return JSON.stringify({ grid: n && { n }, model, policies: [policy], replications });
}

export function seasonalStudy(policy: string, n: number, replications: number): string {
  return studyText(seasonalModel(5), policy, n, replications);
}
