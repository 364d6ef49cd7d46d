import { expect, test } from "vitest";
import { select } from "../src/index.ts";
import { uniformsFrom } from "./uniforms.ts";

const COUNT = 3000;
const scattered = (k) => ((k * 7919) % COUNT) / COUNT;

function reader(values, onPass = () => {}) {
  return function* () {
    onPass();
    for (let at = 0; at < values.length; at += 700) yield values.subarray(at, at + 700);
  };
}

test.each([
  ["even", scattered],
  ["tied", (k) => Math.floor(3 * scattered(k))],
  ["equal", () => 0.1],
  ["zeros of both signs", (k) => [0, -0, 1][k % 3]],
  ["apart in the last bits alone", (k) => 1 + Math.floor(500 * scattered(k)) * Number.EPSILON],
  ["over every magnitude", (k) => Math.exp(1400 * scattered(k) - 740)],
])("%s values: the ranks are those of a sort, in at most four passes", (_, valueAt) => {
  const values = Float64Array.from({ length: COUNT }, (_, k) => valueAt(k));
  const sorted = values.toSorted();
  const ranks = [0, 149, 150, 999, 1000, 1500, 1500, COUNT - 1];
  for (const room of [1, 200, COUNT]) {
    let passes = 0;
    const found = selectNow(
      reader(values, () => passes++),
      COUNT,
      ranks,
      room,
    );
    expect(ranks.map((rank) => found[rank] + 0)).toEqual(ranks.map((rank) => sorted[rank] + 0));
    expect(passes).toBeLessThanOrEqual(4);
  }
});

test("values of any sign and size have the ranks of a sort, in at most four passes", () => {
  const uniform = uniformsFrom("select");
  const below = (count) => Math.floor(count * uniform());
  const sizes = [
    uniform,
    () => below(3),
    () => below(4) * Number.MIN_VALUE,
    () => 1 + below(2 ** below(53)) * Number.EPSILON,
    () => Math.exp(1500 * uniform() - 750),
  ];
  for (let trial = 0; trial < 60; trial++) {
    const [size, negative] = [sizes[trial % 5], [1, 0.5, 0.1][trial % 3]];
    const count = 1 + below(1000);
    const values = Float64Array.from({ length: count }, () =>
      uniform() < negative ? -size() : size(),
    );
    const sorted = values.toSorted();
    const ranks = [0, below(count), below(count), count - 1];
    let passes = 0;
    const read = reader(values, () => passes++);
    const found = selectNow(read, count, ranks, [1, 1, 30, count][trial % 4]);
    expect(ranks.map((rank) => found[rank] + 0)).toEqual(ranks.map((rank) => sorted[rank] + 0));
    expect(passes).toBeLessThanOrEqual(4);
  }
});

test("values that change between passes give no answer", () => {
  const values = Float64Array.from({ length: COUNT }, (_, k) => scattered(k));
  let passes = 0;
  const changing = reader(values, () => passes++ === 1 && values.fill(7, 0, 1000));
  expect(selectNow(changing, COUNT, [1500], 200)).toBeUndefined();
});

function selectNow(...given) {
  const passes = select(...given);
  for (;;) {
    const { done, value } = passes.next();
    if (done) return value;
  }
}
