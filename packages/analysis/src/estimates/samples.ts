import type { ResultReader } from "@regretlab/store";
import type { Cell } from "@regretlab/study";
import { dropFailures } from "./quantiles.ts";

/** With this many regrets, the ECDF is within 0.01 of the true one, with 95% confidence. */
export const SAMPLE_SIZE = 20_000;

/** Gives the sorted regrets of a policy's first replications in a cell. */
export type RegretSampler = (cell: Cell, label: string) => Float64Array;

export function createRegretSampler(reader: ResultReader): RegretSampler {
  return (cell, label) => {
    const last = Math.min(SAMPLE_SIZE, reader.replications(cell));
    const blocks = cell.policies.flatMap((policy) =>
      policy.label === label ? [...reader.read(cell, policy, last)] : [],
    );
    return Float64Array.from(blocks.flatMap((block) => [...dropFailures(block)])).sort();
  };
}
