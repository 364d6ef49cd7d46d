import { SOLVERS, withHighs } from "@regretlab/lp";
import { describe, expect, test } from "vitest";
import { solveOffline } from "../src/index.ts";
import references from "./fixtures/decisions.json" with { type: "json" };
import { instanceOf, runTraced } from "./helpers.ts";

// The answers come from a separate implementation: native HiGHS or, where the price is not
// unique, exact rational arithmetic.

for (const solver of SOLVERS) {
  describe.each(references)(`${solver}: $name`, ({ capacity, orders, sample, ...reference }) => {
    const instance = instanceOf(capacity, orders, sample);

    test("the offline optimum", async () => {
      const offline = await withHighs(() =>
        solveOffline(instance.orders, instance.capacity, solver),
      );
      expect(offline.value / reference.offline).toBeCloseTo(1, 10);
      expect(offline.fallbacks).toBe(0);
    });

    test.each(Object.entries(reference.policies))("%s", async (name, expected) => {
      const { decisions, reward, fallbacks } = await runTraced(instance, name, {}, solver);
      expect(decisions).toBe(expected.decisions);
      expect(Math.abs(reward - expected.reward)).toBeLessThanOrEqual(1e-13 * expected.reward);
      expect(fallbacks).toBe(0);
    });
  });
}
