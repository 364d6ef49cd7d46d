import * as z from "zod";
import { learning, learningPeriod } from "./parts/learning.ts";
import { definePolicy, epsilon, ties } from "./policy.ts";

export const oneTimeLearning = definePolicy({
  name: "one-time-learning",
  summary: "Rejects the first orders, then keeps the price of their LP.",
  source: "Agrawal, Wang and Ye 2014",
  knows: "nothing",
  options: z.strictObject({ epsilon, ties }),
  start(context, { epsilon }) {
    const after = learningPeriod(epsilon, context.n);
    return learning(context, [{ after, share: (1 - epsilon) * (after / context.n) }]);
  },
});
