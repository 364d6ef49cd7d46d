// Small studies that between them reach every kind of output.
const MODEL = `model:
  resources: 2
  capacity: share * n
  consumption: uniform(0, 1)
  reward: uniform(0, 1 + swing * t)
policies: [single-sample, greedy]`;

export const FILES = {
  "grid.yaml": `grid: { n: [10, 20, 40, 80], swing: [0, 1, 2], share: 0.2 }
${MODEL}
replications: 40`,
  "pair.yaml": `grid: { n: [20, 40], swing: [0, 2], share: 0.2 }
zip: [[n, swing]]
${MODEL}
replications: { halfWidth: 0.1, min: 20, max: 60 }`,
  "ranges.yaml": `grid: { n: 20 }
${MODEL}
replications: 10
sensitivity: { points: 16, ranges: { swing: [0, 2], share: [0.1, 0.4] } }`,
  "paths.yaml": `grid: { n: 30 }
model: { capacity: 0.25 * n, consumption: 1, reward: "uniform(0, 1 + t)" }
policies: [single-sample, ahdla]
replications: 30`,
  "integer.yaml": `grid: { n: 8 }
model: { capacity: 4.5, consumption: "integer(1, 2)", reward: "sqrt(uniform(-0.02, 1))" }
policies: [single-sample, greedy]
offline: integer
replications: 30`,
  "orders.csv": "time,reward,seats,meals\n1,3,1,0\n2,8,1,1\n3,2,1,1\n4,9,2,1\n5,5,0,1\n",
  "sample.csv": "time,reward,seats,meals\n1,2,1,0\n2,7,1,1\n4,8,2,1\n5,6,0,1\n",
};
