import type { Orders } from "./orders.ts";

/** WebAssembly gives HiGHS 2 GB, and it takes about 280 bytes for each coefficient. */
const HIGHS_COEFFICIENTS = 7_500_000;

/** The rewards and the nonzero consumptions of orders `first` to `end - 1`. */
export function countCoefficients(orders: Orders, first = 0, end = orders.count): number {
  const { consumption, resources: m } = orders;
  let count = end - first;
  for (let at = first * m; at < end * m; at++) if (consumption[at] !== 0) count++;
  return count;
}

/** Why HiGHS cannot solve an LP of so many coefficients, if it cannot. */
export function whyTooLargeForHighs(coefficients: number): string | undefined {
  if (coefficients <= HIGHS_COEFFICIENTS) return undefined;
  const [most, found] = [HIGHS_COEFFICIENTS, coefficients].map((one) => one.toLocaleString("en"));
  return `HiGHS holds at most ${most} rewards and nonzero consumptions, and this LP has ${found}`;
}
