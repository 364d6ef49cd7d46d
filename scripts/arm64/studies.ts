// Studies that between them use every draw, function, policy, solver and kind of stored result.
import { POLICIES } from "../../packages/simulation/src/policies/list.ts";

const SMOOTH = {
  resources: 2,
  capacity: "0.1 * n * log(3 + swing)",
  consumption: "exponential(2)",
  reward: "lognormal(swing * sin(2 * pi * t), 0.5)",
};

const BASE = {
  name: "s",
  grid: { n: 60, swing: { from: 0.1, to: 0.9, steps: 3, scale: "log" } },
  model: SMOOTH,
  policies: ["single-sample", "mirror-descent"],
  replications: 100,
};

const REWARDS = [
  "normal(2, 3) + truncnormal(0, 1, 20 * t, 30) / 10",
  "beta(5 * t, 0.5) + gamma(3 * t, 2) + gamma(200, 0.01)",
  "pareto(2, 3 + t) + triangular(0, t, 1) + uniform(0, 9)^normal(0, 0.3)",
  "exp(normal(0, 1)) + log(uniform(1, 9)) + sqrt(j) % 2",
  "2 + sin(normal(0, 9)) + cos(1e9 * uniform(0, 1))",
];

const DISCRETE = {
  resources: 2,
  capacity: "0.3 * n",
  consumption: "bernoulli(0.6)",
  reward: "exp(categorical([1, 2, 3]) / 3) + log(integer(1, 3))",
};

export const FILES = {
  "rows.csv": "reward,rooms,cars\n3.1,1,0\n2.7,1,1\n5.9,2,1\n1.3,0,1\n4.2,1,2\n",
  "waves.ts": `import { defineModel } from "regretlab";
const { sin, cos } = Math;
export default defineModel({
  name: "waves",
  start: ({ random }) => () => ({
    reward: Math.exp(sin(9 * random())),
    consumption: [-Math.log(random()), 1 + cos(9 * random())],
  }),
});`,
};

const names = POLICIES.map(({ name }) => name);
const FOR_TYPES = ["bayes-selector", "adaptive-allocation"];
const FOR_ONE = ["quantile-threshold"];
const others = names.filter((name) => ![...FOR_TYPES, ...FOR_ONE].includes(name));

/** Each is what it changes in the base study, and the command that computes it here. */
export const STUDIES = [
  { title: "policies for any model", policies: others, replications: 30 },
  { title: "policies for few types", model: DISCRETE, policies: FOR_TYPES },
  {
    title: "policies for one resource",
    model: { ...SMOOTH, resources: 1, consumption: 1 },
    policies: FOR_ONE,
  },
  ...REWARDS.map((reward) => ({ title: reward, model: { ...SMOOTH, reward } })),
  {
    title: "many resources",
    grid: { n: 2000, swing: 0.5 },
    model: { ...SMOOTH, resources: 10 },
    replications: 10,
  },
  { title: "Poisson arrivals", model: { ...SMOOTH, arrivals: "exp(cos(5 * t))" } },
  { title: "a table", model: { file: "rows.csv", draw: "bootstrap", capacity: SMOOTH.capacity } },
  { title: "HiGHS", solver: "highs", replications: 5 },
  { title: "the integer optimum", offline: "integer", replications: 5 },
  { title: "a precision", replications: { relativeHalfWidth: 0.08 } },
  { title: "failures", model: { ...SMOOTH, reward: "log(uniform(-0.02, 9))" }, exitCode: 1 },
  { title: "the theory", command: "theory", grid: { n: 60 }, model: DISCRETE, replications: 30 },
  {
    title: "a sensitivity design",
    command: "sensitivity",
    grid: { n: 30 },
    replications: 4,
    sensitivity: { method: "sobol", points: 16, ranges: { swing: [0.1, 0.9], pace: [0.5, 2] } },
    policies: [{ name: "mirror-descent", step: "exp(pace)" }],
  },
  {
    title: "a plug-in",
    plugins: ["./waves.ts"],
    model: { plugin: "waves", resources: 2, capacity: SMOOTH.capacity },
  },
].map(({ title, command = "run", exitCode = 0, ...changes }) => ({
  title,
  command,
  exitCode,
  files: { ...FILES, "s.yaml": JSON.stringify({ ...BASE, ...changes }) },
}));
