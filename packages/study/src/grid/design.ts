import { grouped, LIMITS } from "@regretlab/base";
import { createStreams, type Values } from "@regretlab/simulation";
import { SobolCoordinate } from "@regretlab/stats";
import type { Design } from "../resolved/study.ts";
import type { Fail } from "../yaml/document.ts";

export function cellsAtAPoint({ method, ranges }: Design): number {
  return Object.keys(ranges).length + (method === "sobol" ? 2 : 1);
}

/** Gives the value at `share` of a range. For n and m, each whole number is equally likely. */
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

/** Gives the design's cells at each setting of the other axes. More points extend the same sequence. */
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
  // Morris's B is pseudorandom. Two Sobol coordinates can share a binary digit at every point, and
  // steps between them would miss an effect with that period.
  const auxiliary = streams("auxiliary");
  const rows = Array.from({ length: design.points }, () => {
    const shares = coordinates.map((coordinate) => coordinate.uniform());
    const toValues = (share: (at: number) => number): number[] =>
      ranges.map(([name, range], at) => valueAt(name, range, share(at)));
    // With each range's two dimensions side by side, small designs err about half as much.
    const a = toValues((at) => shares[2 * at]);
    const b = toValues((at) => (isSobol ? shares[2 * at + 1] : auxiliary.uniform()));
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
