import { RECORDED_METRICS, TICK_SECONDS } from "@regretlab/simulation";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeMetrics, encodeMetrics } from "../src/index.ts";

const COUNT = 6;
const near = (unit) =>
  fc
    .integer()
    .chain((base) => fc.nat(31).map((bits) => fc.nat(2 ** bits).map((k) => (base + k) * unit)));
const kinds = fc.oneof(
  near(1),
  near(TICK_SECONDS),
  near(0.1),
  fc.constant(fc.double()),
  fc.constant(fc.float()),
  fc.double().map(fc.constant),
  fc.constant(fc.constant(0)),
);
const columnOf = (width) =>
  kinds.chain((value) => fc.array(value, { minLength: COUNT * width, maxLength: COUNT * width }));
const entry = fc.oneof(
  fc.tuple(fc.constantFrom(...RECORDED_METRICS), columnOf(1)),
  fc.tuple(
    fc.constantFrom("own", "größe", "constructor"),
    fc.integer({ min: 1, max: 3 }).chain(columnOf),
  ),
);
// Adding 0 turns −0 into 0, which is all that the coding may change.
const toColumns = (entries) =>
  new Map([...entries].map(([name, values]) => [name, Float64Array.from(values, (x) => x + 0)]));

test("every value comes back exactly", () => {
  const property = fc.property(fc.array(entry), (entries) => {
    const metrics = toColumns(entries);
    expect(decodeMetrics(encodeMetrics(metrics, COUNT), COUNT)).toEqual(metrics);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("the bytes are those that stores hold", () => {
  const metrics = toColumns([
    ["ties", [0, 0]],
    ["accepted", [7, 9]],
    ["x", [0.1, 0.1]],
  ]);
  expect(encodeMetrics(metrics, 2).toString("hex")).toBe(
    [
      "01",
      "05fe",
      "0201",
      "0000000000001c40",
      "0002",
      "00017801000000",
      "00",
      "9a9999999999b93f",
    ].join(""),
  );
});

test("bytes that are cut short, or are for another count, are refused", () => {
  const bytes = encodeMetrics(toColumns([["own", [1, 300, 0.5]]]), 3);
  for (let end = 2; end < bytes.length; end++)
    expect(decodeMetrics(bytes.subarray(0, end), 3)).toBeUndefined();
  expect(decodeMetrics(bytes, 4)).toBeUndefined();
});
