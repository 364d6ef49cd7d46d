/**
 * A warning, if no time of the sample lies among the orders' times, `first` to `last`. A policy
 * would then take all of the sample to be past, or all to be still to come.
 */
export function checkTimesOverlap(
  sample: Float64Array,
  first: number,
  last: number,
): string | undefined {
  const [start, end] = [sample[0], sample[sample.length - 1]];
  if (!(start > last || end < first)) return undefined;
  const [from, to] = [start, end].map((time) =>
    Number.isInteger(time) ? time : Number(time.toPrecision(10)),
  );
  return `the sample's times, ${from} to ${to}, lie outside those of the orders.`;
}
