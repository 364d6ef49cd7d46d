import { defineBuiltIn, epsilon } from "./built-in.ts";
import { learningPeriod, learnOnSchedule } from "./parts/learning-schedule.ts";

export const oneTimeLearning = defineBuiltIn({
  name: "one-time-learning",
  summary: "Rejects the first orders, then keeps the price of their LP.",
  source: "Agrawal, Wang and Ye 2014",
  knows: "nothing",
  options: { epsilon },
  start(context, { epsilon }) {
    const after = learningPeriod(epsilon, context.n);
    return learnOnSchedule(context, [{ after, share: (1 - epsilon) * (after / context.n) }]);
  },
});
