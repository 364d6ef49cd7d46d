import { expect, test } from "vitest";
import { FastLp } from "../src/fast-lp.ts";
import { HighsLp } from "../src/highs-lp.ts";
import { UnconfirmedError, withHighs } from "../src/index.ts";
import { FallbackLp } from "../src/solver.ts";
import { disagreement, instance, toOrders, walk } from "./instances.ts";

test("HiGHS answers each solve that the fast path gives up, and each is counted", () =>
  withHighs(() => {
    const problem = instance("integer", 1, 60, 3);
    const { orders, capacity, rows } = problem;
    class Failing extends FastLp {
      price(first, end, stock) {
        if (first % 4 === 1) throw new UnconfirmedError("given up");
        return super.price(first, end, stock);
      }
    }
    let fallbacks = 0;
    const reserve = () => new HighsLp(orders, capacity);
    const lp = new FallbackLp(new Failing(orders, capacity), reserve, () => fallbacks++);
    const sound = new FastLp(orders, capacity);
    walk(problem, "leaving", (first, end, stock) => {
      const price = lp.price(first, end, stock);
      expect(disagreement(rows, price, sound.price(first, end, stock))).toBeLessThan(1e-10);
      expect(lp.value()).toBeCloseTo(sound.value(), 9);
      return price;
    });
    lp.dispose();
    expect(fallbacks).toBe(15);
  }));

test.each([FastLp, HighsLp])("a price that no double can hold is refused by $name", async (Lp) => {
  const stock = Float64Array.of(1e-200);
  const orders = toOrders([1, 2, 3].map((size) => [size * 1e200, 1e-200]));
  const solving = withHighs(() => new Lp(orders, stock).price(0, 3, stock));
  await expect(solving).rejects.toThrow(UnconfirmedError);
});
