import * as z from "zod";
import { type Lesson, learning, learningPeriod } from "./parts/learning.ts";
import { definePolicy, epsilon, ties } from "./policy.ts";

export const dynamicLearning = definePolicy({
  name: "dynamic-learning",
  summary: "Rejects the first orders, then re-solves over those seen each time that they double.",
  source: "Agrawal, Wang and Ye 2014",
  knows: "nothing",
  options: z.strictObject({ epsilon, ties }),
  start(context, { epsilon }) {
    const { n, horizon } = context;
    const lessons: Lesson[] = [];
    for (let after = learningPeriod(epsilon, n); after < horizon.most; after *= 2) {
      lessons.push({ after, share: (1 - epsilon * Math.sqrt(n / after)) * (after / n) });
    }
    return learning(context, lessons);
  },
});
