import { expect, test } from "vitest";
import { draw, runTraced } from "./helpers.ts";

test.each(["reject", "accept"])(
  "with ties: %s, types whose counts are sampled give the decisions of listed ones",
  async (ties) => {
    for (const seed of [1, 2]) {
      // Both rewards come from the same uniform.
      const decisions = ["integer(1, 3)", "ceil(uniform(0, 3))"].map(async (reward) => {
        const paths = [1, 2, 3, 4, 5].map((r) => draw({ n: 30, capacity: "10", reward }, seed, r));
        return Promise.all(paths.map((path) => runTraced(path, "fluid-resolve", { ties })));
      });
      const [listed, sampled] = await Promise.all(decisions);
      expect(sampled.map(({ prices }) => prices)).toEqual(listed.map(({ prices }) => prices));
    }
  },
);

test.each(["population-price", "fluid-resolve"])(
  "%s splits an atom among continuous rewards by its fluid share",
  async (name) => {
    // Half of the orders pay more, which leaves room for a fifth of those that pay 1.
    const reward = "if(bernoulli(0.5), uniform(2, 3), 1)";
    const instance = draw({ n: 8000, capacity: "0.6 * n", reward });
    const { decisions } = await runTraced(instance, name, { ties: "split" });
    const tied = [...decisions.slice(0, 6000)].filter((_, k) => instance.orders.rewards[k] === 1);
    expect(tied.filter((decision) => decision === "1").length / tied.length).toBeCloseTo(0.2, 1);
  },
);
