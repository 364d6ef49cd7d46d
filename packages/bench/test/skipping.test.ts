import { expect, test } from "vitest";
import { compareSkipping, KINDS } from "../src/skipping.ts";

// A short form of `npm run bench -- skipping`.
test.each(Object.keys(KINDS))("skipping changes no decision on %s", async (name) => {
  const { model, longest } = KINDS[name];
  const tally = await compareSkipping({ model, longest: Math.min(longest, 4000) }, 8000);
  expect(tally.different).toBe(0);
  expect(tally.accepted).toBeGreaterThan(0.1 * tally.orders);
  expect(tally.accepted).toBeLessThan(0.9 * tally.orders);
});
