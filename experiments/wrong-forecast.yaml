# yaml-language-server: $schema=../study.schema.json
# How wrong may a forecast be before learning from the past does better? The sample's rewards in
# the second half are bias times the real ones.
name: wrong-forecast
seed: 1
grid:
  bias: [0.5, 0.8, 1, 1.25, 2]
  n: [500, 5000]
model:
  resources: 2
  capacity: 0.2 * n
  consumption: uniform(0, 1)
  reward: uniform(0, 1 + t)
  sample:
    reward: uniform(0, 1 + t) * if(t > 0.5, bias, 1)
policies: [single-sample, informed-descent, exponential-pricing, ahdla, dual-descent]
replications: 500
