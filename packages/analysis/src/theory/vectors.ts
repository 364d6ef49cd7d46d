import { type Layout, mapLayout, THEORY_PREFIX } from "@regretlab/simulation";
import { Moments } from "@regretlab/stats";
import type { Results } from "@regretlab/study";

/** The theory's metrics in one replication. */
export type Vectors<Name extends string> = Record<Name, Float64Array> & { offline: number };

/** Each replication that did not fail, with its own part of each of the layout's metrics. */
export function* listVectors<Name extends string>(
  rows: Iterable<Results>,
  layout: Layout<Name>,
): Generator<Vectors<Name>> {
  for (const { offline, reward, metrics } of rows) {
    for (let at = 0; at < reward.length; at++) {
      if (Number.isNaN(reward[at])) continue;
      const own = mapLayout(layout, (size, name) =>
        (metrics.get(THEORY_PREFIX + name) as Float64Array).subarray(at * size, (at + 1) * size),
      );
      yield { ...own, offline: offline[at] };
    }
  }
}

/** The running moments of each entry of each vector. */
export function createMoments<Name extends string>(layout: Layout<Name>): Record<Name, Moments[]> {
  return mapLayout(layout, (size) => Array.from({ length: size }, () => new Moments()));
}
