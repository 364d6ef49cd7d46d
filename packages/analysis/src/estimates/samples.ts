import type { ResultReader } from "@regretlab/store";
import type { Cell } from "@regretlab/study";
import { listValues } from "./quantiles.ts";

/** With this many values, the ECDF is within 0.01 of the true one, with 95% confidence. */
export const SAMPLE_SIZE = 20_000;

/** Gives the sorted values of the reader's metric in a policy's first replications in a cell. */
export type Sampler = (cell: Cell, label: string) => Float64Array;

export function createSampler(reader: ResultReader): Sampler {
  return (cell, label) => {
    const last = Math.min(SAMPLE_SIZE, reader.replications(cell));
    const blocks = cell.policies.flatMap((policy) =>
      policy.label === label ? [...reader.read(cell, policy, last)] : [],
    );
    return Float64Array.from(
      blocks.flatMap((block) => [...listValues(block, reader.metric)]),
    ).sort();
  };
}
