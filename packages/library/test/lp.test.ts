import { allocateOrders, Solver } from "@regretlab/lp";
import { expect, test } from "vitest";
import { createLp } from "../src/index.ts";

const UNITS = [3, 2, 1].map((reward) => ({ reward, consumption: [1] }));

/** Park and Miller's generator. */
function uniforms(seed) {
  let state = seed;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

function byHighs(list, stock) {
  const orders = allocateOrders(list.length, stock.length);
  orders.rewards.set(list.map(({ reward }) => reward));
  orders.consumption.set(list.flatMap(({ consumption }) => consumption));
  const solver = new Solver("highs");
  const amounts = Float64Array.from(stock);
  const lp = solver.lp(orders, amounts);
  const answer = { price: [...lp.price(0, list.length, amounts)], value: lp.value() };
  solver.dispose();
  return answer;
}

test.each([
  ["continuous amounts", (u) => u],
  ["ties", (u) => Math.floor(3 * u)],
  ["negative amounts", (u) => u - 0.3],
])("with %s, a queue that grows and shrinks agrees with HiGHS", async (_, shape) => {
  const random = uniforms(7);
  const draw = () => ({
    reward: 2 * shape(random()),
    consumption: [1, 1, 1].map(() => shape(random())),
  });
  const list = Array.from({ length: 10 }, draw);
  const lp = await createLp(list);
  for (let step = 1; step <= 600; step++) {
    list.push(draw());
    lp.add(list.at(-1));
    if (step % 150 === 0) lp.drop(list.splice(0, list.length - 5).length);
    const stock = [1, 1, 1].map(() => Math.floor(0.3 * list.length * random()));
    const price = lp.price(stock);
    if (step % 29 !== 0) continue;
    const expected = byHighs(list, stock);
    expect(lp.size).toBe(list.length);
    expect(lp.value(stock)).toBeCloseTo(expected.value, 8);
    for (const [i, entry] of price.entries()) expect(entry).toBeCloseTo(expected.price[i], 7);
  }
});

test("the price is the lowest optimal one, whatever stock came before", async () => {
  const lp = await createLp(UNITS);
  const answers = [1e15, 1.5, 0, 2].map((stock) => [...lp.price([stock]), lp.value([stock])]);
  expect(answers).toEqual([
    [0, 6],
    [2, 4],
    [3, 0],
    [1, 5],
  ]);
});

test("an empty LP has no price and no value", async () => {
  const lp = await createLp();
  expect([lp.price([1, 2]), lp.value([1, 2])]).toEqual([[0, 0], 0]);
});

test("bad input throws, and changes nothing", async () => {
  const lp = await createLp(UNITS);
  expect(() => lp.add({ reward: 9, consumption: [1, 1] })).toThrow("a list of 1 finite number");
  expect(() => lp.add({ reward: Number.NaN, consumption: [1] })).toThrow("reward must be");
  expect(() => lp.drop(4)).toThrow("an LP of 3 orders cannot drop 4");
  expect(() => lp.price([-1])).toThrow("from 0 up");
  expect([lp.size, lp.value([2])]).toEqual([3, 5]);
});
