import { InputError, rounded } from "@regretlab/base";
import type { Orders } from "@regretlab/lp";
import { findName } from "./columns/names.ts";
import type { Problem } from "./problem.ts";

/** Gives a sample's orders, with its resources matched by name to those of `problem`. */
export function alignSample(sample: Problem, problem: Problem, file: string): Orders {
  const columns = problem.resources.map((name) => findName(name, sample.resources));
  const { count, resources: m, consumption } = sample.orders;
  if (columns.includes(-1) || m !== columns.length || new Set(columns).size !== m) {
    throw new InputError(
      `${file}: the sample's resources (${sample.resources.join(", ")}) ` +
        `are not those of the orders (${problem.resources.join(", ")})`,
    );
  }
  if (columns.every((column, i) => column === i)) return sample.orders;
  const aligned = new Float64Array(count * m);
  for (let k = 0; k < count; k++) {
    for (let i = 0; i < m; i++) aligned[k * m + i] = consumption[k * m + columns[i]];
  }
  return { ...sample.orders, consumption: aligned };
}

/**
 * Gives a warning if the sample's times lie outside the orders' times, `first` to `last`. A policy
 * would then take the whole sample to be past, or all of it to be still to come.
 */
export function checkTimesOverlap(
  sample: Float64Array,
  first: number,
  last: number,
): string | undefined {
  const [start, end] = [sample[0], sample[sample.length - 1]];
  if (!(start > last || end < first)) return undefined;
  const [from, to] = [start, end].map((time) => (Number.isInteger(time) ? time : rounded(time)));
  return `the sample's times, ${from} to ${to}, lie outside those of the orders.`;
}
