import { describe, expect, test } from "vitest";
import { Loops } from "../src/arithmetic.ts";
import { Band } from "../src/band.ts";
import { RunningSums } from "../src/running-sums.ts";
import { scansFor } from "../src/scans.ts";
import { Scratch } from "../src/scratch.ts";
import { SparseScans } from "../src/sparse-scans.ts";
import { arithmeticFor } from "../src/unrolled.ts";
import { instance, seeded } from "./instances.ts";

// Which form of a sum is used depends on m and on the data, and must show in no result.

const random = seeded(1);
const vector = (length) =>
  Float64Array.from({ length }, () => (random() < 0.3 ? 0 : 4 * random() - 1));
/** Adding 0 turns −0 into 0. */
const plain = (value) => JSON.parse(JSON.stringify(value));

describe.each([1, 2, 7, 32])("at m = %i", (m) => {
  const [row, matrix] = [() => vector(m), () => vector(m * m)];
  const calls = {
    dot: () => [vector(2 * m), m, row()],
    absoluteDot: () => [vector(2 * m), m, row()],
    accumulate: () => [row(), row(), vector(2 * m), m, -1],
    note: () => [{ units: row().map(Math.abs), least: row(), returned: row().fill(0) }, row(), 0],
    express: () => [matrix(), row(), row()],
    eliminate: () => [matrix(), row().fill(0.3, m - 1), m - 1],
    solve: () => [matrix(), row(), row(), 1e-12, row(), row()],
    subtract: () => [row(), Array.from({ length: m }, row), row(), row(), row()],
    length: () => [matrix(), vector(2 * m), m],
    whiten: () => [matrix(), row(), vector(2 * m), m, row()],
  };

  test.each(Object.keys(calls))("%s written out has the bits of the loop", (name) => {
    for (let trial = 0; trial < 10; trial++) {
      const given = calls[name]();
      const [written, looped] = [arithmeticFor(m), new Loops(m)].map((arithmetic) => {
        const copy = structuredClone(given);
        return plain([arithmetic[name](...copy), copy]);
      });
      expect(written).toEqual(looped);
    }
  });
});

test("sparse scans have the bits of dense ones", () => {
  const [n, m] = [200, 20];
  const { orders } = instance("sparse", 1, n, m);
  const sparse = new SparseScans(orders);
  sparse.follow(n);
  const side = Int8Array.from({ length: n }, () => Math.floor(3 * random()) - 1);
  const [nearness, weights, direction] = [vector(n), vector(n), vector(m)];
  const price = vector(m).map((entry) => 30 * entry);
  const [dense, listed] = [scansFor(m), sparse].map((scans) => {
    const band = Object.assign(new Band(m, scans), {
      members: Int32Array.from({ length: n }, (_, k) => k),
      rewards: orders.rewards,
      consumption: orders.consumption,
      nearness,
      start: 7,
      size: n,
    });
    const [distances, total, out] = [new Float64Array(n), new Float64Array(m), new Scratch(n)];
    scans.measure(band, side, price, distances);
    scans.total(band, weights, 3, total);
    return plain([distances, total, scans.cross(band, side, price, direction, 5, 0, out), out]);
  });
  expect(listed).toEqual(dense);
});

test("copies of an amount, added at once, leave nothing when taken away one by one", () => {
  const [sums, amount] = [new RunningSums(1), Float64Array.of(0.1)];
  sums.addCopies(amount, 0, 100_003);
  for (let copy = 0; copy < 100_003; copy++) sums.addAll(amount, 0, -1);
  expect(sums.get(0)).toBe(0);
});
