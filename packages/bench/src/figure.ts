/** One measured number, with the bound that it should keep. */
export interface Figure {
  readonly what: string;
  readonly value: number;
  readonly unit: string;
  readonly atLeast?: number;
  readonly atMost?: number;
}

export const RESOLVING_POLICIES = ["single-sample", "ahdla"] as const;
export type ResolvingPolicy = (typeof RESOLVING_POLICIES)[number];

/** The seasonal model with five resources. */
export function seasonal(policy: string, n: number, replications: number): string {
  return JSON.stringify({
    grid: { n },
    model: {
      resources: 5,
      capacity: "0.2 * n",
      consumption: "uniform(0, 1)",
      reward: "uniform(0, m * (1 + 0.5 * sin(2 * pi * t)))",
    },
    policies: [policy],
    replications,
  });
}
