# yaml-language-server: $schema=../study.schema.json
# Five resources, and rewards that rise and fall once over the horizon. What does the season cost
# each policy?
name: seasonal
seed: 1
grid:
  swing: [0, 0.5]
  n: [200, 2000]
model:
  resources: 5
  capacity: 0.2 * n
  consumption: uniform(0, 1)
  reward: uniform(0, m * (1 + swing * sin(2 * pi * t)))
policies: [single-sample, ahdla, sample-price, dual-descent, greedy]
replications: 500
