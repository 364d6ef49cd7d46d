import { defineBuiltIn, epsilon } from "./built-in.ts";
import { learningPeriod, learnOnSchedule, type ScheduledSolve } from "./parts/learning-schedule.ts";

export const dynamicLearning = defineBuiltIn({
  name: "dynamic-learning",
  summary: "Rejects the first orders, then re-solves over those seen each time that they double.",
  source: "Agrawal, Wang and Ye 2014",
  knows: "nothing",
  options: { epsilon },
  start(context, { epsilon }) {
    const { n, horizon } = context;
    const schedule: ScheduledSolve[] = [];
    for (let after = learningPeriod(epsilon, n); after < horizon.most; after *= 2) {
      schedule.push({ after, share: (1 - epsilon * Math.sqrt(n / after)) * (after / n) });
    }
    return learnOnSchedule(context, schedule);
  },
});
