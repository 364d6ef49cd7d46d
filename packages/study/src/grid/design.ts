import { grouped, LIMITS } from "@regretlab/base";
import { createStreams, type Values } from "@regretlab/simulation";
import { SobolCoordinate } from "@regretlab/stats";
import type { Fail } from "../yaml/document.ts";

export const METHODS = ["sobol", "morris"] as const;

/**
 * A design's cells come setting by setting of the other axes, and point by point. For Sobol a point
 * is A, B, and then A with each range in turn from B. For Morris, B is random and no cell: the
 * radial design of Campolongo, Saltelli and Cariboni (2011), whose steps have every length.
 */
export interface Design {
  readonly method: (typeof METHODS)[number];
  readonly points: number;
  readonly ranges: Readonly<Record<string, readonly [low: number, high: number]>>;
}

export function cellsAtAPoint({ method, ranges }: Design): number {
  return Object.keys(ranges).length + (method === "sobol" ? 2 : 1);
}

/** The value at `share` of a range. Counts are whole, and each is equally likely. */
export function valueAt(
  name: string,
  [low, high]: Design["ranges"][string],
  share: number,
): number {
  if (name === "n" || name === "m") return Math.floor(low + share * (high - low + 1));
  return Number((low + share * (high - low)).toPrecision(12)) + 0;
}

export function checkRanges({ ranges }: Design, fail: Fail): void {
  const count = Object.keys(ranges).length;
  if (count === 0 || count > LIMITS.ranges) {
    fail(["sensitivity", "ranges"], `it needs 1 to ${LIMITS.ranges} names, not ${count}`);
  }
  for (const [name, [low, high]] of Object.entries(ranges)) {
    const path = ["sensitivity", "ranges", name];
    if (!(low < high)) fail(path, `write [low, high] with low below high, not [${low}, ${high}]`);
    if (high - low === Infinity) fail(path, "the range is too wide");
    const isWhole = low >= 1 && [low, high].every(Number.isInteger);
    if ((name === "n" || name === "m") && !isWhole) fail(path, "must be whole numbers from 1");
  }
}

/** Every cell of the design, at each setting. More points only add to the same sequence. */
export function expandDesign(
  design: Design,
  settings: readonly Values[],
  seed: number,
  fail: Fail,
): Values[] {
  const count = settings.length * design.points * cellsAtAPoint(design);
  if (count > LIMITS.cells) {
    const cause = `with the grid it makes ${grouped(count)} cells; the limit is ${grouped(LIMITS.cells)}`;
    fail(["sensitivity", "points"], cause);
  }
  const ranges = Object.entries(design.ranges);
  const streams = createStreams(seed, 0, 1, "design");
  const coordinates = Array.from({ length: 2 * ranges.length }, (_, dimension) => {
    const stream = streams(String(dimension));
    return new SobolCoordinate(dimension, () => stream.bits());
  });
  const isSobol = design.method === "sobol";
  // Two Sobol coordinates can share a binary digit at every point, which would hide that period.
  const auxiliary = streams("auxiliary");
  const rows = Array.from({ length: design.points }, () => {
    const shares = coordinates.map((coordinate) => coordinate.uniform());
    const valuesOf = (share: (at: number) => number): number[] =>
      ranges.map(([name, range], at) => valueAt(name, range, share(at)));
    // With each range's two dimensions side by side, small designs err about half as much.
    const a = valuesOf((at) => shares[2 * at]);
    const b = valuesOf((at) => (isSobol ? shares[2 * at + 1] : auxiliary.uniform()));
    return [a, ...(isSobol ? [b] : []), ...b.map((value, at) => a.with(at, value))];
  }).flat();
  return settings.flatMap((setting) =>
    rows.map((row) => {
      const values = new Map<string, number>();
      for (const [name, value] of setting) values.set(name, value);
      for (let at = 0; at < row.length; at++) values.set(ranges[at][0], row[at]);
      return values;
    }),
  );
}
