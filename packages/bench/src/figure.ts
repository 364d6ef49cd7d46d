import { seasonalModel, studyOf } from "./models.ts";

/** One measured number, with the bound that it should keep. */
export interface Figure {
  readonly what: string;
  readonly value: number;
  readonly unit: string;
  readonly atLeast?: number;
  readonly atMost?: number;
  /** What it would take to measure it, where it was not. */
  readonly skipped?: string;
}

export const RESOLVING_POLICIES = ["single-sample", "ahdla"] as const;
export type ResolvingPolicy = (typeof RESOLVING_POLICIES)[number];

/** The seasonal model with five resources. */
export function seasonal(policy: string, n: number, replications: number): string {
  return studyOf(seasonalModel(5), policy, n, replications);
}
