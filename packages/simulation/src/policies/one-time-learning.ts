import { defineBuiltIn, epsilon } from "./built-in.ts";
import { learning, learningPeriod } from "./parts/learning-schedule.ts";

export const oneTimeLearning = defineBuiltIn({
  name: "one-time-learning",
  summary: "Rejects the first orders, then keeps the price of their LP.",
  source: "Agrawal, Wang and Ye 2014",
  knows: "nothing",
  options: { epsilon },
  start(context, { epsilon }) {
    const after = learningPeriod(epsilon, context.n);
    return learning(context, [{ after, share: (1 - epsilon) * (after / context.n) }]);
  },
});
