// What every measurement shares: its trials, and the table that they fill.
import { type Estimate, SkewedMoments } from "@regretlab/stats";

export const CONFIDENCE = 0.95;

/** The first row is the header. */
export type Table = (string | number)[][];

export function repeat<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

export function computeMoments(values: Iterable<number>): SkewedMoments {
  const moments = new SkewedMoments();
  for (const value of values) moments.add(value);
  return moments;
}

export function computeMean(values: Iterable<number>): number {
  return Number(computeMoments(values).estimate(CONFIDENCE).mean);
}

export function covers({ low, high }: Estimate, truth: number): boolean {
  return low !== null && high !== null && low <= truth && truth <= high;
}

/** How often something holds. A rate from under 500 trials is rough, so it is in brackets. */
export function formatRate<T>(trials: readonly T[], holds: (trial: T) => boolean): string {
  if (trials.length === 0) return "";
  const rate = `${((100 * trials.filter(holds).length) / trials.length).toFixed(1)}%`;
  return trials.length < 500 ? `(${rate})` : rate;
}

export function formatCount(count: number): string {
  return count.toLocaleString("en-US");
}

export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor(share * values.length)];
}
